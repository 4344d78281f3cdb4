"""The area of a layer in each zone. Repair is not timed, and the features are taken not to overlap."""
import sys
import warnings

import numpy as np
from shapely.ops import unary_union
from shapely.prepared import prep
from shapely.strtree import STRtree

from layers import read_layer, square_metres
from sketches import read_sketch, zones_of
from timing import report

layer, name, class_key, folder = sys.argv[1:]
warnings.simplefilter("ignore")

classes = {}
for feature, geometry in read_layer(folder, layer):
    classes.setdefault(class_key and feature[class_key], []).append(geometry)
sketch = read_sketch(folder, name)


def overlap(tree, zone):
    pieces = []
    for part in getattr(zone, "geoms", [zone]):
        prepared = prep(part)
        for near in tree.query(part):
            # Shapely 2 gives positions, where Shapely 1 gives shapes.
            near = tree.geometries[near] if isinstance(near, np.integer) else near
            if prepared.contains_properly(near):
                pieces.append(near)
            elif prepared.intersects(near):
                pieces.append(near.intersection(part))
    return pieces, sum(piece.area for piece in pieces)


def overlaps():
    zones = zones_of(sketch)
    trees = [STRtree(classes[key]) for key in sorted(classes)]
    return [overlap(tree, zone) for tree in trees for zone in zones]


report(overlaps, lambda results: [square_metres(unary_union(pieces)) for pieces, _ in results])
