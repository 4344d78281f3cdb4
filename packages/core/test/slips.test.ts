// What lies on a shared border counts once, and a slip in a plan or its settings is said aloud.
import { describe, expect, it } from "vitest";
import { prepareFeatures } from "../src/index.js";
import { expectNear } from "./support/expect.js";
import { scratchFolder } from "./support/files.js";
import { grid, group, loadLayers, valueIn } from "./support/layers.js";
import {
  box,
  collection,
  feature,
  line,
  point,
  polygon,
  RADIANS,
  RADIUS,
} from "./support/shapes.js";

const scratch = scratchFolder();
const DEGREE = RADIUS * RADIANS;
const at = (geometry, designation?) => feature(geometry, { designation });
const objectives = (more = {}) => [
  {
    objectiveId: "o",
    shortDesc: "O",
    target: 0.3,
    countsToward: { A: "yes", B: "yes", C: "no", "Fully Protected Area": "yes" },
    ...more,
  },
];

describe("on a shared border", () => {
  it("a line counts once toward an objective, and once across 180°", async () => {
    const cables = [line([1, 0], [1, 1]), line([180, 0], [180, 1]), line([50, 0], [50, 3])].map(
      (one) => feature(one),
    );
    const metrics = [group("km", "lengthOverlap", "cables", { objectiveId: "o" })];
    const project = await loadLayers(scratch, { cables }, metrics, { objectives: objectives() });
    const levels = collection([
      at(box(0, 0, 1, 1), "A"),
      at(box(1, 0, 2, 1), "B"),
      at(box(9, 0, 10, 1), "C"),
    ]);
    expect((await project.analyze(levels)).objectives).toMatchObject([
      { share: expect.closeTo(0.2, 9), met: false },
    ]);
    const sides = collection([at(box(179, 0, 180, 1)), at(box(-180, 0, -179, 1))]);
    expectNear(valueIn(await project.analyze(sides), "km"), DEGREE);
  });

  it("a value weighs once in a mean", async () => {
    const ring = Array.from({ length: 64 }, (_, i) => [
      Math.cos((i * Math.PI) / 32) / 2,
      Math.sin((i * Math.PI) / 32) / 2,
    ]);
    const disc = prepareFeatures([feature(polygon(ring), { v: 10 })], { maxVertices: 24 }).features;
    expect(disc.length).toBeGreaterThan(1);
    const layers = {
      ground: [...disc, feature(box(-1, 0.5, 1, 1.5), { v: 0 })],
      sites: [feature(point(180, 0.5), { v: 10 }), feature(point(179.5, 0.5), { v: 0 })],
    };
    const metrics = Object.keys(layers).map((id) =>
      group(id, "statistics", id, { valueProperty: "v" }),
    );
    const project = await loadLayers(scratch, layers, metrics);
    const meanOf = async (id, ...shapes) =>
      valueIn(await project.analyze(collection(shapes.map((one) => at(one)))), `${id}Mean`);
    expectNear(await meanOf("ground", line([0, -1], [0, 2])), 5);
    expectNear(await meanOf("sites", box(179, 0, 180, 1), box(-180, 0, -179, 1)), 5);
    expectNear(await meanOf("sites", box(179, 0, 180, 1), point(179.5, 0.5)), 5);
  });
});

describe("a warning", () => {
  const reefs = [
    feature(box(0, 0, 1, 1), { v: 3, kind: "West" }),
    feature(box(1, 0, 2, 1), { v: "NA", kind: "East" }),
  ];
  const [west, east] = [box(0, 0, 1, 1), box(1, 0, 2, 1)];
  const twins = ["1", "2"].map((classId) => ({ classId, display: classId }));
  const geographies = [
    {
      geographyId: "g",
      datasourceId: "reefs",
      display: "G",
      propertyFilter: { property: "kind", values: ["West", "east"] },
    },
  ];

  it.each([
    [/though the collection is "C"/, { plan: collection([at(west)], { designation: "C" }) }],
    [/"designaton"/, { plan: collection([at(west), feature(east, { designaton: "C" })]) }],
    [/"designaton"/, { plan: collection([collection([at(west)], { designaton: "C" })]) }],
    [
      /"1" and "2" measure the same thing.*categorical/,
      { settings: { datasourceId: "cells", classes: twins } },
    ],
    [/"1" and "2" measure the same thing.*classKey/, { settings: { classes: twins } }],
    [/sumProperty has no effect/, { settings: { sumProperty: "v" } }],
    [/bufferKm.*"bufferMeters"/, { settings: { bufferKm: 5 } }],
    [/replicates.*belongs on an objective/, { settings: { replicates: { count: 2 } } }],
    [/spacing .*"spacingMeters"/, { objective: { replicates: { count: 1, spacing: 9 } } }],
    [
      /no value for "v", and are in no range/,
      { settings: { valueProperty: "v", range: [0, null] } },
    ],
    [
      /1 of 2 features have no value for "v"/,
      { settings: { type: "sumOverlap", sumProperty: "v" } },
    ],
    [/covers only/, { settings: { type: "statistics", valueProperty: "v" } }],
    [/whose kind is "east"/, { more: { geographies } }],
  ])("matches %s", async (message, { plan = at(box(0, 0, 2, 1)), settings, objective, more }) => {
    const layers = {
      reefs,
      sea: [feature(box(0, 0, 40, 40))],
      cells: grid([[1, 2]], [0, 0, 2, 1]),
    };
    const metrics = [group("g", "areaOverlap", "reefs", settings)];
    const project = await loadLayers(scratch, layers, metrics, {
      objectives: objectives(objective),
      ...more,
    });
    expect((await project.analyze(plan)).warnings).toContainEqual(expect.stringMatching(message));
  });
});
