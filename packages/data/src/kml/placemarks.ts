/** The placemarks of one KML file. GDAL's WebAssembly build drops ExtendedData, so other libraries read it. */
import { isAscii, isUtf8 as isUtf8Text } from "node:buffer";
import { readFileSync } from "node:fs";
import { decodeText, GpError } from "@gp/core";
import { messageOf, show } from "@gp/core/internal";
import { type Folder, kmlWithFolders, type Root } from "@tmcw/togeojson";
import { DOMParser } from "@xmldom/xmldom";
import type { VectorData } from "../formats/format.js";
import type { Source, Workplace } from "../source/source.js";
import { tidyCoordinates } from "./coordinates.js";

export interface Placemark {
  feature: VectorData["features"][number];
  /** The names of the folders that hold it, outermost first. */
  folders: string[];
}

export interface KmlFile {
  placemarks: Placemark[];
  /** Its links to other files. */
  links: { href: string; folders: string[] }[];
}

/** How a placemark is drawn, which is not data. */
const STYLE = /^(style(Url|Hash|MapHash)|(stroke|fill|icon|label)(-.*)?|coordinateProperties)$/;

const all = (node: Document | Element, tag: string): Element[] =>
  Array.from(node.getElementsByTagName(tag));
const textOf = (node: Element | undefined): string => node?.textContent?.trim() ?? "";
const ownName = (node: Node): string =>
  textOf(
    Array.from(node.childNodes).find(({ nodeName }) => nodeName === "name") as Element | undefined,
  );

function ancestors(node: Node, tags: readonly string[]): Node[] {
  const found: Node[] = [];
  for (let above = node.parentNode; above; above = above.parentNode)
    if (tags.includes(above.nodeName)) found.unshift(above);
  return found;
}

function parseXml({ path, name, options }: Source, work: Workplace): Document {
  const bytes = readFileSync(path);
  const declared = /^\s*<\?xml[^>]*encoding=["']([\w-]+)/.exec(
    bytes.toString("latin1", 0, 200),
  )?.[1];
  // An editor that saves a file in another encoding leaves its declaration as it was.
  const isUtf8 = /^utf-?(8|16)/i.test(declared ?? "") || isMultibyte(bytes);
  const text = decodeText(bytes, name, {
    encoding: options.encoding ?? (isUtf8 ? undefined : declared),
    onWarning: work.warn,
  });
  const prefix =
    /xmlns:(\w+)=["']http:\/\/(?:www\.opengis\.net|earth\.google\.com)\/kml\/2\.\d["']/.exec(
      text,
    )?.[1];
  const plain = (prefix ? text.replace(new RegExp(`<(/?)${prefix}:`, "g"), "<$1") : text)
    .replace(/[\s\0\cZ]+$/, "")
    .trim();
  // Google Earth writes prefixes that it never declares.
  const xmlns = {
    xsi: "http://www.w3.org/2001/XMLSchema-instance",
    gx: "http://www.google.com/kml/ext/2.2",
    atom: "http://www.w3.org/2005/Atom",
  };
  try {
    return new DOMParser({ xmlns, onError: () => undefined }).parseFromString(
      plain,
      "text/xml",
    ) as unknown as Document;
  } catch (cause) {
    const reason = messageOf(cause).split("\n")[0].slice(0, 120);
    throw new GpError(
      "CORRUPT_FILE",
      `${name} is not well-formed KML (${reason}). Copy or export it again.`,
      { cause },
    );
  }
}

const isMultibyte = (bytes: Buffer): boolean => isUtf8Text(bytes) && !isAscii(bytes);

/** The library drops, in silence, each position that it cannot read, and takes a polygon's first ring for its shell. */
function tidyGeometry(document: Document, name: string): void {
  const refusal = (node: Element, problem: string): GpError => {
    const [placemark] = ancestors(node, ["Placemark"]);
    const line = (node as { lineNumber?: number }).lineNumber;
    return new GpError(
      "INVALID_GEOMETRY",
      `${name}, line ${line}: the placemark ${show(ownName(placemark))} ${problem}. Correct it there.`,
    );
  };
  for (const placemark of all(document, "Placemark")) {
    for (const node of all(placemark, "coordinates")) {
      const tidy = tidyCoordinates(node.textContent ?? "");
      if (tidy === undefined)
        throw refusal(
          node,
          `has coordinates that are not longitude,latitude pairs: ${show(textOf(node))}`,
        );
      if (node.parentNode?.nodeName === "Point" && tidy.includes(" "))
        throw refusal(node, "has a point with several positions");
      node.textContent = tidy;
    }
    for (const polygon of all(placemark, "Polygon")) {
      const shells = all(polygon, "outerBoundaryIs");
      if (shells.flatMap((shell) => all(shell, "LinearRing")).length > 1)
        throw refusal(polygon, "has a polygon with several outer rings");
      for (const hole of all(polygon, "innerBoundaryIs")) {
        // With no shell to hold it, a hole would be taken for one.
        const hasShell =
          shells.length > 0 &&
          new Set(textOf(all(shells[0], "coordinates")[0]).split(" ")).size > 2;
        if (hasShell) polygon.appendChild(hole);
        else hole.parentNode?.removeChild(hole);
      }
    }
  }
}

/** ArcGIS writes a feature's attributes only as a table of two columns in its description. */
function attributesIn(description: unknown): Record<string, string> {
  const html =
    typeof description === "string"
      ? description
      : (description as { value?: string } | undefined)?.value;
  const rows = String(html).matchAll(
    /<tr[^<>]*>\s*<t[dh][^<>]*>([^<]+)<\/t[dh]>\s*<td[^<>]*>([^<]*)<\/td>\s*<\/tr>/gi,
  );
  const entities: Record<string, string> = {
    amp: "&",
    lt: "<",
    gt: ">",
    quot: '"',
    apos: "'",
    nbsp: " ",
  };
  const unescaped = (text: string): string =>
    text.replace(/&(amp|lt|gt|quot|apos|nbsp);/g, (_, entity) => entities[entity]).trim();
  return Object.fromEntries(
    Array.from(rows, ([, key, value]) => [unescaped(key), unescaped(value)]).filter(
      ([, value]) => value !== "<Null>",
    ),
  );
}

function placemarksIn({ children }: Root | Folder, folders: string[]): Placemark[] {
  return children.flatMap((child) => {
    if (child.type === "folder")
      return placemarksIn(child, [...folders, String(child.meta.name ?? "")]);
    // A picture laid over the ground is not a shape.
    if (child.properties?.["@geometry-type"] === "groundoverlay") return [];
    const entries = Object.entries(child.properties ?? {}).filter(([key]) => !STYLE.test(key));
    const properties = {
      ...attributesIn(child.properties?.description),
      ...Object.fromEntries(entries),
    };
    return { feature: { ...child, properties }, folders };
  });
}

export function readKmlFile(source: Source, work: Workplace): KmlFile {
  const document = parseXml(source, work);
  tidyGeometry(document, source.name);
  const links = all(document, "NetworkLink").map((link) => ({
    href: textOf(
      all(link, "href").find(({ parentNode }) => /^(Link|Url)$/.test(parentNode?.nodeName ?? "")),
    ),
    folders: [...ancestors(link, ["Folder"]), link].map(ownName).filter(Boolean),
  }));
  for (const link of all(document, "NetworkLink")) link.parentNode?.removeChild(link);
  return { placemarks: placemarksIn(kmlWithFolders(document), []), links };
}
