import {
  loadProject,
  type Project,
  projectReport,
  type ReportData,
  type SketchInput,
} from "@gp/core";

export const area = (west: number, east: number, properties: object) => ({
  type: "Feature",
  properties,
  geometry: {
    type: "Polygon",
    coordinates: [
      [
        [west, 0],
        [east, 0],
        [east, 2],
        [west, 2],
        [west, 0],
      ],
    ],
  },
});
export const collection = (features: object[], properties = {}) => ({
  type: "FeatureCollection",
  properties,
  features,
});

/** An invented sea with two habitats. */
const FILES: Record<string, unknown> = {
  "project/datasources.json": [
    { datasourceId: "sea", geo_type: "vector", formats: ["json"], classKeys: ["kind"] },
  ],
  "project/geographies.json": [{ geographyId: "sea", datasourceId: "sea", display: "The sea" }],
  "project/objectives.json": [
    {
      objectiveId: "third",
      shortDesc: "Protect 30% of each habitat",
      target: 0.3,
      countsToward: { Full: "yes", Partial: "maybe" },
    },
  ],
  "project/metrics.json": [
    {
      metricId: "habitat",
      display: "Habitats",
      type: "areaOverlap",
      datasourceId: "sea",
      classKey: "kind",
      objectiveId: "third",
      classes: ["Reef", "Sand"].map((classId) => ({ classId, display: classId, layerId: classId })),
    },
  ],
  "data/dist/sea.json": collection([area(0, 2, { kind: "Reef" }), area(2, 6, { kind: "Sand" })]),
};

/** A project whose files, by path, are JSON or bytes. */
export function projectOf(files: Record<string, unknown>): Promise<Project> {
  const fetch = async (url: unknown): Promise<Response> => {
    const file = files[new URL(String(url)).pathname.slice(1)];
    if (file instanceof Uint8Array) return new Response(file.slice());
    return file ? Response.json(file) : new Response(null, { status: 404 });
  };
  return loadProject("https://example.invalid/", { fetch });
}

/** Real results, worked out in the page. */
export async function exampleReport(): Promise<ReportData> {
  const members = [
    area(1, 2.5, { id: "a", name: "West bank", designation: "Full" }),
    area(4, 5, { id: "b", name: "East bank", designation: "Partial" }),
  ];
  const plan = collection(members, { id: "plan", name: "Example plan" }) as SketchInput;
  return projectReport(await projectOf(FILES), plan);
}
