import glob

import numpy as np
from osgeo import ogr
from shapely import wkb
from shapely.validation import make_valid

from sketches import rings_of

RADIUS = 6371008.8


def read_layer(folder, name):
    """Each feature, with its geometry repaired."""
    source = ogr.Open(glob.glob(f"{glob.escape(folder)}/vectors/{name}.*")[0])
    for feature in source.GetLayer():
        yield feature, make_valid(wkb.loads(bytes(feature.GetGeometryRef().ExportToWkb())))


def ring_area(ring):
    lon, lat = np.radians(np.asarray(ring.coords)[:, :2].T)
    mean_sine = np.sin((lat[1:] + lat[:-1]) / 2) * np.sinc(np.diff(lat) / (2 * np.pi))
    return abs(np.sum(np.diff(lon) * mean_sine)) * RADIUS**2


def square_metres(geometry):
    """On the sphere, for a valid geometry in degrees."""
    return sum(ring_area(shell) - sum(map(ring_area, holes)) for shell, *holes in rings_of(geometry))
