/** An invented sea across 180°, with every kind of measure. */
import {
  encodeCog,
  type Project,
  projectReport,
  type ReportData,
  rasterFromArray,
  type SketchInput,
} from "@gp/core";
import { area, collection, projectOf } from "./example.js";

const point = (lon: number, lat: number, properties: object) => ({
  type: "Feature",
  properties,
  geometry: { type: "Point", coordinates: [lon, lat] },
});
const only = (display: string) => [{ classId: "all", display }];
const habitats = {
  datasourceId: "sea",
  classKey: "kind",
  classes: ["Reef", "Sand"].map((classId) => ({ classId, display: classId })),
};

const GROUPS = [
  {
    metricId: "depth",
    display: "Depth",
    type: "statistics",
    datasourceId: "depth",
    stats: ["min", "mean", "max"],
    unit: "m",
    classes: only("Sea floor"),
  },
  {
    metricId: "bands",
    display: "Depth bands",
    type: "areaOverlap",
    datasourceId: "depth",
    classes: [
      { classId: "shallow", display: "To 100 m", range: [-100, null] },
      { classId: "middle", display: "100 to 1,000 m", range: [-1000, -100] },
      { classId: "deep", display: "Below 1,000 m", range: [null, -1000] },
    ],
  },
  {
    metricId: "ports",
    display: "Distance to port",
    type: "distance",
    datasourceId: "ports",
    properties: ["name"],
    classes: only("Ports"),
  },
  {
    metricId: "wrecks",
    display: "Wrecks",
    type: "featureList",
    datasourceId: "wrecks",
    properties: ["name", "flag"],
    maxFeatures: 2,
    classes: only("Known wrecks"),
  },
  {
    metricId: "flags",
    display: "Flags of wrecks",
    type: "countOverlap",
    datasourceId: "wrecks",
    distinctBy: "flag",
    classes: only("Flags"),
  },
  {
    metricId: "nearby",
    display: "Ports nearby",
    type: "countOverlap",
    datasourceId: "ports",
    bufferMeters: 70_000,
    classes: only("Ports"),
  },
  { metricId: "cable", display: "What a cable crosses", type: "lengthOverlap", ...habitats },
  {
    metricId: "habitat",
    display: "Habitats",
    type: "areaOverlap",
    objectiveId: "network",
    ...habitats,
  },
];

async function project(): Promise<Project> {
  const values = Float32Array.of(-10, -50, -150, -400, -900, -2000);
  const vector = (datasourceId: string) => ({
    datasourceId,
    geo_type: "vector",
    formats: ["json"],
  });
  return projectOf({
    "project/datasources.json": [
      { ...vector("sea"), classKeys: ["kind"] },
      vector("ports"),
      vector("wrecks"),
      {
        datasourceId: "depth",
        geo_type: "raster",
        formats: ["tif"],
        measurementType: "quantitative",
        band: 1,
      },
    ],
    "project/geographies.json": [{ geographyId: "sea", datasourceId: "sea", display: "The sea" }],
    "project/objectives.json": [
      {
        objectiveId: "network",
        shortDesc: "Protect 20% of each habitat, twice",
        target: 0.2,
        countsToward: { Full: "yes" },
        replicates: { count: 2, minimum: 1e9, spacingMeters: 200_000 },
      },
    ],
    "project/metrics.json": GROUPS,
    "data/dist/sea.json": collection([
      area(178, 180, { kind: "Reef" }),
      area(180, 184, { kind: "Sand" }),
    ]),
    "data/dist/ports.json": collection([
      point(178.5, 1, { name: "West Harbour" }),
      point(-176.2, 1, { name: "East Quay" }),
    ]),
    "data/dist/wrecks.json": collection(
      [
        [179.2, "Albatross", "FJ"],
        [179.6, "Bonito", "NZ"],
        [-179.8, "Curlew", "FJ"],
        [-177.5, "Dolphin", "FJ"],
        [-176.5, "Egret", "TO"],
      ].map(([lon, name, flag]) => point(lon as number, 1, { name, flag })),
    ),
    "data/dist/depth.tif": await encodeCog(
      rasterFromArray({ values, width: 6, height: 1, bbox: [178, 0, 184, 2] }),
    ),
  });
}

const designation = "Full";
const SKETCHES = {
  network: collection(
    [
      area(179, 180.5, { id: "a", name: "Date line", designation }),
      area(182, 183, { id: "b", name: "East bank", designation }),
    ],
    { id: "plan", name: "Network" },
  ),
  park: area(180.6, 181.6, { id: "park", name: "One park", designation }),
  cable: {
    type: "Feature",
    properties: { id: "cable", name: "Cable", designation },
    geometry: {
      type: "LineString",
      coordinates: [
        [179, 1],
        [182, 1],
      ],
    },
  },
};

export interface Wanted {
  plans?: (keyof typeof SKETCHES)[];
  metricIds?: string[];
}

/** Real results, worked out in the page. */
export async function measuredReports({
  plans = ["network"],
  metricIds,
}: Wanted = {}): Promise<ReportData[]> {
  const loaded = await project();
  return Promise.all(
    plans.map((name) => projectReport(loaded, SKETCHES[name] as SketchInput, { metricIds })),
  );
}
