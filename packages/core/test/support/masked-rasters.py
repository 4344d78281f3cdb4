"""Writes seeded GeoTIFFs that mark missing cells in every way GDAL knows, and what GDAL reads from each."""
import json
import random
import sys

import numpy as np
from osgeo import gdal, gdal_array

gdal.UseExceptions()
folder, count = sys.argv[1], int(sys.argv[2])
random.seed(17)
numbers = np.random.default_rng(17)
TYPES = ["uint8", "int16", "uint16", "int32", "uint32", "float32", "float64"]
MARKS = ["tag", "near", "aux", "aux over tag", "internal", "msk", "msk per band", "alpha",
         "aux alpha", "together", "aux together", "tag and mask", "internal over msk"]
LAYOUTS = [[], ["BLOCKYSIZE=3"], ["TILED=YES", "BLOCKXSIZE=16", "BLOCKYSIZE=32"]]
FLOAT_MARKERS = [-9999, -999.9, 0.1, -3.4e38, -3.4028234663852886e38, 9.96921e36, 1e20]


def note(path, xml):
    with open(path + ".aux.xml", "w") as file:
        file.write(f"<PAMDataset>{xml}</PAMDataset>")


def write(path, kind, mark):
    width, height = random.randint(20, 70), random.randint(20, 70)
    is_float = kind.startswith("float")
    bands = random.choice([2, 4]) if "alpha" in mark else random.choice([1, 1, 2, 3])
    cells = numbers.integers(1, 9 if "together" in mark else 100, (bands, height, width)).astype(kind)
    # Some blocks hold one value, or are sparse.
    cells[:, :16, :] = random.choice([0, 7]) if random.random() < 0.4 else cells[:, :16, :]
    holes = numbers.random(cells.shape) < 0.3
    markers = [random.choice(FLOAT_MARKERS if is_float else [0, 7, 120, np.iinfo(kind).max]) for _ in cells]
    if not mark.startswith("aux"):
        markers = markers[:1] * bands
    for band, marker in enumerate(markers):
        spread = 1 + numbers.integers(-8, 9, (height, width)) * 1e-7 * (mark == "near" and is_float)
        if mark in ("tag", "near", "aux", "aux over tag", "tag and mask"):
            with np.errstate(over="ignore"):
                cells[band] = np.where(holes[band], marker * spread, cells[band])
    if "alpha" in mark:
        cells[-1] = np.where(holes[0], 0, numbers.choice([1, 128, 255], (height, width)))

    options = random.choice(LAYOUTS) + [
        "COMPRESS=" + random.choice(["NONE", "LZW", "DEFLATE", "ZSTD"]),
        "INTERLEAVE=" + random.choice(["PIXEL", "BAND"]),
        "SPARSE_OK=" + random.choice(["YES", "NO"]),
        "PHOTOMETRIC=MINISBLACK",
    ]
    code = gdal_array.NumericTypeCodeToGDALTypeCode(np.dtype(kind))
    made = gdal.GetDriverByName("GTiff").Create(path, width, height, bands, code, options)
    made.SetGeoTransform([10, 0.1, 0, 5, 0, -0.1])
    made.SetProjection("EPSG:4326")
    if mark in ("tag", "near", "tag and mask", "aux over tag"):
        made.GetRasterBand(1).SetNoDataValue(50 if mark == "aux over tag" else float(markers[0]))
    if mark == "alpha":
        made.GetRasterBand(bands).SetColorInterpretation(gdal.GCI_AlphaBand)
    if mark == "together":
        made.SetMetadataItem("NODATA_VALUES", " ".join(["7"] * bands))
    if random.random() < 0.3:
        made.GetRasterBand(1).SetScale(0.5)
        made.GetRasterBand(1).SetOffset(-3)
    made.WriteArray(cells if bands > 1 else cells[0])
    gdal.SetConfigOption("GDAL_TIFF_INTERNAL_MASK", "NO" if mark.startswith("msk") else "YES")
    if mark in ("internal", "msk", "tag and mask", "internal over msk"):
        made.CreateMaskBand(gdal.GMF_PER_DATASET)
        made.GetRasterBand(1).GetMaskBand().WriteArray(255 * (numbers.random((height, width)) < 0.7))
    if mark == "msk per band":
        for band in range(bands):
            made.GetRasterBand(band + 1).CreateMaskBand(0)
        for band in range(bands):
            made.GetRasterBand(band + 1).GetMaskBand().WriteArray(255 * ~holes[band])
    made = None

    if mark == "internal over msk":
        stale = gdal.GetDriverByName("GTiff").Create(path + ".msk", width, height)
        stale.SetMetadataItem("INTERNAL_MASK_FLAGS_1", "2")
        stale = None
    if mark in ("aux", "aux over tag"):
        scaling = random.choice(["", "<Scale>2</Scale>", "<Offset>4</Offset>", "<Offset>1</Offset><Scale>3</Scale>"])
        note(path, "".join(
            f'<PAMRasterBand band="{band + 1}"><NoDataValue>{marker:.14E}</NoDataValue>{scaling}</PAMRasterBand>'
            for band, marker in enumerate(markers)))
    if mark == "aux alpha":
        note(path, f'<PAMRasterBand band="{bands}"><ColorInterp>Alpha</ColorInterp></PAMRasterBand>')
    if mark == "aux together":
        note(path, f'<Metadata><MDI key="NODATA_VALUES">{" ".join(["7"] * bands)}</MDI></Metadata>')


def read(path):
    dataset = gdal.Open(path)
    last = dataset.GetRasterBand(dataset.RasterCount)
    for number in range(1, dataset.RasterCount + 1):
        band = dataset.GetRasterBand(number)
        raw = band.ReadAsArray().astype("float64")
        valid = (band.GetMaskBand().ReadAsArray() > 0) & np.isfinite(raw)
        # GDAL's mask band shows one of these at a time, and alpha only of bytes and words. Its warper heeds all.
        if last.GetColorInterpretation() == gdal.GCI_AlphaBand and number < dataset.RasterCount:
            valid &= last.ReadAsArray() > 0
        if band.GetNoDataValue() is not None:
            valid &= band.ReadAsArray() != np.array(band.GetNoDataValue()).astype(band.ReadAsArray().dtype)
        yield np.where(valid, raw * (band.GetScale() or 1) + (band.GetOffset() or 0), np.nan)


made = []
for i in range(count):
    path, kind, mark = f"{folder}/{i}.tif", TYPES[i % len(TYPES)], MARKS[i % len(MARKS)]
    write(path, kind, mark)
    np.array(list(read(path))).tofile(path + ".expected")
    made.append({"path": path, "label": f"{i}: {kind}, {mark}"})
print(json.dumps(made))
