/** The geography of an analysis. A project that has none gets the world. */
import { layersOf, type ProjectConfig } from "../config/project-config.js";
import type { Geography } from "../config/schemas.js";
import { WORLD } from "../geometry/box.js";
import { dissolve } from "../geometry/overlay/operations.js";
import { type Region, ringOfBox } from "../geometry/shape.js";
import type { Zone } from "../geometry/zone.js";
import type { Run } from "./run.js";

export interface Boundary {
  geographyId: string;
  display: string;
  region: Region;
  zone: Zone;
  version: string;
  /** Those that it is made from. The world has none. */
  datasourceIds: string[];
}

/** Without an id, the default one. Undefined stands for the world. */
export function chooseGeography(
  config: ProjectConfig,
  geographyId?: string,
): Geography | undefined {
  const isWorld = config.geographies.length === 0 && (geographyId ?? "world") === "world";
  return isWorld ? undefined : config.getGeographyById(geographyId);
}

export async function boundaryOf(run: Run, geography: Geography | undefined): Promise<Boundary> {
  const {
    value: region,
    version,
    warnings,
  } = geography
    ? await run.data.boundary(geography, run.signal)
    : {
        value: dissolve([[ringOfBox(WORLD)]]),
        version: "world",
        warnings: [],
      };
  warnings.forEach(run.warn);
  const { geographyId, display } = geography ?? { geographyId: "world", display: "World" };
  return {
    geographyId,
    display,
    region,
    version,
    zone: { regions: [region], lines: [], points: [] },
    datasourceIds: geography ? layersOf(geography).map(({ datasourceId }) => datasourceId) : [],
  };
}
