import { copyFileSync, mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { decodeText, GpError } from "@gp/core";
import { gdalOf } from "../gdal/gdal.js";
import { readStart, type Source, sidecarsOf, type Workplace } from "../source/source.js";
import type { Format, VectorData, VectorLayer } from "./format.js";
import { vectorLayers } from "./gdal-vector.js";

const TYPE_BYTE = 32;
/** Polygons, plain and with heights or measures. */
const POLYGON_TYPES = [5, 15, 25];
const LANGUAGE_BYTE = 29;
/** Values of that byte which programs write whatever the text is. */
const VAGUE_LANGUAGES = [0, 0x03, 0x57];
/** A field's width can cut a UTF-8 character short. */
const CUT_CHARACTER = /(?:[\xc2-\xdf]|[\xe0-\xef][\x80-\xbf]?|[\xf0-\xf4][\x80-\xbf]{0,2})$/;

function namesItsLanguage(table: string): boolean {
  return !VAGUE_LANGUAGES.includes(readStart(table, LANGUAGE_BYTE + 1)[LANGUAGE_BYTE]);
}

/** Copies the parts under one plain name, since their cases and byte-order marks vary. */
function gatherParts(parts: ReadonlyMap<string, string>, name: string, scratch: string): string {
  const folder = mkdtempSync(join(scratch, "shapefile"));
  for (const ending of [".shp", ".shx", ".dbf"]) {
    const part = parts.get(ending);
    if (!part)
      throw new GpError(
        "FILE_NOT_FOUND",
        `${name} has no ${ending} file beside it. Copy all of the shapefile's files together.`,
      );
    copyFileSync(part, join(folder, `layer${ending}`));
  }
  const projection = parts.get(".prj");
  if (projection)
    writeFileSync(
      join(folder, "layer.prj"),
      decodeText(readFileSync(projection), projection).trim(),
    );
  return join(folder, "layer.shp");
}

/** The features hold each byte of their text as one character. All of it is decoded together. */
function decodeProperties(
  { features }: VectorData,
  encoding: string | undefined,
  name: string,
  work: Workplace,
): void {
  const all = features.flatMap(({ properties }) => Object.entries(properties ?? {}).flat());
  const raw = [
    ...new Set(
      all.filter((item): item is string => typeof item === "string" && /[\x80-\xff]/.test(item)),
    ),
  ];
  const whole = /utf-?8|65001/i.test(encoding ?? "")
    ? raw.map((text) => text.replace(CUT_CHARACTER, ""))
    : raw;
  // The leading spaces keep the text from being taken for a byte-order mark.
  const joined = decodeText(Buffer.from(`  ${whole.join("\0")}`, "latin1"), `The text in ${name}`, {
    encoding,
    onWarning: work.warn,
  });
  const decoded = new Map<unknown, string>(
    joined
      .slice(2)
      .split("\0")
      .map((text, i) => [raw[i], text]),
  );
  decoded.delete(undefined);
  for (const feature of features) {
    const entries = Object.entries(feature.properties ?? {});
    feature.properties = Object.fromEntries(
      entries.map((entry) => entry.map((item) => decoded.get(item) ?? item)),
    );
  }
}

async function open(source: Source, work: Workplace): Promise<VectorLayer> {
  const parts = sidecarsOf(source.path);
  const path = gatherParts(parts, source.name, work.scratch);
  const codePage = parts.get(".cpg");
  const encoding =
    source.options.encoding ??
    ((codePage && decodeText(readFileSync(codePage), codePage).trim()) || undefined);
  const isLeftToGdal = encoding === undefined && namesItsLanguage(parts.get(".dbf") as string);
  const gdal = await gdalOf(work);
  const dataset = await gdal.open(path, source.name, isLeftToGdal ? [] : ["ENCODING=ISO-8859-1"]);
  const hasLooseRings = POLYGON_TYPES.includes(readStart(path, TYPE_BYTE + 1)[TYPE_BYTE]);
  const [layer] = vectorLayers(dataset, source, work, hasLooseRings);
  return {
    kind: "vector",
    details: layer?.details,
    async read() {
      const data = (await layer?.read()) ?? { features: [] };
      if (!isLeftToGdal) decodeProperties(data, encoding, source.name, work);
      return data;
    },
  };
}

export const shapefile: Format = {
  name: "Shapefile",
  endings: [".shp"],
  recognises: ({ ending }) => ending === ".shp",
  layers(source, work) {
    // A file that is too large is refused before it is read, and so before it is copied.
    const details = async () => (await (await open(source, work)).details?.()) ?? {};
    return [{ kind: "vector", details, read: async () => (await open(source, work)).read() }];
  },
};
