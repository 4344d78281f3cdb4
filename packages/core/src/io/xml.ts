import type { XmlElement } from "@rgrove/parse-xml";
import { GpError, messageOf } from "../base/errors.js";

export type { XmlElement };

/** The root element. What desktop programs leave in a side file, against XML's rules, is dropped. */
export async function parseXml(text: string, name: string): Promise<XmlElement> {
  const library = await import("@rgrove/parse-xml");
  // biome-ignore lint/suspicious/noControlCharactersInRegex: XML forbids them.
  const tidy = text.replace(/<\?.*?\?>|[\0-\x08\x0b\x0c\x0e-\x1f]/gs, "");
  try {
    return library.parseXml(tidy, { ignoreUndefinedEntities: true }).root as XmlElement;
  } catch (cause) {
    throw new GpError(
      "CORRUPT_FILE",
      `${name} is damaged: ${messageOf(cause).split("\n")[0]}. Copy it again, or delete it if it is not needed.`,
      { cause },
    );
  }
}

/** The elements at a path of names below one, such as `"Metadata/MDI"`. Case is ignored, as in GDAL. */
export function elementsAt(parent: XmlElement | undefined, path: string): XmlElement[] {
  return path
    .toLowerCase()
    .split("/")
    .reduce(
      (found, name) =>
        found.flatMap(({ children }) =>
          children.filter(
            (child): child is XmlElement =>
              child.type === "element" && (child as XmlElement).name.toLowerCase() === name,
          ),
        ),
      parent ? [parent] : [],
    );
}

/** Undefined if there is no such element, or it is empty. */
export function textAt(parent: XmlElement | undefined, path: string): string | undefined {
  return elementsAt(parent, path)[0]?.text.trim() || undefined;
}
