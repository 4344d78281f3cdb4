"""Union, repair, distance and buffer. Reading, repairing and projecting a layer are not timed."""
import json
import math
import sys
import warnings

import numpy as np
from pyproj import Proj
from shapely.geometry import LineString, shape
from shapely.ops import transform, unary_union
from shapely.prepared import prep
from shapely.strtree import STRtree
from shapely.validation import make_valid

from layers import read_layer, square_metres
from sketches import rings_of
from timing import report

job, name, *settings, folder = sys.argv[1:]
warnings.simplefilter("ignore")
# GEOS works on a plane. This one is true to 0.3% along Norway's mainland.
flat = Proj("+proj=aeqd +lat_0=64 +lon_0=10 +ellps=WGS84")


def read_shapes():
    with open(f"{folder}/{name}.json", encoding="utf-8") as file:
        return [shape(feature["geometry"]) for feature in json.load(file)]


def read_flat_layer():
    return [transform(flat, geometry) for _, geometry in read_layer(folder, name)]


def union():
    shapes = read_shapes()
    report(lambda: unary_union(shapes), lambda result: [square_metres(result)])


def repair():
    (scribble,) = read_shapes()
    report(lambda: make_valid(scribble), lambda result: [square_metres(result)])


def shape_in(tree, found):
    """Shapely 2 gives positions, where Shapely 1 gives shapes."""
    return tree.geometries[found] if isinstance(found, np.integer) else found


def report_distances(sketches, distance_to):
    zones = [transform(flat, shape(sketch)) for sketch in json.loads(sketches)]
    for zone in zones[:20]:
        distance_to(zone)
    report(lambda: [distance_to(zone) for zone in zones], lambda result: [sum(result)])


def distance(sketches):
    polygons = STRtree(read_flat_layer())
    report_distances(sketches, lambda zone: zone.distance(shape_in(polygons, polygons.nearest(zone))))


def distance_by_stretches(sketches, step=32):
    """An expert's way: the coast is indexed in short stretches, and prepared polygons say what is inland."""
    land = read_flat_layer()
    rings = [np.asarray(ring.coords) for one in land for rings in rings_of(one) for ring in rings]
    coast = STRtree([LineString(xy[i : i + step + 1]) for xy in rings for i in range(0, len(xy) - 1, step)])
    polygons = STRtree(land)
    prepared = {id(one): prep(one) for one in land}

    def distance_to(zone):
        near = (prepared[id(shape_in(polygons, one))] for one in polygons.query(zone))
        if any(one.intersects(zone) for one in near):
            return 0
        return zone.distance(shape_in(coast, coast.nearest(zone)))

    report_distances(sketches, distance_to)


def buffer(metres=5000, tolerance=5):
    land = read_flat_layer()
    steps = math.ceil(math.pi / 4 / math.acos(1 - tolerance / metres))
    report(
        lambda: unary_union([one.buffer(metres, steps) for one in land]),
        lambda result: [square_metres(transform(lambda x, y: flat(x, y, inverse=True), result))],
    )


JOBS = {"union": union, "repair": repair, "distance": distance, "stretches": distance_by_stretches, "buffer": buffer}
JOBS[job](*settings)
