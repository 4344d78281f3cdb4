"""Writes one description of a dataset as NetCDF or Zarr."""
import base64
import gzip
import itertools
import json
import os
import struct

import netCDF4
import numcodecs
import numpy as np
import zarr


def var(dimensions, values, **attributes):
    """`storage`, if given, holds the library's options, and is no attribute."""
    return dict(dimensions=dimensions.split(), values=np.asarray(values), storage=attributes.pop("storage", {}), attributes=attributes)


def netcdf(path, variables, format="NETCDF4", unlimited=(), **attributes):
    with netCDF4.Dataset(path, "w", format=format) as file:
        file.setncatts(attributes)
        for name, one in variables.items():
            values, own = one["values"], dict(one["attributes"])
            for dimension, size in zip(one["dimensions"], values.shape):
                if dimension not in file.dimensions:
                    file.createDimension(dimension, None if dimension in unlimited else size)
            kind = str if values.dtype == object else values.dtype
            made = file.createVariable(name, kind, one["dimensions"], fill_value=own.pop("_FillValue", None), **one["storage"])
            made.set_auto_maskandscale(False)
            for key, value in own.items():
                made.setncattr(key, value)
            if values.size:
                made[...] = values
    return path


def plain(attributes):
    return {key: np.asarray(value).tolist() for key, value in attributes.items()}


def zarr2(path, variables):
    group = zarr.open_group(path, "w")
    for name, one in variables.items():
        own = plain(one["attributes"])
        made = group.array(name, one["values"], **{"fill_value": own.pop("_FillValue", None), **one["storage"]})
        made.attrs.update(own, _ARRAY_DIMENSIONS=one["dimensions"])
    return path


def crc32c(data):
    crc = 0xFFFFFFFF
    for byte in data:
        crc ^= byte
        for _ in range(8):
            crc = crc >> 1 ^ (0x82F63B78 if crc & 1 else 0)
    return struct.pack("<I", crc ^ 0xFFFFFFFF)


assert crc32c(b"123456789") == struct.pack("<I", 0xE3069283)

COMPRESSORS = {
    "zstd": (numcodecs.Zstd().encode, dict(level=0, checksum=False)),
    "gzip": (lambda data: gzip.compress(data, mtime=0), dict(level=5)),
    "blosc": (numcodecs.Blosc("zstd", 5, 2).encode, dict(cname="zstd", clevel=5, shuffle="bitshuffle", typesize=1, blocksize=0)),
}


def pieces(values, shape, fill):
    """Each piece of that shape with its place, filled out to its full size."""
    padded = np.pad(values, [(0, -size % step) for size, step in zip(values.shape, shape)], constant_values=fill)
    for place in itertools.product(*(range(size // step) for size, step in zip(padded.shape, shape))):
        yield place, padded[tuple(slice(i * step, (i + 1) * step) for i, step in zip(place, shape))]


def put(path, content):
    os.makedirs(os.path.dirname(path), exist_ok=True)
    with open(path, "wb") as file:
        file.write(content if isinstance(content, bytes) else json.dumps(content).encode())


def zarr3(path, variables):
    """By the specification, laid out as xarray lays it out: Debian's zarr writes only version 2."""
    put(f"{path}/zarr.json", dict(zarr_format=3, node_type="group", attributes={}))
    for name, one in variables.items():
        values, own, storage = one["values"], plain(one["attributes"]), one["storage"]
        is_float = values.dtype.kind == "f"
        fill = np.nan if is_float else 0
        if is_float:
            own["_FillValue"] = base64.b64encode(struct.pack("<d", own.get("_FillValue", np.nan))).decode()
        chunks, shards = storage.get("chunks", values.shape), storage.get("shards")
        compressor = storage.get("compressor", "zstd")
        compress, settings = COMPRESSORS[compressor]
        little = dict(name="bytes", configuration=dict(endian="little"))
        codecs = [little, dict(name=compressor, configuration=settings)]
        is_blank = lambda piece: np.array_equal(piece, np.full_like(piece, fill), equal_nan=True)

        def shard(piece):
            data, index = b"", b""
            for _, inner in pieces(piece, chunks, fill):
                packed = b"" if is_blank(inner) else compress(inner.tobytes())
                index += struct.pack("<QQ", len(data), len(packed)) if packed else b"\xff" * 16
                data += packed
            return data + index + crc32c(index)

        for place, piece in pieces(values, shards or chunks, fill):
            if not is_blank(piece):
                put("/".join([path, name, "c", *map(str, place)]), shard(piece) if shards else compress(piece.tobytes()))
        if shards:
            inner = dict(chunk_shape=chunks, codecs=codecs, index_codecs=[little, dict(name="crc32c")], index_location="end")
            codecs = [dict(name="sharding_indexed", configuration=inner)]
        put(f"{path}/{name}/zarr.json", dict(
            zarr_format=3, node_type="array", shape=values.shape, data_type=values.dtype.name,
            chunk_grid=dict(name="regular", configuration=dict(chunk_shape=shards or chunks)),
            chunk_key_encoding=dict(name="default", configuration=dict(separator="/")),
            fill_value="NaN" if is_float else 0, codecs=codecs, attributes=own,
            dimension_names=one["dimensions"], storage_transformers=[],
        ))
    return path
