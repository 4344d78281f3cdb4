import { resolve } from "node:path";
import { type Datasource, GpError } from "@gp/core";
import { loadProject } from "@gp/core/node";
import { isUrl } from "gp-internal/files";
import {
  type CallOptions,
  type ConvertOptions,
  EXTRA_FORMATS,
  type VectorFormat,
} from "../options.js";
import { type ImportOptions, type ImportResult, importData } from "./import-data.js";
import { IMPORT_FORMAT } from "./register.js";

/** The source and the options with which a datasource was imported, by gp or by SeaSketch's tools. */
function importOf(
  datasource: Datasource,
  project: string,
): { files: string[]; options: ImportOptions } {
  const { datasourceId: id, src, formats = [] } = datasource;
  if (!src || (isUrl(src.trim()) && !datasource.importOptions)) {
    throw new GpError(
      "INVALID_CONFIG",
      `The datasource ${JSON.stringify(id)} has no src file to import again. Use gp data:import with \`replace\`.`,
    );
  }
  const {
    formatVersion = 1,
    files: others = [],
    ...reading
  } = (datasource.importOptions ?? {}) as ConvertOptions & {
    formatVersion?: number;
    files?: string[];
  };
  if (!(formatVersion <= IMPORT_FORMAT)) {
    throw new GpError(
      "UNSUPPORTED_FORMAT",
      `The datasource ${JSON.stringify(id)} was imported by a newer gp (format ${formatVersion}). Upgrade gp.`,
    );
  }
  const files = [src.trim(), ...others].map((file) =>
    isUrl(file) ? file : resolve(project, file.replaceAll("\\", "/")),
  );
  const common = { ...reading, id, replace: true, metricGroup: false };
  if (datasource.geo_type === "raster") {
    return {
      files,
      options: {
        ...common,
        band: datasource.band || 1,
        nodata: datasource.noDataValue ?? undefined,
        type: datasource.measurementType,
      },
    };
  }
  const { layerName, classKeys, propertiesToKeep } = datasource;
  const format = formats.filter((name): name is VectorFormat =>
    EXTRA_FORMATS.includes(name as VectorFormat),
  );
  // SeaSketch's tools give every source a layerName, though few formats have layers to choose from.
  const layer =
    reading.layer ?? (/\.(gpkg|gdb|sqlite)\/?$/i.test(files[0]) ? layerName : undefined);
  return {
    files,
    options: {
      ...common,
      layer,
      classKey: classKeys,
      keep: propertiesToKeep?.length ? propertiesToKeep : undefined,
      format,
    },
  };
}

/**
 * Imports a datasource again from its `src`, with the options of its last import and any given here.
 *
 * @example
 * await reimportData("fiji", "habitats");
 */
export async function reimportData(
  folder: string,
  id: string,
  options: ConvertOptions & CallOptions = {},
): Promise<ImportResult> {
  const last = importOf((await loadProject(folder)).getDatasourceById(id), folder);
  return importData(folder, last.files, { ...last.options, ...options });
}
