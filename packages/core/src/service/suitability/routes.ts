/** ReefGuide's routes. */
import { GpError, oneOf } from "../../base/errors.js";
import { findRegion, type SuitabilityConfig, zoneIdsOf } from "../../config/suitability.js";
import { TILE_LAYERS } from "../../suitability/tiles/render-tile.js";
import { checkTile, type TileAddress, tileAt, tileBounds } from "../../suitability/tiles/xyz.js";
import { errorOf } from "../failure.js";
import type { Catalog, FunctionHost } from "../functions/host.js";
import type { Exchange } from "../http/exchange.js";
import { jsonReply } from "../http/replies.js";
import { findTask } from "../http/task-routes.js";
import type { Task } from "../tasks/tasks.js";
import { type Order, VIEW_TITLE } from "./functions.js";
import { callOf, type Placed, type Products, withIgnored } from "./products.js";
import { numberIn, readCriteria, readOffsets, readSiteSettings } from "./query.js";

/** `values` are the parts of the path that the pattern has in braces. */
type Answer = (exchange: Exchange, products: Products, values: string[]) => Promise<Response>;

/** A region as `/suitability/regions` lists it. */
export interface RegionSummary {
  id: string;
  display: string;
  zones: string[];
}

const JOB_STATUS = { pending: "processing", completed: "completed", failed: "error" } as const;

function configOf({ suitability }: Catalog): SuitabilityConfig {
  return suitability ?? { criteria: [], regions: [] };
}

function tileIn([z, x, y]: string[]): TileAddress {
  return checkTile({
    z: numberIn(z, "z"),
    x: numberIn(x, "x"),
    y: numberIn(y.replace(/\.png$/, ""), "y"),
  });
}

async function place(
  { host, url: { searchParams: query } }: Exchange,
  [regionId, wantedZone]: (string | undefined)[],
  wants: Order["wants"],
  more: object = {},
): Promise<Placed> {
  const catalog = await host.catalog();
  const { region, zoneId } = findRegion(configOf(catalog), regionId, wantedZone);
  const where = { regionId: region.regionId, zoneId };
  if (wants === "bounds" || wants === "ranges")
    return { catalog, order: { wants, ...where }, ignored: [] };
  const { criteria, ignored } = readCriteria(query, configOf(catalog), region.regionId);
  const settings = wants === "sites" ? readSiteSettings(query) : {};
  const order = {
    wants,
    ...where,
    criteria,
    offsets: readOffsets(query),
    ...settings,
    ...more,
  } as Order;
  return { catalog, order, ignored };
}

const assess =
  (wants: Order["wants"]): Answer =>
  async (exchange, products, values) =>
    products.assessment(exchange, await place(exchange, values, wants));

const submit =
  (wants: Order["wants"]): Answer =>
  async (exchange, products, values) => {
    const placed = await place(exchange, values, wants);
    const { id, ticket } = await products.submit(exchange, placed);
    const query =
      placed.ignored.length > 0
        ? `?${new URLSearchParams({ ignored: placed.ignored.join() })}`
        : "";
    const url = `${exchange.base}job/details/${id}-${ticket}${query}`;
    return withIgnored(jsonReply(JSON.stringify(url)), placed.ignored);
  };

const describe =
  (wants: Order["wants"]): Answer =>
  async (exchange, products, [regionId]) => {
    const zoneId = exchange.url.searchParams.get("rtype") ?? undefined;
    return products.view(exchange, await place(exchange, [regionId, zoneId], wants));
  };

const tile: Answer = async (exchange, products, values) => {
  const query = exchange.url.searchParams;
  const regionId = query.get("region");
  if (regionId === null)
    throw new GpError("INVALID_ARGUMENT", "region is missing. Add it to the query.");
  const more = {
    ...tileIn(values),
    layer: oneOf("layer", query.get("layer") ?? "mask", TILE_LAYERS),
  };
  return products.view(
    exchange,
    await place(exchange, [regionId, query.get("rtype") ?? undefined], "tile", more),
  );
};

function detailsReply(
  { base, url }: Exchange,
  handle: string,
  task: Task,
  status: number,
): Response {
  const details = {
    job_id: handle,
    status: JOB_STATUS[task.status],
    access_url: `${base}job/result/${handle}${url.search}`,
    progress: task.progress,
    error: task.failure?.message,
  };
  return jsonReply(details, status);
}

const jobResult: Answer = async (exchange, products, [handle]) => {
  const task = await findTask(exchange.tasks, handle);
  if (task.failure) throw errorOf(task.failure);
  if (!task.result) return detailsReply(exchange, handle, task, 202);
  const ignored = exchange.url.searchParams.get("ignored")?.split(",") ?? [];
  return products.reply(exchange.request, task.result, handle, ignored, true);
};

const regions: Answer = async ({ host }) =>
  jsonReply(
    configOf(await host.catalog()).regions.map(
      (region): RegionSummary => ({
        id: region.regionId,
        display: region.display ?? region.regionId,
        zones: zoneIdsOf(region),
      }),
    ),
  );

const toTile: Answer = async (_exchange, _products, [zoom, lon, lat]) => {
  const { x, y } = tileAt(numberIn(lon, "lon"), numberIn(lat, "lat"), numberIn(zoom, "zoom"));
  return jsonReply({ x, y });
};

const toLonLat: Answer = async (_exchange, _products, values) => {
  const [west, south, east, north] = tileBounds(tileIn(values));
  return jsonReply({ lon_min: west, lon_max: east, lat_min: south, lat_max: north });
};

export const SUITABILITY_ROUTES: Readonly<Record<string, [summary: string, answer: Answer]>> = {
  "/assess/{region}/{rtype}": ["The mask, as a COG", assess("mask")],
  "/suitability/assess/{region}/{rtype}": ["The scores, as a COG", assess("scores")],
  "/suitability/site-suitability/{region}/{rtype}": ["Sites, as GeoJSON", assess("sites")],
  "/submit/region-assess/{region}/{rtype}": [
    "Start the scores, and get a URL to poll",
    submit("scores"),
  ],
  "/submit/site-assess/{region}/{rtype}": [
    "Start a site search, and get a URL to poll",
    submit("sites"),
  ],
  "/job/details/{id}": [
    "A job's state",
    async (exchange, _, [handle]) =>
      detailsReply(exchange, handle, await findTask(exchange.tasks, handle), 200),
  ],
  "/job/result/{id}": ["A job's result", jobResult],
  "/tile/{z}/{x}/{y}": ["A map tile of the mask or the scores, as a PNG", tile],
  "/to-tile/{zoom}/{lon}/{lat}": ["The tile that holds a point", toTile],
  "/to-lonlat/{zoom}/{x}/{y}": ["A tile's bounds", toLonLat],
  "/bounds/{region}": ["A region's bounds", describe("bounds")],
  "/criteria/{region}/ranges": ["A region's criteria and their ranges", describe("ranges")],
  "/suitability/regions": ["The regions and their zones", regions],
};

export function suitabilityRoute(
  parts: readonly string[],
  products: Products,
): ((exchange: Exchange) => Promise<Response>) | undefined {
  for (const [path, [, answer]] of Object.entries(SUITABILITY_ROUTES)) {
    const pattern = path.split("/").slice(1);
    const isValue = (i: number): boolean => pattern[i].startsWith("{");
    if (
      pattern.length === parts.length &&
      parts.every((part, i) => isValue(i) || part === pattern[i])
    )
      return (exchange) =>
        answer(
          exchange,
          products,
          parts.filter((_, i) => isValue(i)),
        );
  }
  return undefined;
}

/** Reads the layers of every region and zone, in `copies` calls at once so that each thread gets one. */
export async function warmRegions(host: FunctionHost, copies: number): Promise<void> {
  const catalog = await host.catalog();
  for (const region of configOf(catalog).regions) {
    for (const zoneId of zoneIdsOf(region)) {
      const order: Order = { wants: "ranges", regionId: region.regionId, zoneId };
      await Promise.all(
        Array.from({ length: copies }, () => host.invoke(callOf({ order, catalog }, VIEW_TITLE))),
      );
    }
  }
}
