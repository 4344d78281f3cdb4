"""Writes the rasters that a JSON list on standard input describes."""
import json
import os
import sys

import numpy as np
from osgeo import gdal, gdal_array, osr

gdal.UseExceptions()

for spec in json.load(sys.stdin):
    path = spec["path"]
    os.makedirs(os.path.dirname(path), exist_ok=True)
    if "vrt" in spec:
        gdal.BuildVRT(path, spec["vrt"], options=spec.get("flags", [])).FlushCache()
        continue
    cells = np.array(spec["bands"], dtype="float64").astype(spec.get("type", "int16"))
    code = gdal_array.NumericTypeCodeToGDALTypeCode(cells.dtype)
    made = gdal.GetDriverByName("MEM").Create("", cells.shape[2], cells.shape[1], len(cells), code)
    crs = osr.SpatialReference()
    crs.SetFromUserInput(spec.get("crs", "EPSG:4326"))
    crs.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    if "points" in spec:
        made.SetGCPs([gdal.GCP(x, y, 0, column, row) for column, row, x, y in spec["points"]], crs)
    else:
        (x, y), size = spec.get("corner", [178, -17]), spec.get("cell", 0.1)
        made.SetGeoTransform([x, size, 0, y, 0, -size])
        made.SetSpatialRef(crs)
    for i, values in enumerate(cells):
        band = made.GetRasterBand(i + 1)
        band.WriteArray(values)
        if "noData" in spec:
            band.SetNoDataValue(spec["noData"])
        if "scale" in spec:
            band.SetScale(spec["scale"][0])
            band.SetOffset(spec["scale"][1])
        if "descriptions" in spec:
            band.SetDescription(spec["descriptions"][i])
            band.SetUnitType("hours")
    first = made.GetRasterBand(1)
    if spec.get("alpha"):
        made.GetRasterBand(len(cells)).SetColorInterpretation(gdal.GCI_AlphaBand)
    if "mask" in spec:
        made.CreateMaskBand(gdal.GMF_PER_DATASET)
        first.GetMaskBand().WriteArray(255 * np.array(spec["mask"]))
    if "categories" in spec:
        first.SetCategoryNames(spec["categories"])
    if "palette" in spec:
        palette = gdal.ColorTable()
        for value, colour in enumerate(spec["palette"]):
            palette.SetColorEntry(value, tuple(colour))
        first.SetColorTable(palette)
    if "table" in spec:
        table = gdal.RasterAttributeTable()
        for column, (name, usage, values) in enumerate(spec["table"]):
            is_text = isinstance(values[0], str)
            table.CreateColumn(name, gdal.GFT_String if is_text else gdal.GFT_Integer, usage)
            for row, value in enumerate(values):
                table.SetValueAsString(row, column, str(value))
        first.SetDefaultRAT(table)
    first.SetMetadata(spec.get("metadata", {}))
    gdal.SetConfigOption("GDAL_TIFF_INTERNAL_MASK", "NO")
    gdal.GetDriverByName(spec.get("driver", "GTiff")).CreateCopy(path, made, 0, spec.get("options", []))
