"""Writes each layer of a JSON list with GDAL, and prints what GEOS and PROJ make of its shapes."""
import json
import struct
import sys

from osgeo import gdal, ogr, osr
from pyproj import Geod

gdal.UseExceptions()
DRIVERS = {"shp": "ESRI Shapefile", "gpkg": "GPKG", "fgb": "FlatGeobuf", "gdb": "OpenFileGDB", "geojson": "GeoJSON"}


def system(name):
    result = osr.SpatialReference()
    result.SetFromUserInput(name)
    result.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return result


def geometry(kind, coordinates):
    return ogr.CreateGeometryFromJson(json.dumps({"type": kind, "coordinates": coordinates}))


def shells_less_holes(polygons):
    whole = ogr.Geometry(ogr.wkbMultiPolygon)
    for shell, *holes in polygons:
        part = geometry("Polygon", [shell])
        for hole in holes:
            part = part.Difference(geometry("Polygon", [hole]))
        whole = whole.Union(part)
    return ogr.ForceToMultiPolygon(whole)


def ground_area(shape, to_degrees):
    west, east, _, _ = shape.GetEnvelope()
    dense = shape.Clone()
    dense.Segmentize((east - west) / 500)
    area = 0
    for polygon in dense:
        for i, ring in enumerate(polygon):
            lons, lats, _ = zip(*to_degrees.TransformPoints(ring.GetPoints()))
            area += abs(Geod(ellps="WGS84").polygon_area_perimeter(lons, lats)[0]) * (-1 if i else 1)
    return area


def write(layer):
    ending = layer["path"].rsplit(".")[-1]
    file = ogr.GetDriverByName(DRIVERS[ending]).CreateDataSource(layer["path"])
    options = ["XYSCALE=1000000" if layer["isProjected"] else "XYSCALE=1e12"] if ending == "gdb" else []
    table = file.CreateLayer("shapes", system(layer["crs"]), ogr.wkbMultiPolygon, options)
    table.CreateField(ogr.FieldDefn("number", ogr.OFTInteger))
    for i, shape in enumerate(layer["shapes"]):
        row = ogr.Feature(table.GetLayerDefn())
        row["number"] = i
        row.SetGeometry(geometry("MultiPolygon", shape["polygons"]))
        table.CreateFeature(row)


def restore_winding(layer):
    """GDAL turns a shapefile's rings as it writes them, and scripts do not."""
    with open(layer["path"], "r+b") as file:
        file.seek(100)
        for shape in layer["shapes"]:
            rings = [ring for polygon in shape["polygons"] for ring in polygon]
            file.seek(52 + 4 * len(rings), 1)
            file.write(b"".join(struct.pack("<2d", *position) for ring in rings for position in ring))


def answers(layer):
    to_degrees = osr.CoordinateTransformation(system(layer["crs"]), system("EPSG:4326"))
    for given in layer["shapes"]:
        shape = shells_less_holes(given["polygons"])
        edge = shape.Boundary()
        probes = [geometry("Point", probe) for probe in given["probes"]]
        yield {
            "area": ground_area(shape, to_degrees),
            "probes": [
                [*to_degrees.TransformPoint(probe.GetX(), probe.GetY())[:2], shape.Contains(probe)]
                for probe in probes
                if edge.Distance(probe) > given["margin"]
            ],
        }


layers = json.load(sys.stdin)
for each in layers:
    write(each)
    if each["path"].endswith(".shp"):
        restore_winding(each)
print(json.dumps([list(answers(each)) for each in layers]))
