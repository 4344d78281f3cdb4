/** The work behind the suitability routes. It runs wherever the project's functions do. */
import { toBase64 } from "../../base/base64.js";
import { findRegion } from "../../config/suitability.js";
import type { Project } from "../../project/project.js";
import { encodeCog } from "../../raster/tiff/write-cog.js";
import { assessSuitability } from "../../suitability/assess.js";
import type { Criteria } from "../../suitability/criteria.js";
import { layerRanges } from "../../suitability/look-up.js";
import type { SuitabilityRegion } from "../../suitability/region/region.js";
import type { Offsets } from "../../suitability/scores.js";
import { findSites } from "../../suitability/sites/find-sites.js";
import type { SiteSettings } from "../../suitability/sites/settings.js";
import { renderTile, type TileOptions } from "../../suitability/tiles/render-tile.js";
import type { TileAddress } from "../../suitability/tiles/xyz.js";
import {
  type FunctionContext,
  type FunctionDefinition,
  GeoprocessingHandler,
} from "../functions/definitions.js";

/** A request, checked and in its one normal form. */
export type Order = { regionId: string; zoneId: string; criteria?: Criteria; offsets?: Offsets } & (
  | { wants: "bounds" | "ranges" | "mask" | "scores" }
  | ({ wants: "tile"; layer: TileOptions["layer"] } & TileAddress)
  | ({ wants: "sites" } & SiteSettings)
);

/** A reply's body, as it is stored and passed between threads. */
export type Product = { type: string; json?: unknown; base64?: string };

export const VIEW_TITLE = "suitability:view";
export const ASSESSMENT_TITLE = "suitability:assessment";

/** A criterion as `/criteria/{region}/ranges` gives it. */
export interface CriterionRange {
  id: string;
  min_val: number | null;
  max_val: number | null;
  default_min_val: number | null;
  default_max_val: number | null;
  units: string;
  display_title: string;
  display_subtitle: string;
  min_tooltip: string;
  max_tooltip: string;
  payload_property_prefix: string;
  /** The names of its classes by value, and those that pass at first. */
  classes?: Record<string, string>;
  default_classes?: readonly number[];
}

async function describeRanges(
  region: SuitabilityRegion,
  { regionId }: Order,
  { project, signal }: FunctionContext,
): Promise<Record<string, CriterionRange>> {
  const ranges = await layerRanges({ region, signal });
  const { layers } = findRegion(project.suitability, regionId).region;
  const present = project.suitability.criteria.filter(({ criterionId }) =>
    Object.hasOwn(layers, criterionId),
  );
  return Object.fromEntries(
    present.map(({ criterionId: id, default: start, ...declared }): [string, CriterionRange] => {
      const [least, most] = ranges[id] ?? [null, null];
      const [lower, upper] = Array.isArray(start) ? start : [];
      const range = {
        id,
        min_val: least,
        max_val: most,
        default_min_val: lower ?? least,
        default_max_val: upper ?? most,
        units: declared.unit ?? "",
        display_title: declared.display ?? id,
        display_subtitle: declared.subtitle ?? "",
        min_tooltip: declared.minTooltip ?? "",
        max_tooltip: declared.maxTooltip ?? "",
        payload_property_prefix: `${id.replace(/(?<=[a-z])(?=[A-Z])/g, "_").toLowerCase()}_`,
        classes: declared.classes,
        default_classes: start && "classes" in start ? start.classes : undefined,
      };
      return [id, range];
    }),
  );
}

async function fulfil(order: Order, context: FunctionContext): Promise<Product> {
  const { project, signal, onProgress } = context;
  const region = await project.openRegion(order.regionId, order.zoneId, { signal });
  const common = { criteria: {}, region, signal, onProgress };
  const [west, south, east, north] = region.bounds;
  switch (order.wants) {
    case "bounds":
      return {
        type: "application/json",
        json: [
          [west, east],
          [south, north],
        ],
      };
    case "ranges":
      return { type: "application/json", json: await describeRanges(region, order, context) };
    case "tile":
      return { type: "image/png", base64: toBase64(await renderTile({ ...common, ...order })) };
    case "sites":
      return { type: "application/geo+json", json: await findSites({ ...common, ...order }) };
    default: {
      const raster = (await assessSuitability({ ...common, ...order }))[order.wants];
      const cog = await encodeCog(raster, {
        type: "uint8",
        noData: raster.noData,
        signal,
        onProgress,
      });
      return { type: "image/tiff", base64: toBase64(cog) };
    }
  }
}

export function suitabilityFunctions({ suitability }: Project): FunctionDefinition[] {
  if (suitability.regions.length === 0) return [];
  const define = (
    kind: "view" | "assessment",
    title: string,
    timeout: number,
  ): FunctionDefinition => ({
    ...new GeoprocessingHandler((order: never, _, context) => fulfil(order, context), {
      title,
      timeout,
      memory: 2048,
      executionMode: kind === "view" ? "sync" : "async",
    }),
    kind,
  });
  return [define("view", VIEW_TITLE, 300), define("assessment", ASSESSMENT_TITLE, 900)];
}
