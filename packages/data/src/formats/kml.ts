/** A KML document, with the files that it links to in its own folder or archive. */
import { existsSync, readdirSync, realpathSync } from "node:fs";
import { dirname, join, parse, relative, resolve, sep } from "node:path";
import { GpError } from "@gp/core";
import { isUrl } from "gp-internal/files";
import { listNames } from "gp-internal/words";
import type { Placemark } from "../kml/placemarks.js";
import { endingOf, type Source, type Workplace } from "../source/source.js";
import type { Format, VectorLayer } from "./format.js";

/** The KML file that a link names, if that is under `root`. */
function linkedFile(href: string, from: string, root: string): string | undefined {
  const unescaped = href.replace(/(%[\da-f]{2})+/gi, (run) =>
    Buffer.from(run.replaceAll("%", ""), "hex").toString(),
  );
  return [href, unescaped]
    .map((text) => resolve(dirname(from), text.replaceAll("\\", "/")))
    .filter((path) => path.startsWith(root + sep) && endingOf(path) === ".kml" && existsSync(path))
    .map((path) => realpathSync(path))
    .find((path) => path.startsWith(root + sep));
}

async function placemarksOf(source: Source, work: Workplace): Promise<Placemark[]> {
  const { readKmlFile } = await import("../kml/placemarks.js");
  const main = realpathSync(source.path);
  const root = source.archive ? realpathSync(source.archive) : dirname(main);
  const [seen, unfollowed] = [new Set<string>(), new Set<string>()];
  const read = (path: string, above: readonly string[]): Placemark[] => {
    if (seen.has(path)) return [];
    seen.add(path);
    const name = path === main ? source.name : `${relative(root, path)} in ${source.name}`;
    const { placemarks, links } = readKmlFile({ ...source, path, name }, work);
    const linked = links.flatMap(({ href, folders }) => {
      const target = linkedFile(href, path, root);
      if (target)
        return read(target, [...above, ...(folders.length > 0 ? folders : [parse(target).name])]);
      unfollowed.add(href.split("?")[0]);
      return [];
    });
    return [
      ...placemarks.map((one) => ({ ...one, folders: [...above, ...one.folders] })),
      ...linked,
    ];
  };
  let placemarks = read(main, []);
  if (source.archive) {
    const others = readdirSync(root, { recursive: true, encoding: "utf8" })
      .filter((file) => endingOf(file) === ".kml")
      .sort();
    const unlinked = others.filter((file) => !seen.has(join(root, file)));
    if (unlinked.length > 0)
      work.warn(
        `${source.name} also holds ${listNames(unlinked)}, which nothing in it links to. All are read.`,
      );
    placemarks = placemarks.concat(
      unlinked.flatMap((file) => read(join(root, file), [parse(file).name])),
    );
  }
  if (unfollowed.size === 0) return placemarks;
  const message = `${source.name} links to ${listNames([...unfollowed])}, which it does not hold. In Google Earth, save the linked places themselves as KML.`;
  if (placemarks.length === 0) throw new GpError("UNSUPPORTED_FORMAT", message);
  work.warn(message);
  return placemarks;
}

function featureOf({ feature, folders }: Placemark): Placemark["feature"] {
  const folder = folders.at(-1);
  return { ...feature, properties: { ...(folder && { folder }), ...feature.properties } };
}

export const kml: Format = {
  name: "KML",
  endings: [".kml"],
  recognises: ({ path, ending }) => ending === ".kml" && !isUrl(path),
  async layers(source, work) {
    const placemarks = await placemarksOf(source, work);
    const layerOf = (name?: string): VectorLayer => ({
      kind: "vector",
      name,
      read: () => ({
        features: placemarks
          .filter(({ folders }) => name === undefined || folders.includes(name))
          .map(featureOf),
      }),
    });
    const folders = [...new Set(placemarks.flatMap((placemark) => placemark.folders))];
    return [...(source.options.layer === undefined ? [undefined] : []), ...folders].map(layerOf);
  },
};
