"""Writes src/geometry/crs/tables/ from PROJ's database. It needs pyproj and libproj.

    python3 scripts/crs-tables.py
"""
import ctypes
import ctypes.util
import math
import re
import shutil
import sqlite3
import tempfile
import warnings
from pathlib import Path

import pyproj
from pyproj import CRS, Transformer

warnings.simplefilter("ignore")
TABLES = Path(__file__).parent.parent / "src/geometry/crs/tables"
DATABASE = Path(pyproj.datadir.get_data_dir()) / "proj.db"
ARC_SECONDS = 180 * 3600 / math.pi
db = sqlite3.connect(DATABASE)


def number(value, digits=15):
    return f"{value + 0.0:.{digits}g}"


def plain(name):
    """As `plainName` in definition.ts."""
    return re.sub(r"[^a-z0-9]", "", re.sub(r"^D_", "", name).lower())


class Operations:
    """PROJ's ways to WGS 84 when it has no grid files. pyproj cannot ask for that list."""

    def __init__(self, folder):
        self.library = ctypes.CDLL(ctypes.util.find_library("proj"))
        self.context = self.call("context_create", ctypes.c_void_p)
        shutil.copy(DATABASE, folder)
        self.ask("log_level", ctypes.c_int, 0)
        self.ask("context_set_search_paths", None, 1, (ctypes.c_char_p * 1)(folder.encode()))
        self.factory = self.ask("create_operation_factory_context", ctypes.c_void_p, None)
        partial_intersection = discard_if_grid_is_missing = 1
        for setting, value in [
            ("spatial_criterion", partial_intersection),
            ("grid_availability_use", discard_if_grid_is_missing),
        ]:
            self.ask(f"operation_factory_context_set_{setting}", None, self.factory, value)
        self.wgs84 = self.ask("create", ctypes.c_void_p, b"EPSG:4326")

    def call(self, name, result, *args):
        function = getattr(self.library, f"proj_{name}")
        function.restype = result
        value = function(*args)
        return ctypes.c_void_p(value) if result is ctypes.c_void_p else value

    def ask(self, name, result, *args):
        return self.call(name, result, self.context, *args)

    def of(self, key):
        source = self.ask("create", ctypes.c_void_p, key.encode())
        found = self.ask("create_operations", ctypes.c_void_p, source, self.wgs84, self.factory)
        for i in range(self.call("list_get_count", ctypes.c_int, found)):
            operation = self.ask("list_get", ctypes.c_void_p, found, i)
            pipeline = self.ask("as_proj_string", ctypes.c_char_p, operation, 0, None)
            is_guess = self.ask("coordoperation_has_ballpark_transformation", ctypes.c_int, operation)
            if not pipeline or is_guess or b"defmodel" in pipeline:
                continue
            box, area = [ctypes.c_double() for _ in range(4)], ctypes.c_char_p()
            self.ask("get_area_of_use", ctypes.c_int, operation, *map(ctypes.byref, [*box, area]))
            accuracy = self.ask("coordoperation_get_accuracy", ctypes.c_double, operation)
            is_offshore = b"- offshore" in (area.value or b"")
            yield pipeline.decode(), [side.value for side in box], accuracy, is_offshore


def run(steps, *point):
    return Transformer.from_pipeline("+proj=pipeline +step " + " +step ".join(steps)).transform(*point)


def shift_of(pipeline, crs, prime_meridian):
    """Arc-seconds east and north, then the one Helmert transformation that the steps amount to."""
    steps = pipeline.split(" +step ")[1:]
    turning = [step for step in steps if re.search(r"geogoffset|\+pm=", step)]
    east, north = run(turning, 0, 0) if turning else (prime_meridian, 0)
    offsets = [round((east - prime_meridian) * 3600, 4), round(north * 3600, 4)]
    moving = [step for step in steps if re.search("proj=(helmert|molobadekas)", step)]
    if not moving:
        keeps_centre = "+proj=cart" in pipeline and not is_modern(crs)
        return offsets + [0, 0, 0] if keeps_centre else offsets if any(offsets) else []
    size = 1e7
    origin = run(moving, 0, 0, 0)
    x, y = [[(a - b) / size for a, b in zip(run(moving, *axis), origin)] for axis in [(size, 0, 0), (0, size, 0)]]
    rotation = [y[2] / x[0], -x[2] / x[0], x[1] / x[0]]
    rest = [round(angle * ARC_SECONDS, 6) for angle in rotation] + [round((x[0] - 1) * 1e6, 5)]
    start = CRS("+proj=longlat " + re.search(r"\+proj=cart (.*?) \+step", pipeline)[1]).ellipsoid
    if abs(start.semi_major_metre - crs.ellipsoid.semi_major_metre) > 1:
        rest += [start.semi_major_metre, start.inverse_flattening]
    return offsets + [round(metres, 4) for metres in origin] + (rest if any(rest) else [])


def is_modern(crs):
    return abs(crs.ellipsoid.inverse_flattening - 298.25722) < 1e-4


def datum_rows(operations):
    """A datum's names go to the first of its systems, so EPSG's current ones come first."""
    claimed = set()
    for authority, code, datum_authority, datum_code, datum_name in db.execute(
        """select g.auth_name, g.code, d.auth_name, d.code, d.name from geodetic_crs g
        join geodetic_datum d on d.auth_name = datum_auth_name and d.code = datum_code
        join ellipsoid e on e.auth_name = ellipsoid_auth_name and e.code = ellipsoid_code
        where type = 'geographic 2D' and g.auth_name in ('EPSG', 'ESRI') and celestial_body_code = 'EARTH'
        order by g.auth_name, g.deprecated, g.code != d.code - 2000, g.code + 0"""
    ).fetchall():
        key = f"{authority}:{code}"
        crs = CRS(key)
        meridian = math.degrees(crs.prime_meridian.longitude * crs.prime_meridian.unit_conversion_factor)
        aliases = db.execute(
            "select alt_name from alias_name where table_name = 'geodetic_datum' and auth_name = ? and code = ?",
            (datum_authority, datum_code),
        )
        names = [datum_name, datum_name.removesuffix(" ensemble"), crs.name, *(name for (name,) in aliases)]
        names = {plain(name) for name in names} | {f"{datum_authority}{datum_code}".lower()}
        names = sorted(name for name in names if name not in claimed)
        claimed.update(names)
        shifts = [
            " ".join(number(value, 11) for value in [*box, accuracy, is_offshore, *shift_of(pipeline, crs, meridian)])
            for pipeline, box, accuracy, is_offshore in operations.of(key)
        ]
        figure = [crs.ellipsoid.semi_major_metre, crs.ellipsoid.inverse_flattening, meridian]
        unit = math.degrees(crs.axis_info[0].unit_conversion_factor)
        yield "|".join(
            [key, crs.name, " ".join(map(number, figure)) + " " + number(unit, 12), f" {' '.join(names)} ", ";".join(shifts)]
        )


# Their rows give the full name, for the message that refuses them.
LACKING = r"\+proj=(adams_ws2|loxim|nsper|peirce_q|tpeqd|wink2) "
OF_THE_DATUM = r"\+(datum|ellps|a|b|rf|f|R|pm|towgs84|nadgrids|units|to_meter|no_defs|wktext|type)\b"


def system_rows(known):
    def current(table, columns):
        return db.execute(
            f"select auth_name || ':' || code, {columns} from {table} where auth_name in ('EPSG', 'ESRI') order by auth_name, code + 0"
        ).fetchall()

    flat = dict(
        db.execute(
            """select a.auth_name || ':' || a.code, min(b.auth_name || ':' || b.code) from geodetic_crs a
            join geodetic_crs b using (datum_auth_name, datum_code)
            where a.type = 'geographic 3D' and b.type = 'geographic 2D' and a.auth_name in ('EPSG', 'ESRI')
            group by 1 order by 1"""
        )
    )
    for key, horizontal in [*flat.items(), *current("compound_crs", "horiz_crs_auth_name || ':' || horiz_crs_code")]:
        yield f"{key}|{horizontal}"
    columns = "geodetic_crs_auth_name || ':' || geodetic_crs_code, iif(conversion_auth_name = 'EPSG', conversion_code, '')"
    for key, base, conversion in current("projected_crs", columns):
        crs = CRS(key)
        base = flat.get(base, base or ":".join(crs.geodetic_crs.to_authority() or ()))
        if base not in known:
            print(f"Left out {key}, {crs.name}, whose geographic system is not listed")
            continue
        try:
            text = crs.to_proj4()
        except pyproj.exceptions.CRSError:
            text = None
        method = crs.coordinate_operation.method_name
        # Releases of PROJ disagree by kilometres on this system's sphere.
        if not text or key == "EPSG:9311" or re.match(LACKING, text):
            yield f"{key}|{base}||+proj={method.replace(' ', '_')}"
            continue
        words = [word for word in text.split() if not re.match(OF_THE_DATUM, word)]
        words = [word for word in words if not re.fullmatch(r"\+(lat_0|lon_0|x_0|y_0)=0|\+k(_0)?=1", word)]
        directions = "".join(axis.direction[0] for axis in crs.axis_info[:2])
        if "w" in directions and "+axis" not in text:
            words.append(f"+axis={directions}u")
        # Some methods treat the ellipsoid as a sphere.
        radius = re.search(r"\+R=(\S+)", text) or re.search(r"\+a=(\S+) \+b=\1 ", text)
        if crs.ellipsoid.inverse_flattening and (radius or "+f=0" in text):
            words.append(f"+R={radius[1] if radius else number(crs.ellipsoid.semi_major_metre)}")
        if crs.axis_info[0].unit_conversion_factor != 1:
            words.append(f"+to_meter={number(crs.axis_info[0].unit_conversion_factor)}")
        yield f"{key}|{base}|{conversion}|{' '.join(words)}"


def constant_rows():
    for name, values in pyproj.get_ellps_map().items():
        a = values["a"]
        yield f"ellipsoid:{name.lower()}|{number(a)} {number(values.get('rf') or (a / (a - values['b']) if a != values['b'] else 0))}"
    for (code,) in db.execute("select code from ellipsoid where auth_name = 'EPSG' order by code + 0").fetchall():
        figure = pyproj.crs.Ellipsoid.from_epsg(code)
        yield f"ellipsoid:{code}|{number(figure.semi_major_metre)} {number(figure.inverse_flattening)}"
    for code, name in db.execute("select code, name from prime_meridian where auth_name = 'EPSG' order by code + 0").fetchall():
        meridian = pyproj.crs.PrimeMeridian.from_epsg(code)
        for key in (code, plain(name)):
            yield f"meridian:{key}|{number(math.degrees(meridian.longitude * meridian.unit_conversion_factor))}"
    for code, name, kind, size in db.execute(
        """select code, proj_short_name, type, conv_factor from unit_of_measure
        where type in ('length', 'angle') and conv_factor is not null and name not like '% per %' and name not like 'bin %' order by auth_name, code"""
    ):
        for key in filter(None, (code if str(code).isdigit() else None, name)):
            yield f"unit:{key}|{number(math.degrees(size), 12) if kind == 'angle' else number(size)}"


def write(name, about, rows):
    versions = dict(db.execute("select key, value from metadata"))
    text = "\n".join(rows).replace("`", "'")
    (TABLES / f"{name}.ts").write_text(
        f"""// Written by scripts/crs-tables.py from the database of PROJ {versions['PROJ.VERSION']} (MIT licence). That holds
// the EPSG Dataset {versions['EPSG.VERSION']}, which IOGP owns (https://epsg.org/terms-of-use.html), and Esri's
// definitions (Apache 2.0). The values are converted from the original's units and forms.

/** {about} */
export const {name.upper()}: string = `
{text}
`;
"""
    )


with tempfile.TemporaryDirectory() as scratch:
    datums = list(datum_rows(Operations(scratch)))
write("datums", "Geographic systems: code|name|a rf meridian unit| datum's names |shifts", datums)
write(
    "systems",
    "Projected systems: code|geographic system|conversion|PROJ string. Others: code|horizontal system",
    system_rows({row.split("|")[0] for row in datums}),
)
write("constants", "Ellipsoids (a rf), prime meridians (degrees) and units (metres or degrees)", constant_rows())
