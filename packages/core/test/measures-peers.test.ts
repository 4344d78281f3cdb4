import { execFileSync, spawnSync } from "node:child_process";
import { expect, it } from "vitest";
import { expectNear } from "./support/expect.js";
import { GDAL_PYTHON, scratchFolder } from "./support/files.js";
import { grid, group, loadLayers, valueIn } from "./support/layers.js";
import { FULL, planOf, sketchAt } from "./support/project.js";
import { box, feature, line, polygon, random, star } from "./support/shapes.js";

const scratch = scratchFolder();
const hasPeers =
  Boolean(process.env.GP_REQUIRE_REFERENCES) ||
  spawnSync(GDAL_PYTHON, ["-c", "import shapely, pyproj"]).status === 0;

/** GEOS cuts and buffers, and GeographicLib, inside PROJ, measures. */
const PEERS = `
import json, sys, numpy as np, pyproj
from shapely.geometry import LineString, Polygon, shape
from shapely.ops import transform, unary_union
given = json.load(sys.stdin)
geod = pyproj.Geod(ellps="WGS84")
local = pyproj.Proj("+proj=aeqd +lon_0=180 +lat_0=60 +ellps=WGS84")
def dense(points, n):
    return [p for a, b in zip(points, points[1:]) for p in np.linspace(a, b, n, endpoint=False)] + [points[-1]]
def flat(g):
    return transform(local, Polygon(dense(g["coordinates"][0], 40)))
def area(g):
    parts = [p for p in getattr(g, "geoms", [g]) if p.area > 0]
    ring = lambda r: abs(geod.polygon_area_perimeter(*local(*r.xy, inverse=True))[0])
    return sum(ring(p.exterior) - sum(map(ring, p.interiors)) for p in parts)
beds, sea = [flat(g) for g in given["beds"]], flat(given["sea"])
habitat = unary_union(beds)
members = [flat(g).intersection(sea) for g in given["members"]]
grown = [m.buffer(5000, 128) for m in members]
full = unary_union(grown[::2])
weights = [area(unary_union(members).intersection(bed)) for bed in beds]
route = np.array(dense(given["route"], 100000))
steps = np.array(geod.line_lengths(*route.T))
x, y = pyproj.Proj("EPSG:3413")(*((route[1:] + route[:-1]) / 2).T)
west, south, east, north = given["bbox"]
kinds = np.array(given["rows"])[((north - y) // 5000).astype(int), ((x - west) // 5000).astype(int)]
crossed = shape({"type": "LineString", "coordinates": given["route"]}).intersection(unary_union([shape(g) for g in given["beds"]]))
print(json.dumps({
    "members": [area(g.intersection(habitat)) for g in grown],
    "plan": area(unary_union(grown).intersection(habitat)),
    "levels": [area(full.intersection(habitat)), area(unary_union(grown[1::2]).difference(full).intersection(habitat))],
    "total": area(sea.buffer(5000, 128).intersection(habitat)),
    "mean": np.average(range(len(beds)), weights=weights),
    "cells": [steps[kinds == k].sum() for k in (1, 2, 3)],
    "crossed": sum(geod.geometry_length(LineString(dense(list(p.coords), 100))) for p in crossed.geoms),
}))
`;

it.skipIf(!hasPeers)(
  "agrees with GEOS and GeographicLib on buffers, statistics and cables at 180°",
  async () => {
    const next = random(11);
    const shapes = (count, radius, reach) =>
      Array.from({ length: count }, () =>
        polygon(
          star(next, 180 + (next() - 0.5) * 2 * reach, 60 + (next() - 0.5) * reach, radius, 9),
        ),
      );
    const given = {
      sea: box(179.7, 59.85, 180.3, 60.15),
      beds: shapes(25, 0.08, 0.45),
      members: shapes(6, 0.06, 0.28),
      route: [
        [179.72, 59.9],
        [180.1, 60.1],
        [180.28, 59.88],
      ],
      bbox: [-2_450_000, 2_250_000, -2_250_000, 2_450_000],
      rows: Array.from({ length: 40 }, () =>
        Array.from({ length: 40 }, () => 1 + Math.floor(next() * 3)),
      ),
    };
    const peers = JSON.parse(
      execFileSync(GDAL_PYTHON, ["-c", PEERS], { input: JSON.stringify(given) }),
    );
    const classes = ["1", "2", "3"].map((classId) => ({ classId, display: "" }));
    const project = await loadLayers(
      scratch,
      {
        sea: [feature(given.sea)],
        beds: given.beds.map((shape, n) => feature(shape, { n })),
        floor: grid(given.rows, given.bbox, { crs: "EPSG:3413", measurementType: "categorical" }),
      },
      [
        group("near", "areaOverlap", "beds", { bufferMeters: 5000 }),
        group("n", "statistics", "beds", { valueProperty: "n" }),
        group("cells", "lengthOverlap", "floor", { classes }),
        group("crossed", "lengthOverlap", "beds"),
      ],
      { basic: { earth: "wgs84", protection: { levels: [FULL, "Partial"] } } },
    );
    const result = await project.analyze(
      planOf(...given.members.map((shape, i) => sketchAt(`${i}`, shape, i % 2 ? "Partial" : FULL))),
    );
    // An outline is within 5 m of the true one.
    const expectArea = (found, area) => expectNear(found, area, 2e-3, 5e4);
    for (const [i, area] of peers.members.entries())
      expectArea(valueIn(result, "near", { id: `${i}` }), area);
    for (const [i, level] of [FULL, "Partial"].entries())
      expectArea(valueIn(result, "near", { level }), peers.levels[i]);
    expectArea(valueIn(result, "near"), peers.plan);
    expectArea(result.classes[0].total, peers.total);
    expect(peers.plan).toBeLessThan(0.9 * peers.members.reduce((a, b) => a + b));
    expectNear(valueIn(result, "nMean"), peers.mean, 1e-5);

    const cable = await project.analyze(line(...given.route));
    for (const [i, metres] of peers.cells.entries())
      expectNear(valueIn(cable, "cells", { classId: `${i + 1}` }), metres, 0, 3);
    expectNear(valueIn(cable, "crossed"), peers.crossed, 1e-7);
  },
);
