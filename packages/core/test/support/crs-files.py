"""Reads rows of code, x, y and a file of ours. Gives GDAL's notations of each system, and where it puts x, y by each."""
import json
import re
import sys

from osgeo import gdal, osr

gdal.PushErrorHandler("CPLQuietErrorHandler")
gdal.SetConfigOption("GDAL_PAM_ENABLED", "NO")
gdal.SetConfigOption("OSR_USE_NON_DEPRECATED", "NO")


def system(text):
    crs = osr.SpatialReference()
    crs.SetFromUserInput(text)
    crs.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return crs


def write(path, crs, options=()):
    dataset = gdal.GetDriverByName("GTiff").Create(path, 1, 1, options=list(options))
    dataset.SetGeoTransform([0, 1, 0, 1, 0, -1])
    dataset.SetSpatialRef(crs)
    return path


def crs_of(path):
    dataset = gdal.Open(path)
    crs = dataset.GetSpatialRef()
    return crs and crs.Clone()


def locate(crs, x, y):
    try:
        place = osr.CoordinateTransformation(crs, system("EPSG:4326")).TransformPoint(x, y)[:2]
    except (RuntimeError, TypeError):
        return None
    return place if abs(place[0]) < 1e9 else None


def describe(code, x, y, ours):
    crs = system(code)
    texts = {form: crs.ExportToWkt([f"FORMAT={form}"]) for form in ("WKT1", "WKT1_ESRI", "WKT2_2019")}
    files = {"keys": write(f"{ours}.keys.tif", crs), "Esri keys": write(f"{ours}.esri.tif", crs, ["GEOTIFF_KEYS_FLAVOR=ESRI_PE"])}
    if texts["WKT1"]:
        nameless = re.sub(r',AUTHORITY\["\w+","\d+"\]\]$', "]", texts["WKT1"]).replace(crs.GetName(), "Ours", 1)
        files["custom keys"] = write(f"{ours}.custom.tif", system(nameless))
    files["ours"] = ours
    return [
        *({"form": form, "text": text, "place": locate(system(text), x, y)} for form, text in texts.items() if text),
        *({"form": form, "path": path, "place": locate(crs_of(path), x, y)} for form, path in files.items()),
    ]


json.dump([describe(*row) for row in json.load(sys.stdin)], sys.stdout)
