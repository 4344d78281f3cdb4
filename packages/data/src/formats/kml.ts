/** GDAL's WebAssembly build drops a KML file's ExtendedData, so another library reads it. */
import { readFileSync } from "node:fs";
import { decodeText, GpError } from "@gp/core";
import { type Folder, kmlWithFolders, type Root } from "@tmcw/togeojson";
import { DOMParser } from "@xmldom/xmldom";
import type { Source, Workplace } from "../source/source.js";
import type { Format, VectorData, VectorLayer } from "./format.js";

/** How a placemark is drawn, which is not data. */
const STYLE = /^(style(Url|Hash|MapHash)|(stroke|fill|icon|label)(-.*)?|coordinateProperties)$/;

function parseXml({ path, name, options }: Source, work: Workplace): Document {
  const bytes = readFileSync(path);
  const declared = /^<\?xml[^>]*encoding=["']([\w-]+)/.exec(bytes.toString("latin1", 0, 200))?.[1];
  const text = decodeText(bytes, name, {
    encoding: options.encoding ?? declared,
    onWarning: work.warn,
  }).trim();
  // Google Earth writes prefixes that it never declares.
  const xmlns = {
    xsi: "http://www.w3.org/2001/XMLSchema-instance",
    gx: "http://www.google.com/kml/ext/2.2",
    atom: "http://www.w3.org/2005/Atom",
  };
  try {
    return new DOMParser({ xmlns, onError: () => undefined }).parseFromString(
      text,
      "text/xml",
    ) as unknown as Document;
  } catch (cause) {
    const reason = (cause as Error).message.split("\n")[0];
    throw new GpError(
      "CORRUPT_FILE",
      `${name} is not well-formed KML (${reason}). Copy or export it again.`,
      { cause },
    );
  }
}

interface Placemark {
  feature: VectorData["features"][number];
  /** The names of the folders that hold it, outermost first. */
  folders: string[];
}

function placemarksIn({ children }: Root | Folder, folders: string[]): Placemark[] {
  return children.flatMap((child) => {
    if (child.type === "folder")
      return placemarksIn(child, [...folders, String(child.meta.name ?? "")]);
    // A picture laid over the ground is not a shape.
    if (child.properties?.["@geometry-type"] === "groundoverlay") return [];
    const entries = Object.entries(child.properties ?? {}).filter(([key]) => !STYLE.test(key));
    const folder = folders.at(-1);
    return {
      feature: {
        ...child,
        properties: { ...(folder && { folder }), ...Object.fromEntries(entries) },
      },
      folders,
    };
  });
}

export const kml: Format = {
  name: "KML",
  endings: [".kml"],
  recognises: ({ ending }) => ending === ".kml",
  layers(source, work) {
    const placemarks = placemarksIn(kmlWithFolders(parseXml(source, work)), []);
    const layerOf = (name?: string): VectorLayer => ({
      kind: "vector",
      name,
      read: () => ({
        features: placemarks
          .filter(({ folders }) => name === undefined || folders.includes(name))
          .map(({ feature }) => feature),
      }),
    });
    const folders = [...new Set(placemarks.flatMap((placemark) => placemark.folders))];
    return [...(source.options.layer === undefined ? [undefined] : []), ...folders].map(layerOf);
  },
};
