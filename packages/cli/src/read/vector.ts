/** Reads any vector format as features in WGS 84. */
import { readFile } from "node:fs/promises";
import { GpError } from "@gp/core";
import { openVector, readSketch } from "@gp/core/node";
import type { Feature, Geometry } from "geojson";
import { type Dataset, Gdal } from "./gdal.js";
import { readWithGdal } from "./gdal-vector.js";
import { Ambiguity, askForCrs, type Workplace } from "./options.js";
import { checkPlacement, swapAxes } from "./placement.js";
import { MAX_VECTOR_BYTES, type Source, tooLarge } from "./source.js";

export interface Layer {
  features: Feature<Geometry | null>[];
  /** Set for a format that can hold several. */
  layerName?: string;
  /** For GeoJSON, all of it: a collection's own properties matter in a sketch. */
  document?: Awaited<ReturnType<typeof readSketch>>;
  /** True for FlatGeobuf in WGS 84 with an index. */
  isIndexed?: boolean;
  /** Features that the reader has already left out for having no geometry. */
  skipped?: number;
}

async function readGeoJson(
  input: string | Uint8Array,
  crs: string | undefined,
  source: Source,
  work: Workplace,
): Promise<Layer> {
  const bytes = typeof input === "string" ? await readFile(input) : input;
  const file = new File([bytes as BlobPart], source.name);
  const document = await readSketch(file, {
    crs,
    encoding: source.options.encoding,
    onWarning: work.warn,
  });
  if (document.type === "FeatureCollection") return { document, features: document.features ?? [] };
  return {
    document,
    features: [
      document.type === "Feature"
        ? document
        : { type: "Feature", properties: {}, geometry: document },
    ],
  };
}

async function readFlatGeobuf({ path, options }: Source): Promise<Layer> {
  const file = await openVector(path, { crs: options.crs });
  let skipped = 0;
  const onWarning = (message: string): void => {
    skipped = Number(/skipped (\d+) [^:]*$/.exec(message)?.[1]);
  };
  return { features: await file.features({ onWarning }), isIndexed: file.isIndexed, skipped };
}

/** Each reader loads only when its format is met. */
async function readFormat(
  source: Source,
  work: Workplace,
  dataset: Dataset | undefined,
): Promise<Layer> {
  switch (source.format) {
    case "geojson":
      return readGeoJson(source.path, source.options.crs, source, work);
    case "flatgeobuf":
      return readFlatGeobuf(source);
    case "kml":
      return (await import("./kml.js")).readKml(source, work);
    case "shapefile":
      return (await import("./shapefile.js")).readShapefile(source, work);
    case "csv": {
      const { features, crs: named } = (await import("./csv.js")).readCsv(source, work);
      if (source.options.swapAxes) swapAxes(features);
      const crs = source.options.crs ?? named;
      if (crs === undefined) return { features };
      const json = Buffer.from(JSON.stringify({ type: "FeatureCollection", features }));
      return {
        features: (await readGeoJson(json, crs, { ...source, options: {} }, work)).features,
      };
    }
    default: {
      const opened =
        dataset ?? (await (await Gdal.start(work.scratch)).open(source.path, source.name));
      return readWithGdal(opened, source, work);
    }
  }
}

/** The library's remedies name its options. Here they are flags. */
function withFlags(error: unknown): unknown {
  if (!(error instanceof GpError)) return error;
  const cause = error.message.replace(/\. [^.]*\.$/, ".");
  if (error.code === "UNKNOWN_CRS" || error.code === "PROJECTION_FAILED") return askForCrs(cause);
  if (error.code !== "UNKNOWN_ENCODING") return error;
  return new Ambiguity(
    `${cause} Name it with --encoding, such as windows-1251, shift_jis or gbk.`,
    { option: "encoding", prompt: "Code page (such as windows-1252)" },
  );
}

/** `dataset` is the source, if GDAL has opened it already. */
export async function readVector(
  source: Source,
  work: Workplace,
  dataset?: Dataset,
): Promise<Layer> {
  if (source.bytes > MAX_VECTOR_BYTES) throw tooLarge(source.name, source.bytes, MAX_VECTOR_BYTES);
  work.report({ done: 0, total: 1, label: "Reading" });
  const layer = await readFormat(source, work, dataset).catch((error: unknown) => {
    throw withFlags(error);
  });
  const { swapAxes: isSwapped } = source.options;
  if (isSwapped && source.format !== "csv") swapAxes(layer.features);
  checkPlacement(layer.features, source.name, work.projectBox, isSwapped !== undefined);
  return layer;
}
