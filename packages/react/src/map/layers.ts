/** A project's data, as the workbench's map needs it. */
import { boundingBox, type FeatureCollection, type Project, sampleRaster } from "@gp/core";
import type { LayerInfo, LayerPicture, WorkbenchInfo } from "./types.js";

/** Not a power of two, which MapLibre draws black. */
const PICTURE_SIZE = 500;
const MAX_FEATURES = 50_000;
const MAX_LATITUDE = 85;

/** Degrees around data that is not a boundary, which may be a single point. */
const MARGIN = 0.5;

/** The data that shows where the project is: its boundary, or else its first local layer. */
function anchorOf({ geographies, datasources }: Project): string | undefined {
  return (geographies[0] ?? datasources.find(({ geo_type, url }) => geo_type === "vector" && !url))
    ?.datasourceId;
}

async function boxOf(project: Project): Promise<number[]> {
  const anchor = project.basic.bbox ? undefined : anchorOf(project);
  const found = anchor
    ? boundingBox(await (await project.openVector(anchor)).features())
    : undefined;
  const [west, south, east, north] = project.basic.bbox ?? found ?? [-180, -90, 180, 90];
  const margin = found && project.geographies.length === 0 ? MARGIN : 0;
  return [
    west - margin,
    Math.max(south - margin, -MAX_LATITUDE),
    Math.min((east < west ? east + 360 : east) + margin, west - margin + 360),
    Math.min(north + margin, MAX_LATITUDE),
  ];
}

export async function describeProject(
  project: Project,
  languages: string[],
): Promise<WorkbenchInfo> {
  const { protection } = project;
  const classes = project.metricGroups.flatMap((group) =>
    group.classes.flatMap((own) => [
      { ...own, ...group },
      { ...group, ...own },
    ]),
  );
  const layers = project.datasources.map((datasource): LayerInfo => {
    const { datasourceId, metadata } = datasource;
    const layerIds = classes.flatMap((one) =>
      one.datasourceId === datasourceId && one.layerId ? [String(one.layerId)] : [],
    );
    return {
      datasourceId,
      name: String(metadata?.name ?? datasourceId),
      layerIds: layerIds.length > 0 ? [...new Set(layerIds)] : [datasourceId],
      classKey: datasource.geo_type === "vector" ? datasource.classKeys?.[0] : undefined,
      classIds: [
        ...new Set(
          classes.flatMap((one) => (one.datasourceId === datasourceId ? one.classId : [])),
        ),
      ],
      isVisible: [
        anchorOf(project),
        project.basic.preprocessing?.landDatasourceId ?? "land",
      ].includes(datasourceId),
    };
  });
  const levels = [...new Set([...protection.levels, protection.defaultLevel])];
  return { bbox: await boxOf(project), layers, attribute: protection.attribute, levels, languages };
}

export async function readLayer(
  project: Project,
  id: string,
): Promise<FeatureCollection | LayerPicture> {
  const bbox = await boxOf(project);
  const datasource = project.getDatasourceById(id);
  if (datasource.geo_type === "vector") {
    const query = { bbox, propertyFilter: datasource.propertyFilter, limit: MAX_FEATURES };
    return {
      type: "FeatureCollection",
      features: await (await project.openVector(id)).features(query),
    };
  }
  const steps = (from: number, to: number): number[] =>
    Array.from({ length: PICTURE_SIZE }, (_, i) => from + ((i + 0.5) * (to - from)) / PICTURE_SIZE);
  const [bottom, top] = [bbox[1], bbox[3]].map((lat) =>
    Math.asinh(Math.tan((lat * Math.PI) / 180)),
  );
  const latitudes = steps(top, bottom).map((y) => (Math.atan(Math.sinh(y)) * 180) / Math.PI);
  const raster = await project.openRaster(id);
  const band = raster.bandCount > 1 ? datasource.band || 1 : 1;
  return {
    size: PICTURE_SIZE,
    values: Array.from(await sampleRaster(raster, steps(bbox[0], bbox[2]), latitudes, { band })),
  };
}
