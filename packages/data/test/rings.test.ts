import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { area, union } from "@gp/core";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { expectFailure, expectNear } from "../../core/test/support/expect.js";
import { GDAL_PYTHON, hasGdalPython, scratchFolder } from "../../core/test/support/files.js";
import {
  box,
  boxArea,
  boxRing,
  collection,
  covers,
  feature,
  random,
  star,
} from "../../core/test/support/shapes.js";
import { vectorReader } from "./support/vectors.js";

const scratch = scratchFolder();
const read = vectorReader(scratch);
const closed = (ring) => [...ring, ring[0]];
const clockwise = (ring) => ring.toReversed();

/** Esri JSON holds rings as a shapefile does, and needs no GDAL to write. */
const esri = (...geometries) =>
  scratch.write("a.json", {
    spatialReference: { wkid: 4326 },
    features: geometries.map((geometry) => ({ geometry })),
  });
const rings = (...list) => ({ rings: list.map(closed) });

/** A system, a place in it, and the size of shapes there. */
const SYSTEMS = [
  ["EPSG:4326", 10, 50, 8],
  ["EPSG:4326", 180, -17, 5],
  ["EPSG:4269", -70, 40, 3],
  ["EPSG:32760", 800e3, 8100e3, 200e3],
  ["EPSG:3857", -6e6, 8e6, 2e6],
  ["EPSG:3832", 3.3e6, 0, 2e6],
  ["EPSG:6933", 5e6, -3e6, 2e6],
  ["EPSG:3035", 4e6, 3.5e6, 1e6],
  ["EPSG:3338", -1.5e6, 6e5, 5e5],
  ["EPSG:2229", 6.5e6, 1.8e6, 2e5],
  ["EPSG:27700", 4e5, 5e5, 1.5e5],
  ["ESRI:54009", 4e6, 2e6, 2e6],
  ["EPSG:3031", 0, 0, 1.5e6],
  ["EPSG:3413", 1e5, -2e5, 1e6],
  ["EPSG:6932", -5e5, 0, 2e6],
  ["EPSG:32661", 2e6, 2e6, 8e5],
];
const FORMATS = ["shp", "gpkg", "fgb", "gdb", "geojson"];

function randomShape(seed, [, cx, cy, size], format) {
  const next = random(seed);
  const pick = (...choices) => choices[Math.floor(next() * choices.length)];
  const [x, y] = [cx, cy].map((centre) => centre + (next() - 0.5) * size * 0.6);
  const kind = pick("plain", "hole", "island", "touching", "crossing", "apart");
  const at = (ring) => ring.map(([u, v]) => [x + u * size, y + v * size]);
  const isBox = kind === "touching" || kind === "crossing";
  const shell = isBox ? boxRing(-0.8, -0.5, 0.8, 0.5) : star(next, 0, 0, 1, pick(8, 12, 40));
  const lagoon = star(next, 0, 0, 0.25, 8);
  const polygons = {
    plain: [[pick(shell, boxRing(-1, -0.1, 1, 0.1))]],
    hole: [[shell, lagoon]],
    island: [[shell, lagoon], [star(next, 0, 0, 0.06, 5)]],
    touching: [
      [
        shell,
        [
          [-0.8, pick(0, -0.5)],
          [0, -0.2],
          [0, 0.2],
        ],
      ],
    ],
    crossing: [[shell, star(next, 0.7 + next() * 0.15, 0, 0.3, 9)]],
    apart: [[shell, lagoon], [star(next, 1.3, 0, 0.25, 6)]],
  }[kind];
  // A ring that crosses another is a hole only by running the other way.
  const winding = pick(
    "right",
    "reversed",
    ...(kind === "crossing" || format === "gdb" ? [] : ["mixed"]),
  );
  const wind = (ring, i) =>
    (winding === "mixed" ? next() < 0.5 : (i === 0) === (winding === "right"))
      ? clockwise(ring)
      : ring;
  return {
    polygons: polygons.map((part) => part.map((ring, i) => closed(at(wind(ring, i))))),
    probes: at(
      Array.from({ length: 20 }, (_, i) => [0, 0].map(() => (next() - 0.5) * (i % 2 ? 2.4 : 0.5))),
    ),
    margin: size / 500,
    label: `${kind}, ${winding}`,
  };
}

describe.skipIf(!hasGdalPython)("random shapes that GDAL wrote", () => {
  it("have the area and the inside that GEOS and PROJ give them", async () => {
    const seeds = fc.sample(fc.integer(), { seed: 20_261_220, numRuns: 2000 });
    const layers = SYSTEMS.flatMap((system, i) =>
      ["shp", FORMATS[1 + (i % 4)], FORMATS[1 + ((i + 1) % 4)]]
        // GeoJSON can name only EPSG's systems.
        .filter((format) => format !== "geojson" || system[0].startsWith("EPSG"))
        .map((format) => ({
          path: scratch.path(`shapes.${format}`),
          crs: system[0],
          isProjected: system[3] > 360,
          shapes: seeds
            .splice(0, format === "shp" ? 10 : 3)
            .map((seed) => randomShape(seed, system, format)),
        })),
    );
    const script = fileURLToPath(new URL("support/write-shapes.py", import.meta.url));
    const answers = JSON.parse(
      execFileSync(GDAL_PYTHON, [script], { input: JSON.stringify(layers), encoding: "utf8" }),
    );
    const faults = [];
    for (const [i, { path, crs, shapes }] of layers.entries()) {
      const { features } = await read(path);
      expect(features).toHaveLength(shapes.length);
      for (const one of features) {
        const { number } = one.properties;
        const { area: wanted, probes } = answers[i][number];
        const ratio = area(one, { earth: "wgs84" }) / wanted;
        const region = union(one);
        const misplaced = probes.filter(
          ([lon, lat, isInside]) => covers(region, lon > 180 ? lon - 360 : lon, lat) !== isInside,
        );
        if (!(Math.abs(ratio - 1) < 2e-5) || misplaced.length > 0)
          faults.push(
            `${path} in ${crs}, ${shapes[number].label}: ${ratio}, ${misplaced.length} misplaced`,
          );
      }
    }
    expect(faults).toEqual([]);
  });
});

describe("a bare list of rings", () => {
  const [outer, inner, core] = [0, 1, 2].map((i) => boxRing(i, i, 6 - i, 6 - i));
  const atoll = boxArea(0, 0, 6, 6) - boxArea(1, 1, 5, 5);

  it("is read in any order, and warns only if its winding is wrong", async () => {
    const right = await read(esri(rings(clockwise(core), inner, clockwise(outer))));
    expectNear(area(right), atoll + boxArea(2, 2, 4, 4));
    expect(right.warnings).toEqual([]);
    const wrong = await read(esri(rings(outer), rings(inner, outer)));
    expectNear(area(wrong.features[1]), atoll);
    expect(wrong.warnings.join()).toMatch(
      /1 feature whose rings run in the wrong direction.*feature 2/,
    );
  });

  it.each([
    ["a shell given twice", [outer, outer].map(clockwise), boxArea(0, 0, 6, 6)],
    [
      "an island that fills its lake",
      [clockwise(outer), inner, clockwise(inner)],
      boxArea(0, 0, 6, 6),
    ],
    ["parts that overlap", [outer, boxRing(5, 0, 8, 6)].map(clockwise), boxArea(0, 0, 8, 6)],
    ["neighbours wound differently", [clockwise(outer), boxRing(6, 0, 8, 6)], boxArea(0, 0, 8, 6)],
    ["holes that overlap", [clockwise(outer), boxRing(1, 1, 4, 5), boxRing(3, 1, 5, 5)], atoll],
    ["a ring with no area", [clockwise(outer), inner, boxRing(1, 1, 9, 1)], atoll],
    [
      "a hole in a bow tie",
      [
        [
          [0, -2],
          [8, 2],
          [8, -2],
          [0, 2],
        ],
        boxRing(0.5, -0.5, 1.5, 0.5),
      ],
      area({
        type: "Polygon",
        coordinates: [
          closed([
            [0, -2],
            [8, 2],
            [8, -2],
            [0, 2],
          ]),
        ],
      }) - boxArea(0.5, -0.5, 1.5, 0.5),
    ],
  ])("%s", async (_, list, wanted) => expectNear(area(await read(esri(rings(...list)))), wanted));

  it("keeps the holes on both sides of 180°", async () => {
    const file = esri(
      rings(
        clockwise(boxRing(170, 0, -170, 9)),
        boxRing(171, 1, 172, 2),
        boxRing(-172, 1, -171, 2),
      ),
    );
    const wanted = boxArea(0, 0, 20, 9) - boxArea(0, 1, 2, 2);
    expectNear(area(await read(file, { wideEdges: "short" })), wanted);
  });
});

describe("an edge of more than 180° in a desktop GIS's file", () => {
  const wrapped = (ring) => ring.map(([x, y]) => [x > 180 ? x - 360 : x, y]);
  const along = (from, to, lat) => Array.from({ length: to - from + 1 }, (_, i) => [from + i, lat]);
  const island = star(random(3), 180, -17, 2, 30);

  it.each([
    [-100, 100],
    [-179.999, 179.999],
    [-178, 177],
    [-180, 60],
  ])("is asked about in a box from %d to %d", async (west, east) => {
    const file = esri(rings(clockwise(boxRing(west, -5, east, 5))));
    const error = await expectFailure(read(file), "AMBIGUOUS_INPUT", /wideEdges: "long".*180°/);
    expect(error.question).toMatchObject({ option: "wideEdges", choices: ["long", "short"] });
    expectNear(area(await read(file, { wideEdges: "long" })), boxArea(west, -5, east, 5));
    expectNear(
      area(await read(file, { wideEdges: "short" })),
      boxArea(east, -5, west + 360, 5),
      1e-7,
    );
  });

  it.each([
    [
      "an island on 180°",
      wrapped(island),
      "short",
      area({ type: "Polygon", coordinates: [island] }),
    ],
    ["a circle round a pole", along(-179, 179, -80), "short", boxArea(-180, -90, 180, -80)],
    [
      "a belt with one plain side",
      [...along(-100, 100, 0), [100, 9], [-100, 9]],
      "long",
      boxArea(-100, 0, 100, 9),
    ],
  ])("follows the shape of %s, and says so", async (_, ring, way, wanted) => {
    const result = await read(esri(rings(ring)));
    expectNear(area(result), wanted);
    expect(result.warnings.join()).toContain(`go the ${way} way`);
  });

  it("follows the layer's other shapes", async () => {
    const { features } = await read(esri(rings(wrapped(island)), rings(boxRing(179, 0, -179, 1))));
    expectNear(area(features[1]), boxArea(0, 0, 2, 1));
  });

  it("is short in a track, and asked about in a lone segment", async () => {
    const track = await read(esri({ paths: [wrapped(along(178, 183, 0))] }));
    expect(track.features[0].geometry.coordinates).toHaveLength(6);
    const segment = esri({
      paths: [
        [
          [-100, 0],
          [100, 0],
        ],
      ],
    });
    await expectFailure(read(segment), "AMBIGUOUS_INPUT", "wideEdges");
  });

  it("is not in doubt along a pole", async () => {
    const result = await read(esri(rings([...along(-170, 170, -80), [170, -90], [-170, -90]])));
    expectNear(area(result), boxArea(-170, -90, 170, -80));
    expect(result.warnings).toEqual([]);
  });

  it.each([180, 180.00000000000006, 180.00000044, 180.00003, 179.9999999])(
    "spans the world from -%d to the same east",
    async (east) => {
      const result = await read(esri(rings(boxRing(-east, -60, east, -50))));
      expectNear(area(result), boxArea(-180, -60, 180, -50));
      expect(result.warnings).toEqual([]);
    },
  );

  it("is short in GeoJSON, unless the user says not", async () => {
    const file = scratch.write("a.geojson", collection([feature(box(-100, 0, 100, 1))]));
    expectNear(area(await read(file)), boxArea(0, 0, 160, 1));
    expectNear(area(await read(file, { wideEdges: "long" })), boxArea(0, 0, 200, 1));
  });
});
