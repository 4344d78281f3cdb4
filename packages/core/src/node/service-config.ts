import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { basename, join, resolve } from "node:path";
import { misspeltKeys } from "../config/misspellings.js";
import { serviceSchema } from "../config/service.js";
import { validateFile } from "../config/validate.js";
import { parseJson } from "../io/json.js";
import type { ProjectInfo } from "../service/functions/host.js";

export interface ServiceConfig {
  about: ProjectInfo;
  /** The absolute paths of the files that define functions. */
  sources: string[];
  /** The same for each report client, by its name. */
  clientSources: Record<string, string>;
  /** Keys that look like misspelt settings. */
  warnings?: string[];
}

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
  const [json, file] = await read("project/geoprocessing.json", "geoprocessing.json");
  const config = validateFile(serviceSchema, json, file);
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
    warnings: misspeltKeys(serviceSchema, json, file),
    sources: [...new Set(sources)],
    clientSources: Object.fromEntries(
      (config.clients ?? []).flatMap((client) =>
        client.source ? [[client.name, locate(client.source)]] : [],
      ),
    ),
  };
}
