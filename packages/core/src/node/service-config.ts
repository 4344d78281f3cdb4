import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { basename, join, resolve } from "node:path";
import * as z from "zod/mini";
import { validateFile } from "../config/validate.js";
import { parseJson } from "../io/json.js";
import type { ProjectInfo } from "../service/functions/host.js";

export interface ServiceConfig {
  about: ProjectInfo;
  /** The absolute paths of the files that define functions. */
  sources: string[];
  /** The same for each report client, by its name. */
  clientSources: Record<string, string>;
}

const TEXT = "Give text in quotes";
const text = () => z.nullish(z.string(TEXT));
const paths = () => z.nullish(z.array(z.string("Give a path in quotes"), "Give a list of paths"));

const schema = z.looseObject(
  {
    title: text(),
    description: text(),
    author: text(),
    preprocessingFunctions: paths(),
    geoprocessingFunctions: paths(),
    clients: z.nullish(
      z.array(
        z.looseObject({ name: z.string(TEXT), description: text(), source: text() }),
        "Give a list",
      ),
    ),
  },
  "Give an object",
);

/**
 * What `project/geoprocessing.json` says, if there is one. Older projects keep it at their root.
 * For adapters.
 *
 * @example
 * const { about, sources } = await readServiceConfig("examples/fiji");
 */
export async function readServiceConfig(folder: string): Promise<ServiceConfig> {
  const read = async (...names: string[]): Promise<[json: unknown, name: string]> => {
    const name = names.find((one) => existsSync(join(folder, one)));
    return name ? [parseJson(await readFile(join(folder, name)), name), name] : [{}, names[0]];
  };
  const config = validateFile(
    schema,
    ...(await read("project/geoprocessing.json", "geoprocessing.json")),
  );
  const { name, description } = Object((await read("package.json"))[0]);
  const locate = (path: string): string => resolve(folder, path.trim().replaceAll("\\", "/"));
  const sources = [config.preprocessingFunctions, config.geoprocessingFunctions].flatMap((list) =>
    (list ?? []).map(locate),
  );
  return {
    about: {
      title: config.title || name || basename(resolve(folder)),
      description: config.description ?? description,
      author: config.author ?? undefined,
      clients: config.clients?.map((client) => ({
        title: client.name,
        description: client.description ?? undefined,
      })),
    },
    sources: [...new Set(sources)],
    clientSources: Object.fromEntries(
      (config.clients ?? []).flatMap((client) =>
        client.source ? [[client.name, locate(client.source)]] : [],
      ),
    ),
  };
}
