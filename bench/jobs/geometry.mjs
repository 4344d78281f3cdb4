// Union, repair, distance and buffer beside GEOS, and an edit among members that overlap.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { generated } from "../data/index.mjs";
import { importedProject } from "../data/projects.mjs";
import { clusteredMembers, coastalSketches, crowdedShapes } from "../data/vectors.mjs";
import { readFeatures, shifted } from "../support/inputs.mjs";
import { loadInternal } from "../support/internal.mjs";

const earth = "wgs84";

const crowdedData = () =>
  generated("crowded", (folder) => {
    for (const [name, features] of Object.entries(crowdedShapes()))
      writeFileSync(join(folder, `${name}.json`), JSON.stringify(features));
  });

const geos = (job, ...args) => ({
  id: `shapely-${job}-${args[0]}`,
  name: "GEOS by Shapely",
  python: ["geometry.py", job, ...args],
  needs: "shapely, osgeo, pyproj",
});

const union = (shapes, name) => ({
  id: `vector-union-${shapes}`,
  name,
  data: crowdedData,
  async load(folder) {
    const { area, union: unite } = await import("@gp/core");
    const features = JSON.parse(readFileSync(join(folder, `${shapes}.json`), "utf8"));
    return { timed: () => unite(features), answer: (result) => [area(result)] };
  },
});

const unionJob = (title, shapes) => ({
  title: `Union of 1,000 ${title}, cold`,
  ours: union(shapes),
  peer: { ...geos("union", shapes), data: crowdedData },
  faster: 1,
  tolerance: 1e-9,
});

const REPAIR_JOBS = [
  {
    title: "Repair of a scribble of 2,000 vertices and 2,566 crossings, cold",
    ours: union("scribble"),
    peer: { ...geos("repair", "scribble"), name: "GEOS's `make_valid`", data: crowdedData },
    faster: 1,
    // GEOS leaves out what a ring winds around twice, and gp keeps it.
    tolerance: null,
  },
  {
    title: "Growth: the same with 464,732 crossings",
    ours: union("densest-scribble"),
    peer: union("dense-scribble", "59,871"),
    // A quarter more than in step with the crossings.
    atMost: 9.7,
    tolerance: null,
  },
];

/** Each sketch is read from GeoJSON and prepared within the time. */
const distances = {
  id: "vector-distance",
  async load(folder) {
    const modules = ["geodesic/cluster", "geodesic/nearest", "geojson", "zone", "earth"];
    const { indexFigures, indexZone, shortestLine, readFigure, zoneOfFigure, WGS84 } =
      Object.assign(
        {},
        ...(await Promise.all(modules.map((name) => loadInternal(`geometry/${name}.ts`)))),
      );
    const land = indexFigures((await readFeatures(folder, "norway-land")).map(readFigure), WGS84);
    const sketches = coastalSketches();
    const timed = () =>
      sketches.map(
        (sketch) => shortestLine(indexZone(zoneOfFigure(readFigure(sketch)), WGS84), land).metres,
      );
    for (let round = 0; round < 20; round++) timed();
    return { timed, answer: (metres) => [metres.reduce((a, b) => a + b)] };
  },
};

const distancePeer = (job, name) => ({
  ...geos(job, "norway-land", JSON.stringify(coastalSketches())),
  name,
});

// GEOS measures on a flat map, which the tolerances here and below allow for.
const DISTANCE_JOBS = [
  {
    title: "Distance from each of 200 sketches to `norway-land`, warm",
    peer: distancePeer("distance", "GEOS with an index of the features"),
    faster: 5,
  },
  {
    title: "The same",
    peer: distancePeer("stretches", "GEOS with the coast cut up for its index"),
    faster: 1,
  },
].map((job) => ({ ...job, ours: distances, tolerance: 0.01 }));

const bufferJob = {
  title: "`buffer` of `norway-land` by 5 km, to within 5 m, cold",
  atMost: 2,
  tolerance: 0.01,
  peer: geos("buffer", "norway-land"),
  ours: {
    id: "vector-buffer",
    async load(folder) {
      const { area, buffer } = await import("@gp/core");
      const land = await readFeatures(folder, "norway-land");
      return { timed: () => buffer(land, 5000, { earth }), answer: (result) => [area(result)] };
    },
  },
};

const [MEMBERS, EDITS] = [100, 33];

/** Both sides end on the same plan. `planAt` gives the one that is some steps before it. */
const cluster = (id, name, planAt) => ({
  id: `project-cluster-${id}`,
  name,
  data: importedProject,
  async load(folder) {
    const { loadProject } = await import("@gp/core/node");
    const [project, plan] = [await loadProject(folder), clusteredMembers(MEMBERS, 200)];
    const analyze = (one) => project.analyze(one, { metricIds: ["azores-fishing-zones", "value"] });
    for (let round = 1; round <= 5; round++) await analyze(shifted(plan, 0.0001 + 0.002 * round));
    await analyze(planAt(plan, EDITS));
    const plans = Array.from({ length: EDITS }, (_, i) => planAt(plan, EDITS - 1 - i));
    return {
      async timed() {
        let analysis;
        for (const edited of plans) analysis = await analyze(edited);
        return analysis;
      },
      cost: (_, amount) => ({ amount: amount / EDITS }),
      answer: ({ metrics }) => metrics.map(({ value }) => value),
    };
  },
});

const editJob = {
  title: "A cluster of 100 overlapping members with one edited, warm",
  ours: cluster("one", "", (plan, steps) => ({
    ...plan,
    features: plan.features.map((member, i) =>
      i % 3 === 0 && i < 3 * steps ? shifted(member, 0.01) : member,
    ),
  })),
  peer: cluster("all", "All of them new, data warm", (plan, steps) =>
    shifted(plan, 0.0003 * steps),
  ),
  atMost: 0.2,
};

export const GEOMETRY_JOBS = [
  unionJob("overlapping circles", "circles"),
  unionJob("near-copies", "near-copies"),
  ...REPAIR_JOBS,
  ...DISTANCE_JOBS,
  bufferJob,
  editJob,
];
