import fc from "fast-check";
import { describe, expect, it, vi } from "vitest";
import { bufferZone } from "../src/geometry/geodesic/buffer.js";
import { shortestLine } from "../src/geometry/geodesic/nearest.js";
import { distance, prepareFeatures } from "../src/index.js";
import { loadProject } from "../src/node/index.js";
import { featureRows, resultRows } from "../src/present/index.js";
import { expectFailure, expectNear } from "./support/expect.js";
import { scratchFolder } from "./support/files.js";
import { grid, group, loadLayers, valueIn, writeLayers } from "./support/layers.js";
import { FULL, planOf, sketchAt } from "./support/project.js";
import {
  box,
  boxArea,
  check,
  covers,
  feature,
  line,
  point,
  polygon,
  RADIANS,
  RADIUS,
  random,
  star,
} from "./support/shapes.js";

vi.mock("../src/geometry/geodesic/buffer.js", { spy: true });
vi.mock("../src/geometry/geodesic/nearest.js", { spy: true });

const scratch = scratchFolder();
const load = (...args) => loadLayers(scratch, ...args);
const DEGREE = RADIUS * RADIANS;
const objective = (more = {}) => ({
  objectiveId: "o",
  shortDesc: "O",
  target: 0,
  countsToward: { [FULL]: "yes", Partial: "maybe", Open: "no" },
  ...more,
});

/** The closed form for a box on WGS 84, on which cells are measured. */
function cellArea(west, south, east, north) {
  const e = Math.sqrt(0.0066943799901413165);
  const q = (lat) => {
    const sine = Math.sin(lat * RADIANS);
    return sine / (1 - (e * sine) ** 2) + Math.atanh(e * sine) / e;
  };
  return (6378137 ** 2 * (1 - e * e) * (east - west) * RADIANS * (q(north) - q(south))) / 2;
}

/** By brute force, from pairs of a value and its weight. */
function statisticsOf(pairs) {
  const total = (of) => pairs.reduce((sum, [value, weight]) => sum + of(value) * weight, 0);
  const mean = total((value) => value) / total(() => 1);
  const values = pairs.map(([value]) => value).sort((a, b) => a - b);
  return {
    Min: values[0],
    Max: values.at(-1),
    Mean: mean,
    Std: Math.sqrt(total((value) => (value - mean) ** 2) / total(() => 1)),
    Median: values.find((limit) => total((value) => Number(value <= limit)) >= total(() => 0.5)),
  };
}

describe("statistics and ranges", () => {
  const next = random(3);
  const rows = Array.from({ length: 8 }, () =>
    Array.from({ length: 8 }, () => Math.round(next() * 400) - 300),
  );
  const cells = rows.flatMap((row, r) =>
    row.map((value, c) => ({ value, west: 172 + 2 * c, north: 80 - 10 * r })),
  );
  const stats = ["min", "max", "mean", "std"];
  const ranges = [
    [null, -100],
    [-100, rows[3][3] + 400],
    [rows[3][3], rows[3][3] + 1],
    [0, null],
  ];
  const classes = ranges.map((range, i) => ({ classId: `${i}`, display: "", range }));
  const layers = {
    depth: grid(rows, [172, 0, 188, 80]),
    tiles: cells.map(({ value, west, north }) =>
      feature(box(west, north - 10, west + 2, north), { value }),
    ),
  };

  it("are those of brute force, weighed by ground, for members and their union across 180°", async () => {
    const project = await load(
      layers,
      [
        group("cells", "statistics", "depth", { stats }),
        group("ranked", "statistics", "depth", { stats: ["median"] }),
        group("tiles", "statistics", "tiles", {
          stats: [...stats, "median"],
          valueProperty: "value",
        }),
        group("bands", "areaOverlap", "depth", { classes }),
        group("tileBands", "areaOverlap", "tiles", { classes, valueProperty: "value" }),
      ],
      { basic: { earth: "wgs84" } },
    );
    await check(
      fc.asyncProperty(fc.integer(), async (seed) => {
        const pick = random(seed);
        // Whole rows, so that a cell's coverage is its share of ground. The two members overlap, or not.
        const [south, north] = [10 * Math.floor(pick() * 4), 50 + 10 * Math.floor(pick() * 4)];
        const spans = [0, 1]
          .map(() => 171 + pick() * 14)
          .sort()
          .map((west) => [west, west + 1.1 + pick() * 5]);
        const union =
          spans[1][0] > spans[0][1] ? spans : [[spans[0][0], Math.max(spans[0][1], spans[1][1])]];
        const result = await project.analyze(
          planOf(
            ...spans.map(([west, east], i) => sketchAt(`${i}`, box(west, south, east, north))),
          ),
        );
        for (const [id, own] of [
          ["0", [spans[0]]],
          ["plan", union],
        ]) {
          const pairs = own.flatMap(([west, east]) =>
            cells.flatMap((cell) => {
              const wide = Math.min(east, cell.west + 2) - Math.max(west, cell.west);
              const isIn = wide > 0 && cell.north > south && cell.north <= north;
              return isIn ? [[cell.value, cellArea(0, cell.north - 10, wide, cell.north)]] : [];
            }),
          );
          for (const [name, value] of Object.entries(statisticsOf(pairs))) {
            expectNear(
              valueIn(result, name === "Median" ? "rankedMedian" : `cells${name}`, { id }),
              value,
              1e-8,
              1e-8,
            );
            expectNear(valueIn(result, `tiles${name}`, { id }), value, 1e-8, 1e-8);
          }
          for (const [i, [lower, upper]] of ranges.entries()) {
            const inside = pairs.filter(
              ([value]) => value >= (lower ?? -Infinity) && value < (upper ?? Infinity),
            );
            for (const metricId of ["bands", "tileBands"])
              expectNear(
                valueIn(result, metricId, { id, classId: `${i}` }),
                inside.reduce((sum, [, area]) => sum + area, 0),
                1e-8,
              );
          }
        }
      }),
      12,
    );
  });

  it("weigh by length along a line, and by count at points, and have no row without data", async () => {
    const project = await load(
      {
        depth: grid([[10, 40]], [0, -1, 2, 1]),
        beds: [feature(box(0, -1, 1, 1), { v: 10 }), feature(box(1, -1, 2, 1), { v: 40 })],
        dives: [1, 2, 9, null].map((v) => feature(point(0.5, 0), { v })),
        tracks: [
          feature(line([0, 0], [0.25, 0]), { v: 4 }),
          feature(line([0.25, 0], [5, 0]), { v: 8 }),
        ],
      },
      ["depth", "beds", "dives", "tracks"].map((id) =>
        group(id, "statistics", id, id === "depth" ? {} : { valueProperty: "v" }),
      ),
    );
    const points = {
      type: "MultiPoint",
      coordinates: [
        [0.2, 0],
        [0.3, 0],
        [1.5, 0],
      ],
    };
    const result = await project.analyze(
      planOf(
        sketchAt("line", line([0.25, 0], [1.25, 0])),
        sketchAt("points", points),
        sketchAt("area", box(0, -1, 1, 1)),
        sketchAt("far", box(50, 0, 51, 1)),
      ),
    );
    for (const id of ["depth", "beds"]) {
      expectNear(valueIn(result, `${id}Mean`, { id: "line" }), 17.5);
      expectNear(valueIn(result, `${id}Mean`, { id: "points" }), 20);
      expect(result.statistics.find(({ metricId }) => metricId === id).plan).toEqual({
        min: 10,
        mean: 10,
        max: 40,
      });
      expect(valueIn(result, `${id}Mean`, { id: "far" })).toBeUndefined();
    }
    expectNear(valueIn(result, "divesMean", { id: "area" }), 4);
    expectNear(valueIn(result, "tracksMean", { id: "area" }), 7);
    expect(result.warnings).toEqual([
      'Datasource "dives": 1 feature has no value for "v", and is left out.',
    ]);
  });
});

describe("lengthOverlap of a sketch's lines", () => {
  const categorical = { measurementType: "categorical" };
  const classes = ["1", "2"].map((classId) => ({ classId, display: "" }));

  it("counts a shared route once, gives it to the higher level, and crosses 180°", async () => {
    const project = await load(
      {
        floor: grid([[1, 2, 1]], [179, -1, 182, 1], categorical),
        beds: [feature(box(179, -1, 180.5, 1)), feature(box(179.5, -1, 181, 1))],
      },
      [
        group("floor", "lengthOverlap", "floor", { classes }),
        group("beds", "lengthOverlap", "beds"),
      ],
      { objectives: [objective()] },
    );
    const result = await project.analyze(
      planOf(
        sketchAt("a", line([178, 0], [-179.5, 0]), "Open"),
        sketchAt("b", line([185, 0], [179.75, 0]), FULL),
      ),
      { metricIds: ["floor", "beds"] },
    );
    const degrees = (...args) => Number((valueIn(result, ...args) / DEGREE).toFixed(9));
    expect(["a", "b", "plan"].map((id) => degrees("beds", { id }))).toEqual([1.5, 1.25, 2]);
    expect([FULL, "Open"].map((level) => degrees("beds", { level }))).toEqual([1.25, 0.75]);
    expect(["1", "2"].map((classId) => degrees("floor", { classId }))).toEqual([2, 1]);
    expectNear(result.sketch.length, 7 * DEGREE);
    expect(result.warnings).toEqual([]);
  });

  it("counts once a line along the edge of a world map, or along a border of cells", async () => {
    const project = await load({ floor: grid([[1, 2, 2, 1]], [-180, -90, 180, 90], categorical) }, [
      group("m", "lengthOverlap", "floor", { classes }),
    ]);
    expect((await project.analyze(box(0, 0, 1, 1))).warnings.join()).toMatch(/sketch's own lines/);
    for (const lon of [180, -180, 90]) {
      const result = await project.analyze(line([lon, 0], [lon, 10]));
      expectNear(
        valueIn(result, "m", { classId: "1" }) + valueIn(result, "m", { classId: "2" }),
        10 * DEGREE,
      );
    }
  });
});

describe("distance", () => {
  it("is the least to any feature, however far, with a line of that length", async () => {
    const next = random(5);
    const place = () => [next() * 360 - 180, next() * 160 - 80];
    const targets = Array.from({ length: 25 }, (_, n) =>
      feature(n % 2 ? point(...place()) : polygon(star(next, ...place(), 2, 7)), { n }),
    );
    const project = await load({ targets }, [
      group("m", "distance", "targets", { properties: ["n"] }),
    ]);
    const members = Array.from({ length: 25 }, (_, i) =>
      sketchAt(`${i}`, polygon(star(next, ...place(), 4, 6))),
    );
    const result = await project.analyze(planOf(...members));
    const [{ members: found, plan }] = result.distances;
    for (const [i, { meters, line: shortest, properties }] of found.entries()) {
      expectNear(meters, distance(members[i], targets), 1e-9, 0.02);
      expectNear(distance(members[i], targets[properties.n]), meters, 1e-9, 0.02);
      expectNear(distance(...shortest.coordinates.map((at) => point(...at))), meters, 1e-9, 1e-3);
      expect(valueIn(result, "m", { id: `${i}` })).toBe(meters);
    }
    expectNear(plan.meters, Math.min(...found.map(({ meters }) => meters)), 1e-9, 0.02);
  });

  it("is from the clipped sketch, and is absent where there is nothing to measure", async () => {
    const classes = ["port", "jetty"].map((classId) => ({ classId, display: "" }));
    const project = await load(
      { sea: [feature(box(0, -1, 2, 1))], ports: [feature(point(5, 0), { kind: "port" })] },
      [group("m", "distance", "ports", { classKey: "kind", classes })],
    );
    const result = await project.analyze(
      planOf(sketchAt("a", box(1, -1, 6, 1)), sketchAt("b", box(8, 0, 9, 1))),
    );
    expectNear(valueIn(result, "m", { classId: "port" }), 3 * DEGREE, 1e-8);
    expect(result.distances.map(({ members }) => members.map(Boolean))).toEqual([
      [true, false],
      [false, false],
    ]);
    expect(result.warnings.join()).toMatch(/no feature whose kind is "jetty"/);
  });
});

describe("lists and distinct values", () => {
  it("lists a feature once though it was cut, in order, up to a cap", async () => {
    const reserve = feature(polygon(star(random(1), 180, 0, 3, 400)), {
      name: "Reserve",
      secret: 1,
    });
    const { features: pieces } = prepareFeatures([reserve], { maxVertices: 50 });
    expect(pieces.length).toBeGreaterThan(4);
    const wrecks = [10, 2, 1].map((n) => feature(point(179.5, 0), { name: `Wreck ${n}` }));
    const project = await load({ things: [...wrecks, ...pieces] }, [
      group("m", "featureList", "things", { properties: ["name"], maxFeatures: 3 }),
    ]);
    const analysis = await project.analyze(
      planOf(sketchAt("a", box(179, -4, 184, 4)), sketchAt("b", box(176, -4, 178.9, 4))),
    );
    expect(
      analysis.features.map(({ sketchId, properties }) =>
        [sketchId, ...Object.values(properties)].join(" "),
      ),
    ).toEqual([
      "a Reserve",
      "a Wreck 1",
      "a Wreck 2",
      "b Reserve",
      "plan Reserve",
      "plan Wreck 1",
      "plan Wreck 2",
    ]);
    expect(analysis.classes[0]).toMatchObject({
      total: 4,
      list: {
        unlisted: [
          { sketchId: "a", count: 1 },
          { sketchId: "plan", count: 1 },
        ],
      },
    });
    const rows = featureRows([{ title: "T", analysis }]);
    expect([rows[0].slice(5), rows[1].slice(3), rows.at(-1).slice(3)]).toEqual([
      ["unlisted", "name"],
      ["a", "Area a", null, "Reserve"],
      ["plan", "Plan", 1, null],
    ]);
  });

  it("counts and sums each value once, as brute force does", async () => {
    const next = random(9);
    const whole = (below) => Math.floor(next() * below);
    const records = Array.from({ length: 300 }, () => {
      const who = whole(40);
      return feature(point(next() * 10, next() * 10), {
        who: who || null,
        people: whole(30),
        of: 5 + who,
      });
    });
    const project = await load({ records }, [
      group("count", "countOverlap", "records", { distinctBy: "who" }),
      group("sum", "sumOverlap", "records", {
        distinctBy: "who",
        sumProperty: "people",
        capProperty: "of",
      }),
    ]);
    const shapes = Array.from({ length: 5 }, () =>
      polygon(star(next, next() * 10, next() * 10, 2, 8)),
    );
    const result = await project.analyze(
      planOf(...shapes.map((shape, i) => sketchAt(`${i}`, shape))),
    );
    const expected = (isIn) => {
      const most = new Map();
      for (const {
        geometry,
        properties: { who, people, of },
      } of records)
        if (who && isIn(...geometry.coordinates))
          most.set(who, Math.max(most.get(who) ?? 0, Math.min(people, of)));
      return [most.size, [...most.values()].reduce((a, b) => a + b, 0)];
    };
    const found = (id) => ["count", "sum"].map((metricId) => valueIn(result, metricId, { id }));
    for (const [i, shape] of shapes.entries())
      expect(found(`${i}`)).toEqual(expected((x, y) => covers(shape, x, y)));
    expect(found("plan")).toEqual(expected((x, y) => shapes.some((shape) => covers(shape, x, y))));
    expect(result.classes.map(({ total }) => total)).toEqual(expected(() => true));
    expect(result.warnings.join()).toMatch(/no value for "who", and are left out/);
  });
});

describe("a geography with intersect and subtract", () => {
  const layers = {
    eez: [feature(box(175, 0, 185, 10))],
    provinces: [
      feature(box(170, 0, 182, 20), { name: "West" }),
      feature(box(182, 0, 190, 20), { name: "East" }),
    ],
    land: [feature(box(179, 1, 181, 2)), feature(box(180, 1, 183, 3))],
  };
  const within = (name, more) =>
    load(layers, [group("m", "areaOverlap", "eez")], {
      geographies: [
        {
          geographyId: "g",
          display: "G",
          datasourceId: "eez",
          intersect: [
            { datasourceId: "provinces", propertyFilter: { property: "name", values: [name] } },
          ],
          subtract: [{ datasourceId: "land", ...more }],
        },
      ],
    });

  it("clips the sketch and the totals, across 180°", async () => {
    const result = await (await within("West")).analyze(box(178, 0, 190, 4));
    const land = boxArea(179, 1, 180, 2) + boxArea(180, 1, 182, 3);
    expectNear(valueIn(result, "m"), boxArea(178, 0, 182, 4) - land);
    expectNear(result.classes[0].total, boxArea(175, 0, 182, 10) - land);
    expect(Object.keys(result.dataVersions)).toEqual(["eez", "provinces", "land"]);
  });

  it("names a layer that leaves nothing, takes nothing, or is unknown", async () => {
    await expectFailure(
      (await within("west")).analyze(point(0, 0)),
      "INVALID_CONFIG",
      /"provinces" in intersect/,
    );
    const idle = await within("West", { propertyFilter: { property: "knid", values: [1] } });
    expect((await idle.analyze(box(176, 0, 177, 1))).warnings.join()).toMatch(
      /"land" in subtract.*nothing is taken/,
    );
    expect((await within("West", { datasourceId: "lnad" })).warnings.join()).toMatch(/"lnad"/);
  });
});

describe("replicates", () => {
  const judge = async (replicates, ...members) => {
    const project = await load(
      { reef: [feature(box(-179.9, -60, 0, 60)), feature(box(0, -60, 179.9, 60))] },
      [group("m", "areaOverlap", "reef", { objectiveId: "o" })],
      {
        objectives: [objective({ replicates })],
      },
    );
    return (
      await project.analyze(
        planOf(...members.map(([shape, level = FULL], i) => sketchAt(`${i}`, shape, level))),
      )
    ).objectives[0];
  };

  it("joins members that touch, also at 180°, before it weighs them", async () => {
    const halves = [
      [box(179, 0, 180, 1)],
      [box(-180, 0, -179, 1)],
      [box(10, 0, 11, 1)],
      [box(11, 1, 12, 2)],
      [box(30, 0, 31, 1)],
    ];
    const result = await judge({ count: 2, minimum: 1.5 * boxArea(0, 0, 1, 1) }, ...halves);
    expect(result).toMatchObject({ met: true, replicates: { count: 2, met: true } });
    expectNear(
      result.replicates.largestGapMeters,
      distance(
        [halves[0], halves[1]].map(([s]) => feature(s)),
        [halves[2], halves[3]].map(([s]) => feature(s)),
      ),
    );
  });

  it("takes only levels that count, and says maybe", async () => {
    const members = [
      [box(0, 0, 1, 1)],
      [box(2, 0, 3, 1), "Partial"],
      [box(4, 0, 5, 1), "Open"],
      [box(0, 70, 1, 71)],
    ];
    expect(await judge({ count: 2 }, ...members)).toMatchObject({
      met: false,
      status: "maybe",
      shortfall: 0,
      replicates: { count: 1, largestGapMeters: 0 },
    });
    expect((await judge({ count: 3 }, ...members)).status).toBe("no");
    expect((await judge({ count: 2, spacingMeters: 1e5 }, ...members)).status).toBe("no");
  });

  it("has the largest gap of a spanning tree that is found by brute force", async () => {
    for (const [seed, spread] of [
      [1, 4],
      [2, 40],
      [3, 350],
    ]) {
      const next = random(seed);
      const shapes = Array.from({ length: 14 }, () =>
        polygon(star(next, 5 + next() * spread, next() * Math.min(spread, 50), 0.4, 6)),
      );
      const gaps = shapes.map((a) => shapes.map((b) => distance(a, b)));
      const joined = new Set([0]);
      const links = [];
      while (joined.size < shapes.length) {
        const pairs = [...joined].flatMap((i) =>
          gaps[i].flatMap((gap, k) => (joined.has(k) ? [] : [[gap, k]])),
        );
        const [gap, next] = pairs.sort(([a], [b]) => a - b)[0];
        joined.add(next);
        links.push(gap);
      }
      const { replicates } = await judge({ count: 1 }, ...shapes.map((shape) => [shape]));
      expect(replicates.count).toBe(1 + links.filter(Boolean).length);
      expectNear(replicates.largestGapMeters, Math.max(...links), 1e-9, 0.02);
    }
  });
});

describe("every measure at once", async () => {
  const next = random(4);
  const sites = Array.from({ length: 60 }, (_, n) =>
    feature(point(next() * 10, next() * 4), { n, kind: n % 7 }),
  );
  const depths = Array.from({ length: 8 }, () =>
    Array.from({ length: 20 }, () => Math.floor(next() * 90)),
  );
  const folder = await writeLayers(
    scratch,
    { sea: [feature(box(0, 0, 10, 4))], sites, depth: grid(depths, [0, 0, 10, 4]) },
    [
      group("depth", "statistics", "depth", { stats: ["mean", "median"], unit: "m" }),
      group("bands", "areaOverlap", "depth", { range: [0, 30], objectiveId: "o" }),
      group("near", "sumOverlap", "depth", { bufferMeters: 30_000 }),
      group("far", "distance", "sites"),
      group("list", "featureList", "sites", { bufferMeters: 10_000 }),
      group("kinds", "countOverlap", "sites", { distinctBy: "kind" }),
      group("route", "lengthOverlap", "sea"),
    ],
    { objectives: [objective({ replicates: { count: 2, spacingMeters: 1e6 } })] },
  );
  const members = [
    sketchAt("a", box(1, 1, 2, 2), FULL),
    sketchAt("b", box(1.5, 1.5, 3, 3), "Partial"),
    sketchAt("c", box(6, 1, 7, 5), FULL),
    sketchAt("d", line([4, 1], [5, 2]), "Open"),
  ];
  const plan = planOf(...members);
  const fresh = await (await loadProject(folder)).analyze(plan);

  it("is the same when it is spread over processes", async () => {
    const measureElsewhere = vi.fn(async (ids) =>
      JSON.parse(JSON.stringify(await (await loadProject(folder)).analyzePart(plan, {}, ids))),
    );
    expect(await (await loadProject(folder)).analyze(plan, { measureElsewhere })).toEqual(fresh);
    expect(measureElsewhere).toHaveBeenCalledTimes(3);
    expect(JSON.parse(JSON.stringify(fresh))).toStrictEqual(fresh);
  });

  it("buffers and searches again only for an edited member", async () => {
    const project = await loadProject(folder);
    await project.analyze(plan);
    vi.clearAllMocks();
    expect(await project.analyze(plan)).toEqual(fresh);
    expect([bufferZone, shortestLine].map((spy) => spy.mock.calls.length)).toEqual([0, 0]);
    const edited = planOf(...members.with(2, sketchAt("c", box(6, 1, 7.5, 3), FULL)));
    const result = await project.analyze(edited);
    // Two buffers; one distance, and one gap between replicates.
    expect([bufferZone, shortestLine].map((spy) => spy.mock.calls.length)).toEqual([2, 2]);
    expect(result).toEqual(await (await loadProject(folder)).analyze(edited));
  });

  it("has rows for a spreadsheet, for one plan and side by side", async () => {
    const project = await loadProject(folder);
    const reports = [
      { title: "A", analysis: fresh },
      { title: "B", analysis: await project.analyze(members[3]) },
    ];
    const records = ([head, ...rows]) => {
      for (const row of rows) expect(row).toHaveLength(head.length);
      return rows.map((row) => Object.fromEntries(head.map((name, i) => [name, row[i]])));
    };
    const one = records(resultRows(reports.slice(0, 1), project.metricGroups));
    const measured = one.filter(({ row }) => ["member", "plan", "level"].includes(row));
    expect(measured).toHaveLength(
      fresh.metrics.filter(({ metricId }) => !metricId.endsWith("Perc")).length,
    );
    for (const { row, metricId, sketchId: id, level, value } of measured)
      expect(value).toBe(valueIn(fresh, metricId, { id, level: row === "level" ? level : null }));
    const both = records(resultRows(reports, project.metricGroups));
    expect(both[0]).toMatchObject({
      metricId: "depthMean",
      unit: "m",
      "A: share": null,
      "B: value": valueIn(reports[1].analysis, "depthMean"),
    });
    expect(both.find(({ row }) => row === "replicates")).toMatchObject({
      target: 2,
      "A: value": 2,
      "A: met": "yes",
      "B: met": "no",
    });
  });

  it("stores its totals, apart from the plain ones", async () => {
    await (await loadProject(folder)).precalculate();
    const project = await loadProject(folder);
    vi.clearAllMocks();
    const stored = await project.analyze(plan);
    expect(bufferZone).toHaveBeenCalledTimes(2 * members.length);
    expect(stored).toEqual({
      ...fresh,
      classes: fresh.classes.map((one) => ({ ...one, totalSource: "precalc" })),
    });
    expect(await project.check()).toEqual([]);
    expect(await project.precalculate()).toMatchObject({ computed: 0 });
    const totalOf = (metricId, measure) =>
      project.getPrecalcMetrics(project.getMetricGroup(metricId), measure)[0].value;
    expect([totalOf("kinds", "count"), totalOf("bands", "area")]).toEqual([
      7,
      fresh.classes[0].total,
    ]);
    expect(
      project.precalc.find((row) => row.classId === "sites-total" && row.metricId === "count")
        .value,
    ).toBe(60);
  });
});

it.each([
  [{ type: "statistics", datasourceId: "sites" }, /valueProperty/],
  [{ type: "statistics", datasourceId: "depth", stats: ["meen"] }, /"meen".*Did you mean "mean"/],
  [{ type: "distance", datasourceId: "depth" }, /"depth" is a raster/],
  [{ range: [5, 1] }, /range.*lower below upper/],
  [{ bufferMeters: "5 km" }, /bufferMeters.*metres/],
])("refuses the settings %j", (settings, text) =>
  expectFailure(
    async () =>
      (
        await load({ sites: [], depth: grid([[1]], [0, 0, 1, 1]) }, [
          group("m", undefined, "depth", settings),
        ])
      ).analyze(box(0, 0, 1, 1)),
    "INVALID_CONFIG",
    text,
  ),
);

it("counts once a line or a point that lies where a large plan is divided", async () => {
  const tracks = [0.25, 0.5, 1, 2].map((x) => feature(line([x, 0.1], [x, 0.9])));
  const dives = [feature(point(1, 0.5), { v: 0 }), feature(point(1.23, 0.37), { v: 10 })];
  const project = await load({ tracks, dives }, [
    group("m", "lengthOverlap", "tracks"),
    group("v", "statistics", "dives", { valueProperty: "v" }),
  ]);
  const members = Array.from({ length: 40 }, (_, i) =>
    sketchAt(`${i}`, box(i * 0.07, 0, i * 0.07 + 0.1, 1)),
  );
  const result = await project.analyze(planOf(...members));
  expectNear(valueIn(result, "m"), 3.2 * DEGREE);
  expectNear(valueIn(result, "vMean"), 5);
});
