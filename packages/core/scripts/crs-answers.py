"""Writes test/fixtures/proj-answers.json: where PROJ, with no grid files, puts places in many systems.

It needs GDAL's Python bindings.

    python3 scripts/crs-answers.py
"""
import json
import re
import shutil
import sqlite3
import tempfile
from pathlib import Path

from osgeo import gdal, osr

CORE = Path(__file__).parent.parent
ALWAYS = "EPSG:26717 EPSG:23031 EPSG:2097 EPSG:30169 EPSG:27700 EPSG:31467 EPSG:3460 EPSG:3832 EPSG:3857 EPSG:6933 EPSG:32662 EPSG:4088 EPSG:32761 EPSG:3411 EPSG:3031 EPSG:3577 EPSG:2053 EPSG:5514 EPSG:9311 ESRI:102100".split()
# Its series holds only near the central meridian, in PROJ too.
NEVER = ["ESRI:54028"]

scratch = tempfile.TemporaryDirectory()
database = next(path for folder in osr.GetPROJSearchPaths() if (path := Path(folder) / "proj.db").exists())
osr.SetPROJSearchPaths([str(Path(shutil.copy(database, scratch.name)).parent)])
osr.UseExceptions()
gdal.PushErrorHandler("CPLQuietErrorHandler")
gdal.SetConfigOption("OSR_USE_NON_DEPRECATED", "NO")


def system(code):
    crs = osr.SpatialReference()
    crs.SetFromUserInput(code)
    crs.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return crs


def rows(table):
    text = (CORE / f"src/geometry/crs/tables/{table}.ts").read_text()
    return [line.split("|") for line in text.splitlines() if re.match("(EPSG|ESRI):", line)]


def place_in(west, south, east, north, across=0.503, up=0.507):
    east += 360 * (east < west)
    return round((west + (east - west) * across + 180) % 360 - 180, 4), round(south + (north - south) * up, 4)


def answer(code, areas=()):
    crs, wgs84 = system(code), system("EPSG:4326")
    use = crs.GetAreaOfUse()
    box = use.west_lon_degree, use.south_lat_degree, use.east_lon_degree, use.north_lat_degree
    places = [place_in(*area) for area in areas] or [place_in(*box), place_in(*box, 0.853, 0.257)]
    own = crs.CloneGeogCS()
    own.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    is_old = crs.GetInvFlattening() and abs(crs.GetInvFlattening() - 298.25722) > 1e-4 and crs.GetSemiMajor() != 6378273
    found = []
    for lon, lat in dict.fromkeys(places):
        try:
            x, y, _ = osr.CoordinateTransformation(wgs84, crs).TransformPoint(lon, lat)
            own_lat = osr.CoordinateTransformation(crs, own).TransformPoint(x, y)[1]
        except (RuntimeError, TypeError):
            continue
        is_unshifted = is_old and abs(own_lat * own.GetAngularUnits() / wgs84.GetAngularUnits() - lat) < 1e-7
        if abs(x) < 1e12:
            found.append([lon, lat, float(f"{x:.11g}"), float(f"{y:.11g}"), int(bool(is_unshifted))])
    return [code, found] if found else None


datums = {row[0]: row for row in rows("datums")}
kinds = {}
for code, base, _, text in (row for row in rows("systems") if len(row) == 4 and row[0] not in NEVER):
    a, flattening, meridian, unit = datums[base][2].split()
    flags = re.sub(r" \+(lat_\w+|lon_0|x_0|y_0|k|k_0|zone|to_meter)=[\d.-]+", "", text)
    method = re.sub(r"(?<!proj)(?<!axis)=\S+", "", flags)
    for kind in [(method, flattening == "0"), re.findall("to_meter=(.{8})", text), meridian, unit, re.findall("k=-|lat_0=-?90", text)]:
        kinds.setdefault(str(kind), code)
answers = [answer(code) for code in dict.fromkeys([*ALWAYS, *kinds.values()])]
for i, (code, _, figure, _, listed) in enumerate(datums.values()):
    areas = [[float(side) for side in shift.split()[:4]] for shift in listed.split(";") if shift]
    if code.startswith("EPSG") and (len(areas) > 2 or i % 7 == 0 or not figure.endswith(" 0 1")):
        answers.append(answer(code, areas))
lines = ",\n".join(json.dumps(row, separators=(",", ":")) for row in answers if row)
version = f"{osr.GetPROJVersionMajor()}.{osr.GetPROJVersionMinor()}.{osr.GetPROJVersionMicro()}"
about = f"From PROJ {version}, by scripts/crs-answers.py. A place is longitude, latitude, x, y, and 1 if PROJ knows no shift there for an old datum."
(CORE / "test/fixtures/proj-answers.json").write_text(f'{{"about": "{about}", "systems": [\n{lines}\n]}}\n')
