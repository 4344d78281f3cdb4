/** The collections of an OGC API Features server. */
import { checkGeoJson, listFeatures } from "@gp/core/internal";
import { recordsIn } from "../formats/esri-json.js";
import type { VectorData, VectorLayer } from "../formats/format.js";
import type { Source, Workplace } from "../source/source.js";
import { Client, checkCount, type Json, statusOf } from "./client.js";

/** The standard's default is 10. A server should lower a limit that is too high, but some refuse. */
const PAGE = "1000";
/** A URL from a browser may ask for one page, in HTML or in another coordinate system. */
const NOT_A_FILTER = /^(limit|offset|startindex|crs|skipGeometry|resultType)$/i;

/** Each page in turn, by its `next` link. */
async function* pagesFrom(client: Client, start: URL, first: Json): AsyncGenerator<Json> {
  const seen = new Set([start.href]);
  for (let [url, page] = [start, first]; ; page = await client.get(url)) {
    yield page;
    const links = recordsIn(page.links).filter(({ rel }) => rel === "next");
    const next = links.find(({ type }) => /json/.test(String(type))) ?? links[0];
    if (!next) return;
    url = client.follow(next.href, url);
    if (seen.has(url.href)) return;
    seen.add(url.href);
  }
}

async function copy(
  client: Client,
  items: URL,
  source: Source,
  work: Workplace,
): Promise<VectorData> {
  const { name, options } = source;
  const large = new URL(items);
  large.searchParams.set("limit", PAGE);
  const first = await client.get(large).catch((error: unknown) => {
    if (![400, 413, 422].includes(statusOf(error) ?? 0)) throw error;
    return client.get(items);
  });
  const total = typeof first.numberMatched === "number" ? first.numberMatched : undefined;
  const copied = new Map<unknown, VectorData["features"][number]>();
  for await (const page of pagesFrom(client, large, first)) {
    const before = copied.size;
    const features = listFeatures(checkGeoJson(page, name).json);
    for (const feature of features)
      copied.set(
        feature.id === undefined ? copied.size : JSON.stringify([feature.id, feature.properties]),
        feature,
      );
    work.report({ done: copied.size, total: total ?? copied.size + 1, label: "Copying features" });
    if (copied.size === before || copied.size > (total ?? Infinity)) break;
  }
  if (total !== undefined) checkCount(name, copied.size, total);
  else
    work.warn(
      `${name} does not say how many features it has, so the ${copied.size} that were copied could not be checked against that.`,
    );
  const { crs } = checkGeoJson(first, name, options.crs);
  return { features: [...copied.values()], crs: crs?.toString() };
}

/** `root` is the URL's path before "/collections", and `id` the collection's if it has one. */
export async function ogcLayers(
  root: string,
  id: string | undefined,
  source: Source,
  work: Workplace,
): Promise<VectorLayer[]> {
  const given = new URL(source.path);
  const client = new Client(given, source.name);
  const layerOf = (segment: string, name?: string, description?: string): VectorLayer => {
    const items = new URL(`${given.origin}${root}/collections/${segment}/items`);
    for (const [key, value] of given.searchParams)
      if (key === "f" ? /^(geo)?json$/.test(value) : !NOT_A_FILTER.test(key))
        items.searchParams.append(key, value);
    return {
      kind: "vector",
      name,
      details: () => ({ crs: "EPSG:4326", description }),
      read: () => copy(client, items, source, work),
    };
  };
  if (id !== undefined) return [layerOf(id)];
  const list = new URL(`${given.origin}${root}/collections`);
  const layers: VectorLayer[] = [];
  for await (const { collections } of pagesFrom(client, list, await client.get(list))) {
    if (recordsIn(collections).length === 0) break;
    for (const { id: key, title, itemType = "feature" } of recordsIn(collections))
      if (itemType === "feature")
        layers.push(
          layerOf(encodeURIComponent(String(key)), String(key), title as string | undefined),
        );
  }
  return layers;
}
