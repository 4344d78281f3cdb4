"""Writes NetCDF and Zarr files into a folder, and prints what reading each must give.

A case has `points` as [x, y, value], worked out with NumPy, pyproj or cftime from the values that
went in; or else an `error`. With "fixtures" after the folder, it writes the tests' small files.
"""
import itertools
import json
import os
import sys

import cftime
import netCDF4
import numcodecs
import numpy as np
import pyproj
from writing import netcdf, var, zarr2, zarr3

os.chdir(sys.argv[1])
random = np.random.default_rng(7)
cases = []
numbers = itertools.count()
f4, i2 = np.float32, np.int16

LON, LAT, DEPTH = 177.25 + np.arange(7) / 2, -18.75 + np.arange(5) / 2, f4([0.494025, 10, 50])
DAYS = [14, 45, 74, 105]
VALUES = np.round(random.uniform(10, 30, (4, 3, 5, 7)), 2)
VALUES[random.random(VALUES.shape) < 0.2] = np.nan
VALUES[..., 0, 0] = np.nan
FLAT = VALUES[0, 0]


def lon_lat(lon=LON, lat=LAT):
    return dict(lon=var("lon", lon, units="degrees_east"), lat=var("lat", lat, units="degrees_north"))


def time(values=DAYS, units="days since 2020-01-01", **more):
    return dict(time=var("time", values, units=units, **more))


def pack(values, scale=0.01, offset=20, fill=-32768):
    return i2(np.nan_to_num(np.round((values - offset) / scale), nan=fill))


def ocean(values=VALUES, **attributes):
    return dict(
        **time(np.int32(DAYS)), **lon_lat(),
        depth=var("depth", DEPTH, units="m", positive="down"),
        sst=var("time depth lat lon", values, **{"units": "degC", **attributes}),
    )


def packed(**storage):
    return ocean(pack(VALUES), _FillValue=i2(-32768), scale_factor=f4(0.01), add_offset=f4(20), storage=storage)


def flat(values=FLAT, lon=LON, lat=LAT, **attributes):
    return dict(**lon_lat(lon, lat), sst=var("lat lon", values, **attributes))


def nc(variables, **options):
    return netcdf(f"{next(numbers)}.nc", variables, **options)


def store(write, variables):
    return write(f"{next(numbers)}.zarr", variables)


def fold(how, values):
    return getattr(np.ma.masked_invalid(values.reshape(-1, *values.shape[-2:])), how)(axis=0).filled(np.nan)


def case(title, files, values=None, x=LON, y=LAT, options={}, **more):
    if values is not None:
        xs, ys = np.meshgrid(x, y) if np.ndim(x) == 1 else (x, y)
        cells = [None if np.isnan(one) else float(one) for one in np.ravel(values)]
        more["points"] = list(zip(xs.ravel().tolist(), ys.ravel().tolist(), cells))
    cases.append(dict(title=title, files=np.ravel(files).tolist(), options=options, **more))


def refusal(title, files, error, **options):
    case(title, files, options=options, error=error)


def fixtures():
    netcdf("cdf1.nc", packed(), "NETCDF3_CLASSIC", ["time"])
    netcdf("cdf5.nc", packed(), "NETCDF3_64BIT_DATA")
    netcdf("hdf5.nc", packed(zlib=True, chunksizes=(2, 3, 5, 7)))
    zarr2("blosc.zarr", packed(chunks=(2, 3, 5, 7)))
    zarr3("sharded.zarr", packed(chunks=(2, 3, 5, 7), shards=(4, 3, 5, 7)))
    netcdf("later.nc", {**packed(), **time(np.int32(DAYS), "days since 2021-01-01"), "sst": ocean(f4(VALUES + 1))["sst"]}, "NETCDF3_CLASSIC")
    netcdf("east.nc", {**packed(), **lon_lat(LON - 356.5)}, "NETCDF3_CLASSIC")
    with open("sst.json", "w") as file:
        json.dump(np.where(np.isnan(VALUES), None, VALUES).tolist(), file, separators=(",", ":"))


def containers():
    chunks = dict(chunks=(3, 2, 2, 4))
    with_text = {**packed(), "flag": var("time", np.int8([1, 2, 3, 4]))}
    files = {
        "CDF-1 with padded records": nc(with_text, format="NETCDF3_CLASSIC", unlimited=["time"]),
        "CDF-1 with one record variable": nc({k: v for k, v in packed().items() if k != "time"}, format="NETCDF3_CLASSIC", unlimited=["time"]),
        "CDF-2": nc(packed(), format="NETCDF3_64BIT_OFFSET", unlimited=["time"]),
        "CDF-5": nc({**packed(), **time(np.int64(DAYS))}, format="NETCDF3_64BIT_DATA", unlimited=["time"]),
        "NetCDF-4 classic": nc(packed(), format="NETCDF4_CLASSIC"),
        "NetCDF-4 in chunks": nc(packed(zlib=True, fletcher32=True, chunksizes=(3, 2, 2, 4)), unlimited=["time"]),
        "NetCDF-4, big-endian": nc(ocean(VALUES.astype(">f4"), storage=dict(endian="big"))),
        "Zarr 2, Blosc": store(zarr2, packed(**chunks)),
        "Zarr 2, Fortran order, big-endian": store(zarr2, ocean(VALUES.astype(">f8"), _FillValue=np.nan, missing_value=np.nan, storage=dict(order="F", **chunks))),
        "Zarr 2, nested keys, no compressor": store(zarr2, packed(dimension_separator="/", compressor=None, **chunks)),
        "Zarr 2, filters": store(zarr2, packed(filters=[numcodecs.Delta("i2"), numcodecs.Shuffle(2)], compressor=numcodecs.Zlib(), **chunks)),
        **{f"Zarr 2, {one.codec_id}": store(zarr2, packed(compressor=one, **chunks)) for one in [numcodecs.Zstd(), numcodecs.GZip(), numcodecs.LZ4()]},
        **{f"Zarr 3, {one}": store(zarr3, packed(compressor=one, **chunks)) for one in ["zstd", "gzip", "blosc"]},
        "Zarr 3, sharded": store(zarr3, ocean(f4(VALUES), storage=dict(chunks=(1, 1, 1, 2), shards=(2, 2, 4, 4)))),
        "Zarr 3, encoded fill": store(zarr3, ocean(f4(np.nan_to_num(VALUES, nan=1e20)), _FillValue=1e20)),
    }
    for title, file in files.items():
        case(f"{title}: mean", file, fold("mean", VALUES[:, 1:]), options=dict(reduce="mean", select=dict(depth="10..")), frame=[177, -16.5, 0.5, 0.5, 7, 5], unit="degC")
    for order in ["lon lat time depth", "lat time lon depth", "depth lon time lat"]:
        turned = VALUES.transpose(["time depth lat lon".split().index(name) for name in order.split()])
        for write in [nc, lambda one: nc(one, format="NETCDF3_CLASSIC"), lambda one: store(zarr2, one)]:
            file = write({**ocean(), "sst": var(order, turned)})
            case(f"axes as {order} in {file}", file, fold("min", VALUES[1:3, 1]), options=dict(reduce="min", select=dict(time="2020-02..2020-03", depth=10)))
    grouped = nc({**lon_lat(), "model/run/sst": var("lat lon", FLAT), "model/sss": var("lat lon", FLAT + 1, standard_name="sea_water_salinity")})
    for layer, values in [("model/run/sst", FLAT), ("/model/sss", FLAT + 1), ("SST", FLAT), ("sea_water_salinity", FLAT + 1)]:
        case(f"layer {layer} among groups", grouped, values, options=dict(layer=layer))
    refusal("several variables", grouped, '"model/run/sst"')
    whole = store(zarr2, {**flat(), "other": var("lat lon", FLAT + 1)})
    case("one array of a store", f"{whole}/other", FLAT + 1)
    case("a store by its description", f"{whole}/.zgroup", FLAT, options=dict(layer="sst"))
    dates = np.array(["2020-01-15", "2020-02-15", "2020-03-15", "2020-04-15"], "M8[ns]")
    case("NumPy dates", store(zarr2, {**ocean(), "time": var("time", dates)}), VALUES[1, 1], options=dict(select=dict(time="2020-02-15", depth=10)))
    holed = np.where(np.arange(7) < 4, np.nan, FLAT)
    gap = store(zarr2, flat(storage=dict(chunks=(5, 4))))
    os.remove(f"{gap}/sst/0.0")
    case("an absent chunk with no fill value", gap, holed)
    counts = np.int32(np.nan_to_num(holed))
    case("an absent chunk of zeros", store(zarr3, flat(counts, storage=dict(chunks=(5, 4)))), counts, warning="no file for some chunks")
    case("a fill value of 0", store(zarr2, flat(counts, _FillValue=0)), np.where(counts, counts, np.nan), warning="zeros count as missing")
    case("booleans", store(zarr2, flat(FLAT > 20)), 1.0 * (FLAT > 20))
    refusal("a rare codec", store(zarr2, flat(storage=dict(compressor=numcodecs.BZ2()))), "encoded with.*bz2")
    stations = dict(lon=var("n", LON, units="degrees_east"), lat=var("n", LON / 10, units="degrees_north"), sst=var("t n", FLAT, coordinates="lon lat"))
    refusal("stations", nc(stations), "stations")
    refusal("no records", nc({**ocean(VALUES[:0]), **time([])}, format="NETCDF3_CLASSIC", unlimited=["time"]), '"time" is empty', reduce="mean")


def missing_cells():
    within = np.where((FLAT >= 12) & (FLAT <= 28), FLAT, np.nan)
    scaled = dict(scale_factor=0.01, add_offset=20.0)
    filled = dict(_FillValue=i2(-32768), **scaled)
    marked = lambda mark: np.nan_to_num(FLAT, nan=mark)
    bytes_ = np.nan_to_num(np.round(FLAT * 8), nan=255).astype("u1")
    for title, variables, values in [
        ("the default fill of floats", flat(f4(marked(netCDF4.default_fillvals["f4"]))), FLAT),
        ("the default fill of shorts", flat(pack(FLAT, fill=-32767), **scaled), FLAT),
        ("bytes, which have no default fill", flat(np.full((5, 7), -127, "i1")), np.full((5, 7), -127)),
        ("a double's mark on floats", flat(f4(marked(-99.9)), missing_value=-99.9), FLAT),
        ("a float's mark on doubles", flat(marked(1e20), missing_value=f4(1e20)), FLAT),
        ("a mark as text", flat(marked(-999), missing_value="-999"), FLAT),
        ("several marks", flat(np.where(FLAT > 25, -8, marked(-9)), missing_value=[-9.0, -8.0]), np.where(FLAT > 25, np.nan, FLAT)),
        ("a packed mark", flat(pack(FLAT, fill=32766), missing_value=i2(32766), **scaled), FLAT),
        ("an unpacked mark", flat(pack(marked(-9.99)), missing_value=f4(-9.99), **scaled), FLAT),
        ("infinity", flat(marked(np.inf)), FLAT),
        ("a valid range", flat(f4(FLAT), valid_range=f4([12, 28])), within),
        ("a packed range", flat(pack(FLAT), valid_min=i2(-800), valid_max=i2(800), **filled), within),
        ("an unpacked range", flat(pack(FLAT), valid_range=[12.0, 28.0], **filled), within),
        ("an unpacked range and a negative scale", flat(pack(FLAT, -0.01), valid_range=[12.0, 28.0], **{**filled, "scale_factor": -0.01}), within),
        ("unsigned bytes", flat(bytes_.view("i1"), _Unsigned="true", _FillValue=np.int8(-1), valid_range=np.int8([0, -2]), scale_factor=0.125), np.round(FLAT * 8) / 8),
    ]:
        case(f"{title} in NetCDF", nc(variables, format="NETCDF3_CLASSIC"), values)
        if "default" not in title:
            case(f"{title} in Zarr", store(zarr2, variables), values)
    case("a range that hides most", nc(flat(valid_max=11.0)), np.where(FLAT <= 11, FLAT, np.nan), warning="outside its valid range")
    case("nodata, before a mean", nc(ocean(np.nan_to_num(VALUES, nan=-999))), fold("mean", VALUES), options=dict(reduce="mean", nodata=-999))
    case("large whole numbers", nc(flat(np.full((5, 7), 2**40 + 1))), np.full((5, 7), 2**40 + 1), tolerance=0)
    codes = np.int8(np.arange(35).reshape(5, 7) % 4)
    case("flag values", nc(flat(codes, flag_values=np.int8([0, 1, 2, 3]), flag_meanings="sea coral_reef land ice")), codes, classes={0: "sea", 1: "coral reef", 2: "land", 3: "ice"})
    case("flag masks", nc(flat(codes, flag_masks=np.int8([1, 2]), flag_meanings="land ice")), codes, classes={0: "no flag", 1: "land", 2: "ice", 3: "land, ice"})
    case("too few meanings", nc(flat(codes, flag_values=np.int8([0, 1, 2]), flag_meanings="sea land")), codes, warning="no names")


def even_grids():
    def along(title, lon, lat, frame, **more):
        values = np.round(20 + 5 * np.cos(np.radians(np.float64(lon) + 7)) + np.float64(lat)[:, None] / 10, 3)
        case(title, nc(flat(values, lon, lat)), values, lon, lat, frame=frame, **more)

    poles = np.arange(90, -91, -30.0)
    along("both falling", LON[::-1], LAT[::-1], [177, -16.5, 0.5, 0.5, 7, 5])
    along("0 to 360, centres on the poles", np.arange(0, 360, 30.0), poles, [-195, 105, 30, 30, 12, 7])
    along("a repeated seam", np.arange(-180, 181, 30.0), poles, [-195, 105, 30, 30, 12, 7])
    along("two repeated columns", np.arange(35, 440, 30.0), poles, [-190, 105, 30, 30, 12, 7])
    along("east of 180", LON + 20, LAT, [-163, -16.5, 0.5, 0.5, 7, 5])
    along("a jump at 180", (LON + 180) % 360 - 180, LAT, [177, -16.5, 0.5, 0.5, 7, 5])
    along("sorted across 180", np.sort((LON + 180) % 360 - 180), LAT, [177, -16.5, 0.5, 0.5, 7, 5])
    along("a jump at 0", (LON - 179) % 360, LAT, [-2, -16.5, 0.5, 0.5, 7, 5])
    along("float32 tenths", f4(0.05 + np.arange(3600) / 10), f4([-80.05, -79.95]), [-180, -79.9, 0.1, 0.1, 3600, 2])
    along("float32, fine", f4(359 + (np.arange(40) + 0.5) / 2400), f4(-17 + (np.arange(30) + 0.5) / 2400), [-1, -17 + 30 / 2400, 1 / 2400, 1 / 2400, 40, 30])
    along("twelfths to 3 decimals", np.round(170 + np.arange(25) / 12, 3), np.round(np.arange(13) / 12, 3), [170 - 1 / 24, 1 + 1 / 24, 1 / 12, 1 / 12, 25, 13])
    world = nc(flat(np.arange(84.0).reshape(7, 12), np.arange(0, 360, 30.0), poles))
    case("a part across 180", world, np.arange(84.0).reshape(7, 12)[3:5, 5:8], [150, 180, 210], [0, -30], dict(select=dict(longitude="150..-150", lat="0..-30")), frame=[135, 15, 30, 30, 3, 2])
    refusal("one latitude", world, "Give a range", select=dict(lat=0))
    refusal("a part off the grid", nc(flat()), "no cells in that range", select=dict(lon="10..20"))

    def bounded(lon_bounds, lat=LAT, lat_bounds=np.c_[LAT - 0.25, LAT + 0.25], values=FLAT):
        return nc(dict(
            lon=var("lon", LON, units="degrees_east", bounds="lon_bnds"), lon_bnds=var("lon nv", lon_bounds),
            lat=var("lat", lat, units="degrees_north", bounds="lat_bnds"), lat_bnds=var("lat nv", lat_bounds),
            sst=var("lat lon", values),
        ))

    centred = np.c_[LON - 0.25, LON + 0.25]
    case("coordinates on the cells' edges", bounded(centred + 0.25), FLAT, LON + 0.25, frame=[177.25, -16.5, 0.5, 0.5, 7, 5])
    case("one row with bounds", bounded(centred, [3.0], [[4.0, 2.0]], FLAT[:1]), FLAT[:1], y=[3], frame=[177, 4, 0.5, 2, 7, 1])
    halves = np.clip(np.c_[poles + 15, poles - 15], -90, 90)
    case("half cells at the poles", bounded(centred, poles, halves, np.ones((7, 7))), np.ones((7, 7)), y=poles, frame=[177, 105, 0.5, 30, 7, 7])
    case("bounds that were never written", bounded(centred * 0), FLAT, warning="were ignored")
    refusal("even centres with gaps between the cells", bounded(np.c_[LON - 0.1, LON + 0.1]), "unevenly spaced")
    for title, x, y in [
        ("names alone", ("Longitude", {}), ("LATITUDE", {})),
        ("plain degrees", ("lon", dict(units="degrees")), ("lat", dict(units="degrees"))),
        ("standard names", ("i", dict(standard_name="longitude")), ("j", dict(standard_name="latitude"))),
        ("x and y in degrees", ("y", dict(units="degree_E")), ("x", dict(units="degreesN"))),
    ]:
        case(title, nc({x[0]: var(x[0], LON, **x[1]), y[0]: var(y[0], LAT, **y[1]), "v": var(f"{y[0]} {x[0]}", FLAT)}), FLAT)
    case("degrees west", nc({**flat(), "lon": var("lon", -LON, units="degrees_west")}), FLAT)
    xs, ys = np.meshgrid(LON, LAT)
    counted = dict(x=var("x", np.arange(7)), y=var("y", np.arange(5)))
    case("coordinates under other names", nc(dict(**counted, lon=var("x", LON), lat=var("y", LAT), v=var("y x", FLAT))), FLAT)
    case("an even grid given cell by cell", nc(dict(**counted, nav_lon=var("y x", xs), nav_lat=var("y x", ys), v=var("y x", FLAT))), FLAT, frame=[177, -16.5, 0.5, 0.5, 7, 5])
    case("the same, turned", nc(dict(lon=var("a b", xs.T), lat=var("a b", ys.T), v=var("a b", FLAT.T))), FLAT, frame=[177, -16.5, 0.5, 0.5, 7, 5])
    refusal("metres called degrees", nc(flat(lon=LON * 1000)), "`crs`")
    refusal("a missing coordinate", nc(flat(lat=[1, 2, np.nan, 4, 5])), "has missing values")


def slope(lon, lat):
    """Smooth all over the Earth, and changing by at most 1 in a degree."""
    lon, lat = np.radians(lon), np.radians(lat)
    return 40 * (np.cos(lat) * np.sin(lon) + np.sin(lat))


def irregular_grids():
    gaussian = np.degrees(np.arcsin(np.polynomial.legendre.leggauss(94)[0]))
    for title, lat in [("Gaussian latitudes", f4(gaussian)), ("a slight stretch", 10 + np.arange(30) * 1.002 ** np.arange(30) / 10), ("a dropped row", [1, 2, 3, 5, 6])]:
        refusal(title, nc(flat(np.ones((len(lat), 7)), lat=lat)), 'unevenly spaced along "lat".*`resample`')
    lon, lat = np.array([176, 177, 177.5, 178, 178.25, 179, 181]), np.array([-15, -17, -17.5, -18, -19.0])
    uneven = nc(flat(lon=lon, lat=lat))
    case("uneven, by nearest", uneven, FLAT, lon, lat, dict(resample="nearest"), note="Resampled by nearest")
    xs, ys = np.meshgrid(lon, lat)
    case("uneven, by bilinear", nc(flat(xs + 2 * ys, lon, lat)), options=dict(resample="bilinear"), plane=[1, 2, [176, -19, 181, -15]])
    widths = [np.diff(np.r_[1.5 * one[0] - one[1] / 2, (one[1:] + one[:-1]) / 2, 1.5 * one[-1] - one[-2] / 2]) for one in (lat, lon)]
    full = np.nan_to_num(FLAT)
    case("uneven, by average", nc(flat(full, lon, lat)), options=dict(resample="average"), integral=float((full * np.abs(np.outer(*widths))).sum()))
    refusal("blended categories", uneven, "nearest", resample="bilinear", type="categorical")

    def curvilinear(lon, lat, values):
        return nc(dict(
            lon_rho=var("eta xi", lon, units="degree_east"), lat_rho=var("eta xi", lat, units="degree_north"),
            lon_u=var("eta xi", lon + 5, units="degree_east"), v=var("eta xi", values, coordinates="lon_rho lat_rho"),
        ))

    i, j = np.meshgrid(np.arange(7.0), np.arange(5.0))
    place = lambda i, j: ((179 + 0.3 * i - 0.1 * j + 0.005 * i * j + 180) % 360 - 180, -18 + 0.1 * i + 0.25 * j)
    turned = curvilinear(*place(i, j), FLAT)
    nominal = nc(dict(**lon_lat(), geolon=var("lat lon", place(i, j)[0], units="degrees_E"), geolat=var("lat lon", place(i, j)[1], units="degrees_N"), v=var("lat lon", FLAT, coordinates="geolon geolat")))
    refusal("a curvilinear grid with nominal longitudes", nominal, "curvilinear")
    refusal("a curvilinear grid", turned, "curvilinear.*`resample`")
    for title, di, dj in [("centres", 0, 0), ("corners", -0.1, 0.1)]:
        case(f"curvilinear across 180, by nearest: {title}", turned, FLAT, *place(i + di, j + dj), dict(resample="nearest"))
    case("nothing beyond a curvilinear grid", turned, FLAT * np.nan, *place(i + 7, j), dict(resample="nearest"))
    lon, lat = place(i, j)
    case("curvilinear, with coordinates masked", curvilinear(lon + 0 * np.where(i > 4, np.nan, 1), lat, FLAT), np.where(i > 4, np.nan, FLAT), lon, lat, dict(resample="nearest"))
    x, y = np.meshgrid(*[np.arange(-11.5, 12) * 1e5] * 2)
    arctic = pyproj.Transformer.from_crs(3413, 4326, always_xy=True).transform
    file, probes = curvilinear(*arctic(x, y), slope(*arctic(x, y))), arctic(*random.uniform(-1.1e6, 1.1e6, (2, 40, 40)))
    for how in ["nearest", "bilinear", "average"]:
        case(f"around the pole, by {how}", file, slope(*probes), *probes, dict(resample=how), within=0.4 if how == "bilinear" else 0.8)
    lon, lat = np.meshgrid(np.arange(0, 360, 6.0), np.arange(-60, 61, 6.0))
    lat = lat + 3 * np.sin(np.radians(lon))
    probes = random.uniform(-180, 180, (40, 40)), random.uniform(-55, 55, (40, 40))
    case("curvilinear, all round the Earth", curvilinear(lon, lat, slope(lon, lat)), slope(*probes), *probes, dict(resample="bilinear"), within=3)


def projections():
    def mapped(mapping, x, y, units="m", **more):
        return nc(dict(
            x=var("x", x, standard_name="projection_x_coordinate", units=units), y=var("y", y, standard_name="projection_y_coordinate", units=units),
            crs=var("", np.int32(0), **mapping), v=var("y x", FLAT, grid_mapping="crs"), **more,
        ))

    def centres(crs, x, y):
        return pyproj.Transformer.from_crs(crs, crs.geodetic_crs, always_xy=True).transform(*np.meshgrid(x, y))

    x, y = 610_000 + 5000.0 * np.arange(7), 1_950_000 - 5000.0 * np.arange(5)
    sphere = "+R=6371229"
    for crs in map(pyproj.CRS, [32760, 3413, 3031, 3035, 3005, 6933, 3395, 5041, f"+proj=lcc +lat_1=25 +lat_0=25 +lon_0=265 {sphere}", f"+proj=sinu {sphere}", "+proj=aeqd +lat_0=-17 +lon_0=178 +ellps=WGS84"]):
        parameters = {key: value for key, value in crs.to_cf().items() if key != "crs_wkt"}
        case(f"the parameters of {crs.srs}", mapped(parameters, x, y), FLAT, *centres(crs, x, y), imported=True)
    utm = pyproj.CRS(32760)
    in_km = {**{key: value for key, value in utm.to_cf().items() if key != "crs_wkt"}, "false_easting": 500.0, "false_northing": 1e4}
    places = centres(utm, x, y)
    case("parameters in km", mapped(in_km, x / 1000, y / 1000, "km"), FLAT, *places, imported=True)
    case("WKT in metres, coordinates in km", mapped(utm.to_cf(), x / 1000, y / 1000, "km"), FLAT, *places, imported=True)
    case("a PROJ string in km", mapped(dict(proj4="+proj=utm +zone=60 +south +datum=WGS84 +units=km"), x / 1000, y / 1000, "km"), FLAT, *places, imported=True)
    case("an EPSG code", mapped(dict(epsg_code="EPSG:32760"), x, y), FLAT, x, y, crs="EPSG:32760")
    unknown = mapped({}, x / 1000, y / 1000, "km")
    refusal("x and y with no system", unknown, "`crs`")
    case("a system that is given", unknown, FLAT, x, y, dict(crs="EPSG:32760"))
    listed = dict(lon=var("y x", places[0], units="degrees_east"), lat=var("y x", places[1], units="degrees_north"))
    case("a projection that its degrees confirm", mapped(utm.to_cf(), x, y, **listed), FLAT, x, y)
    case("a projection that its degrees deny", mapped(pyproj.CRS(32759).to_cf(), x, y, **listed), FLAT, x, y, warning="Check it on a map")
    case("an unknown projection with degrees", mapped(dict(grid_mapping_name="other"), x, y, **listed), FLAT, *places, dict(resample="nearest"))

    pole = dict(grid_mapping_name="rotated_latitude_longitude", grid_north_pole_latitude=39.25, grid_north_pole_longitude=-162.0, north_pole_grid_longitude=10.0)
    rlon, rlat = np.arange(7.0), np.arange(5.0) - 8
    rotated = nc(dict(rlon=var("rlon", rlon, standard_name="grid_longitude", units="degrees"), rlat=var("rlat", rlat, standard_name="grid_latitude", units="degrees"), pole=var("", np.int32(0), **pole), v=var("rlat rlon", FLAT, grid_mapping="pole")))
    refusal("a rotated pole with true labels", nc(dict(**flat(grid_mapping="pole"), pole=var("", np.int32(0), **pole))), "rotated pole")
    refusal("a rotated pole", rotated, "rotated pole.*`resample`")
    case("a rotated pole, resampled", rotated, FLAT, *pyproj.Transformer.from_crs(pyproj.CRS.from_cf(pole), 4326, always_xy=True).transform(*np.meshgrid(rlon, rlat)), dict(resample="nearest"))
    view = dict(grid_mapping_name="geostationary", perspective_point_height=35786023.0, longitude_of_projection_origin=-75.0, latitude_of_projection_origin=0.0, sweep_angle_axis="x", semi_major_axis=6378137.0, semi_minor_axis=6356752.31414)
    angles = 0.05 + np.arange(7) / 1e4, 0.08 - np.arange(5) / 1e4
    case("a satellite's view", mapped(view, *angles, "rad"), FLAT, *centres(pyproj.CRS.from_cf(view), *(one * 35786023 for one in angles)), dict(resample="nearest"))


def selections():
    file = nc(ocean())
    for text, steps in [("2020-02-15", [1]), ("2020-02", [1]), ("15 Feb 2020", [1]), ("feb", [1]), ("45", [1]), ("2020", [0, 1, 2, 3]), ("2020-02-15..2020-03-15", [1, 2]), ("2020-03..2020-02", [1, 2]), ("..2020-02", [0, 1]), ("Apr..Jan", [0, 3])]:
        case(f"time {text}", file, fold("sum", VALUES[steps, 0]), options=dict(select=dict(TIME=text, depth="0.494"), reduce="sum"))
    case("what was taken", file, fold("max", VALUES[1:3, 2]), options=dict(select=dict(time="2020-02..2020-03", depth="50 m"), reduce="max"), note='Took the max of "sst" (degC) at time 2020-02-15 to 2020-03-15 (2 steps), depth 50 m.')
    refusal("axes left over", file, "time 2020-01-15 to 2020-04-15 .4 steps.*`select` time=2020-01-15 `select` depth=0.494025.*`reduce`")
    refusal("a range with no reduction", file, "`reduce`", select=dict(time="2020", depth=10))
    refusal("a day between steps", file, "nearest: 2020-01-15 and 2020-02-15", select=dict(time="2020-02-01"))
    refusal("a date in doubt", file, "year first", select=dict(time="01/02/2020"))
    refusal("a depth between steps", file, "nearest: 0.494025 and 10", select=dict(depth=0.5), reduce="min")
    refusal("an unknown axis", file, 'no axis "level".*"time", "depth"', select=dict(level=1))
    refusal("an unknown reduction", file, "mean, min, max, sum", reduce="median")
    months = np.array([[0, 31], [31, 60], [60, 91], [91, 121]])
    spanned = lambda values: nc({**ocean(), **time(values, bounds="spans"), "spans": var("time nv", months)})
    case("a day within a step's bounds", spanned(DAYS), VALUES[1, 1], options=dict(select=dict(time="2020-02-01", depth=10)), note="2020-02-15 (2020-02-01 to 2020-03-01)")
    case("steps dated at their end", spanned(months[:, 1]), VALUES[0, 1], options=dict(select=dict(time="2020-02", depth=10)), warning="at the end of its span")
    names = ["cod", "tuna", "reef shark"]
    for title, labels, options in [("strings", var("kind", np.array(names, object)), {}), ("characters", var("kind n", netCDF4.stringtochar(np.array(names, "S12"))), {}), ("classic characters", var("kind n", netCDF4.stringtochar(np.array(names, "S12"))), dict(format="NETCDF3_CLASSIC"))]:
        case(f"labels as {title}", nc(dict(**lon_lat(), kind=labels, v=var("kind lat lon", VALUES[0])), **options), VALUES[0, 2], options=dict(select=dict(kind="Reef shark")))
    case("labels in Zarr", store(zarr2, dict(**lon_lat(), kind=var("kind", names), v=var("kind lat lon", VALUES[0]))), VALUES[0, 1], options=dict(select=dict(kind="tuna")))
    case("an axis with no coordinate", nc(dict(**lon_lat(), v=var("member lat lon", VALUES[0]))), VALUES[0, 1], options=dict(select=dict(member=2)), note="counted from 1")
    midnights = 1_580_515_200 + 86_400 * np.arange(-1, 3)
    for step in range(4):
        case(f"float32 seconds, step {step}", nc({**ocean(), **time(f4(midnights), "seconds since 1970-01-01")}), VALUES[step, 1], options=dict(select=dict(time=f"{np.datetime64(int(midnights[step]), 's')}"[:10], depth=10)))
    for format, encoding in itertools.product(["NETCDF3_CLASSIC", "NETCDF4"], ["utf8", "latin1"]):
        case(f"a unit in {encoding} in {format}", nc(flat(units="°C".encode(encoding)), format=format), FLAT, unit="°C")
    case("axes of one step", nc({**ocean(VALUES[:1, :1]), **time([3]), "depth": var("depth", [0])}), FLAT)
    for calendar in ["standard", "proleptic_gregorian", "julian", "noleap", "all_leap", "360_day"]:
        hours = np.sort(random.integers(0, 18e6, 4))
        units = "hours since 0001-01-01 00:00:0.0"
        date = cftime.num2date(hours[2], units, calendar).isoformat()
        case(f"the calendar {calendar}", nc({**ocean(), **time(hours, units, calendar=calendar)}), VALUES[2, 1], options=dict(select=dict(time=date, depth=10)))


def series():
    def part(steps, units="days since 2020-01-01", days=None, scale=0.01, offset=20, lat=LAT, unit="degC", shift=0):
        values = VALUES[steps, 0][:, :: 1 if lat[0] < lat[1] else -1] + shift
        return dict(
            **time(np.int32(np.take(DAYS, steps) if days is None else days), units), **lon_lat(lat=lat),
            sst=var("time lat lon", pack(values, scale, offset), _FillValue=i2(-32768), scale_factor=scale, add_offset=float(offset), units=unit),
        )

    early = nc(part([0, 1]), format="NETCDF3_CLASSIC")
    late = nc(part([2, 3], "hours since 2020-03-15", [0, 31 * 24], 0.002, 5, LAT[::-1], "degrees_Celsius"))
    mean = dict(reduce="mean")
    case("files with their own packing, units and order", [late, early], fold("mean", VALUES[:, 0]), options=mean, note="(4 steps), from 2 files")
    case("a range across files", [early, late], fold("sum", VALUES[1:3, 0]), options=dict(reduce="sum", select=dict(time="2020-02..2020-03")))
    case("one step of a series", [early, late], VALUES[3, 0], options=dict(select=dict(time="2020-04-15")))
    case("stores", [store(zarr2, part([0, 1])), store(zarr3, part([2, 3]))], fold("mean", VALUES[:, 0]), options=mean)
    case("a time in two files", [early, nc(part([1, 2], scale=0.002))], fold("mean", VALUES[:3, 0]), options=mean, warning="repeats time 2020-02-15, with the same")
    case("a time twice in one file", nc(part([0, 1, 1])), fold("sum", VALUES[:2, 0]), options=dict(reduce="sum"), warning="taken once")
    case("a time twice, with other values", nc(part([0, 1], days=[3, 3])), fold("sum", VALUES[:2, 0]), options=dict(reduce="sum"), warning="All were taken")
    refusal("files that disagree", [early, nc(part([1, 2], shift=1))], "both have time 2020-02-15, with different", **mean)
    refusal("files on different grids", [early, nc(part([2], lat=LAT + 0.25))], "different grids", **mean)
    refusal("tiles at different times", [early, nc(part([2], lat=LAT + 2.5))], "different grids, at different steps", **mean)
    refusal("files in different units", [early, nc(part([2], unit="K"))], "different units", **mean)
    refusal("files with different axes", [early, nc(ocean())], "different axes", **mean)
    case("a file without the variable", [early, nc(dict(**lon_lat(), depth=var("lat lon", FLAT)))], fold("mean", VALUES[:2, 0]), options=dict(layer="sst", **mean), warning="only 1 of the 2 files")
    february = dict(select=dict(time="2020-02"))
    case("a time for each file", [nc({**flat(VALUES[i, 0], coordinates="time"), "time": var("", DAYS[i], units="days since 2020-1-1")}) for i in range(3)], VALUES[1, 0], options=february)
    case("a coverage for each file", [nc(flat(VALUES[i, 0]), time_coverage_start=f"2020-0{i + 1}-01T00:00:00.000Z") for i in range(3)], VALUES[1, 0], options=february)
    case("files with no time", [nc(flat(VALUES[i, 0])) for i in range(3)], fold("max", VALUES[:3, 0]), options=dict(reduce="max"))
    by_depth = [nc({**ocean(VALUES[:, i : i + 1]), "depth": var("depth", DEPTH[i : i + 1])}) for i in range(3)]
    case("a file for each depth", by_depth, fold("mean", VALUES[1]), options=dict(**february, **mean))


if "fixtures" in sys.argv:
    fixtures()
else:
    for write in [containers, missing_cells, even_grids, irregular_grids, projections, selections, series]:
        write()
    print(json.dumps(cases))
