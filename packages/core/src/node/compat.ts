/** `@gp/core/compat` under Node, where the environment says where a project's data is. */

import { projectOf } from "../compat/client.js";
import * as portable from "../compat/index.js";
import { countingWholeCells } from "../compat/rasters.js";
import type { Geography } from "../config/schemas.js";

export * from "../compat/index.js";

/** The geographies of this thread's clients, by project name and id. */
const geographies = new Map<string, Geography>();

/** Internal data is read from `GP_DATA_URL`, which adapters set, or in tests from `serveProjectData`. */
export class ProjectClientBase extends portable.ProjectClientBase {
  #hasWarned = false;

  constructor(config: portable.ProjectClientConfig) {
    super(config);
    for (const geography of this.geographies)
      geographies.set(`${this.package.name}/${geography.geographyId}`, geography);
  }

  protected override dataOrigin(
    local: boolean,
    port = Number(process.env.GP_DATA_PORT) || 8080,
  ): string {
    const { GP_DATA_URL, NODE_ENV } = process.env;
    if (GP_DATA_URL) return GP_DATA_URL.replace(/\/?$/, "/");
    if (local || NODE_ENV === "test") return super.dataOrigin(true, port);
    const bucket = super.dataOrigin(false);
    if (!this.#hasWarned)
      process.emitWarning(
        `Reading the project's data from its production bucket, ${bucket}. Use gp serve for data/dist, or set GP_DATA_URL to the address that you mean.`,
      );
    this.#hasWarned = true;
    return bucket;
  }
}

/** A worker gets a geography as JSON, which has lost its link to the project. */
function originalOf(geography: Geography): Geography {
  if (projectOf(geography)) return geography;
  const alike = [...geographies.values()].filter(
    ({ geographyId, datasourceId }) =>
      geographyId === geography?.geographyId && datasourceId === geography.datasourceId,
  );
  return alike.length === 1 ? alike[0] : geography;
}

/** Under Node, the geography can also be a copy of one of a ProjectClientBase. */
export const clipToGeography: typeof portable.clipToGeography = (sketch, geography) =>
  portable.clipToGeography(sketch, originalOf(geography));

/** With `GP_COVERAGE=center`, compat's functions count this raster's cells as SeaSketch does. */
export const loadCog: typeof portable.loadCog = async (url, options) => {
  const raster = await portable.loadCog(url, options);
  return process.env.GP_COVERAGE === "center" ? countingWholeCells(raster) : raster;
};

export const loadCogWindow: typeof portable.loadCogWindow = (url) => loadCog(url);
