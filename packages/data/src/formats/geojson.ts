/** GeoJSON, whole or with a feature on each line, and the other formats that a .json file may hold. */
import { decodeText, GpError, type SketchInput, type TextOptions } from "@gp/core";
import {
  checkGeoJson,
  isRecord,
  listFeatures,
  parseExactJson,
  quoteLongs,
  readAll,
  toSource,
} from "@gp/core/internal";
import {
  inputOf,
  MAX_VECTOR_BYTES,
  type Source,
  tooLarge,
  type Workplace,
} from "../source/source.js";
import { esriLayers, isEsriJson } from "./esri-json.js";
import type { Format, VectorLayer } from "./format.js";
import { topoJsonLayers } from "./topojson.js";

const ENDINGS = [".geojson", ".geojsonl", ".geojsons", ".geojsonseq", ".topojson", ".esrijson"];
const OTHER_ENDINGS = [".json", ".pjson", ".jsonl", ".ndjson", ".geojsonld"];
/** RFC 8142 starts each record with this, and then a record may take several lines. */
const RECORD_START = "\x1e";

/** The records as one collection, or undefined if the text is not a series of records. */
function parseRecords(text: string, name: string): unknown {
  const isMarked = text.includes(RECORD_START);
  const records: ReturnType<typeof checkGeoJson>[] = [];
  for (const [i, record] of text.split(isMarked ? RECORD_START : /\r\n|\r|\n/).entries()) {
    if (record.trim() === "") continue;
    const where = `${isMarked ? `Record ${i}` : `Line ${i + 1}`} of ${name}`;
    let json: unknown;
    try {
      json = JSON.parse(quoteLongs(record.trim().replace(/,$/, "")));
    } catch (cause) {
      if (records.length === 0) return undefined;
      throw new GpError(
        "INVALID_JSON",
        `${where} is not valid JSON: it may be cut short. Correct it there, or export the file again.`,
        { cause },
      );
    }
    records.push(checkGeoJson(json, where));
    if (records[0].crs !== records[records.length - 1].crs)
      throw new GpError(
        "UNSUPPORTED_FORMAT",
        `${where} is in another coordinate system than the first. Export them all in one.`,
      );
  }
  if (records.length === 0) return undefined;
  const features = records.flatMap(({ json }) => listFeatures(json));
  return { type: "FeatureCollection", features, crs: records[0].crs };
}

async function parse(source: Source, work: Workplace): Promise<unknown> {
  const { name, bytes: size } = source;
  if (size > MAX_VECTOR_BYTES) throw tooLarge(name, size, MAX_VECTOR_BYTES);
  const bytes = await readAll(toSource(await inputOf(source), {}));
  const options: TextOptions = { encoding: source.options.encoding };
  try {
    return parseExactJson(bytes, name, { ...options, onWarning: work.warn });
  } catch (error) {
    const records = parseRecords(decodeText(bytes, name, options), name);
    if (records) return records;
    throw error;
  }
}

/** A server's answer that was saved as a file may be only its first page. */
function isOnePage(json: unknown): boolean {
  if (!isRecord(json) || !Array.isArray(json.features)) return false;
  const { exceededTransferLimit, properties, numberMatched, features } = json;
  return (
    exceededTransferLimit === true ||
    (isRecord(properties) && properties.exceededTransferLimit === true) ||
    Number(numberMatched) > features.length
  );
}

function geoJsonLayer(parsed: unknown, { name, options }: Source): VectorLayer {
  const { json, crs } = checkGeoJson(parsed, name);
  const own = typeof crs === "number" ? `EPSG:${crs}` : crs;
  return {
    kind: "vector",
    details: () => ({ crs: own ?? "EPSG:4326" }),
    read: () => ({
      document: json as SketchInput,
      features: listFeatures(json),
      crs: options.crs ?? own,
    }),
  };
}

export const geoJson: Format = {
  name: "GeoJSON, TopoJSON or Esri JSON",
  endings: ENDINGS,
  recognises: ({ ending }) => ENDINGS.includes(ending) || OTHER_ENDINGS.includes(ending),
  async layers(source, work) {
    const json = await parse(source, work);
    if (isOnePage(json))
      work.warn(
        `${source.name} is one page of a server's answer, and more features matched. Import the layer's URL to get them all.`,
      );
    if (isRecord(json) && json.type === "Topology") return topoJsonLayers(json, source);
    return isEsriJson(json) ? esriLayers(json, source) : [geoJsonLayer(json, source)];
  },
};
