import { encodeCog, rasterFromArray } from "../../src/index.js";
import { loadProject } from "../../src/node/index.js";
import { writeProject } from "./project.js";
import { collection } from "./shapes.js";

/** A raster whose rows run from north to south. Other keys go to its datasource. */
export const grid = (rows, bbox, { crs, ...settings } = {}) => ({ rows, bbox, crs, settings });

/** A metric group with one class, "all", unless it is given others. */
export const group = (metricId, type, datasourceId, more = {}) => ({
  metricId,
  type,
  datasourceId,
  classes: [{ classId: "all", display: "All" }],
  ...more,
});

/** Writes a project of some layers: lists of features, or grids. One named "sea" is the geography. */
export async function writeLayers(scratch, layers, metrics, more = {}) {
  const files = {
    "project/datasources.json": [],
    "project/geographies.json": layers.sea
      ? [{ geographyId: "sea", datasourceId: "sea", display: "The sea" }]
      : [],
    "project/metrics.json": metrics,
    "project/objectives.json": [],
  };
  for (const [datasourceId, layer] of Object.entries(layers)) {
    const { rows, bbox, crs, settings } = layer;
    const geo_type = rows ? "raster" : "vector";
    files["project/datasources.json"].push({ datasourceId, geo_type, ...settings });
    if (!rows) files[`data/dist/${datasourceId}.json`] = collection(layer);
    else {
      const size = { width: rows[0].length, height: rows.length };
      const values = Float64Array.from(rows.flat());
      files[`data/dist/${datasourceId}.tif`] =
        layer.tiff ?? (await encodeCog(rasterFromArray({ values, ...size, bbox, crs })));
    }
  }
  for (const [name, content] of Object.entries(more)) files[`project/${name}.json`] = content;
  return writeProject(scratch, (own) => Object.assign(own, files));
}

export const loadLayers = async (...args) => loadProject(await writeLayers(...args));

/** A metric's value, or undefined if it has no row. */
export const valueIn = (
  { metrics, sketch },
  metricId,
  { classId = "all", id = sketch.id, level = null } = {},
) =>
  metrics.find(
    (one) =>
      one.metricId === metricId &&
      one.classId === classId &&
      one.sketchId === id &&
      one.groupId === level,
  )?.value;
