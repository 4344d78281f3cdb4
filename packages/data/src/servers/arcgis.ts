/** The layers of an ArcGIS FeatureServer or MapServer. */
import { GpError } from "@gp/core";
import { isRecord } from "@gp/core/internal";
import { crsOfReference, readFeatureSet, recordsIn } from "../formats/esri-json.js";
import type { LayerDetails, VectorData, VectorLayer } from "../formats/format.js";
import type { Source, Workplace } from "../source/source.js";
import { Client, checkCount, type Json, statusOf } from "./client.js";

type Parameters = Record<string, string | number | boolean>;

const MAX_PAGE = 2000;
/** So many ids keep a URL under the 2,048 characters that servers commonly allow. */
const MAX_IDS = 120;
/** The parameters of a query that choose features. Others would page, round or reproject them. */
const FILTER =
  /^(where|text|objectIds|geometry(Type)?|inSR|spatialRel|relationParam|distance|units|time|gdbVersion|historicMoment)$/i;

class ServerLayer {
  private readonly features = new Map<unknown, Json>();
  private firstPage: Json | undefined;

  constructor(
    private readonly client: Client,
    private readonly url: URL,
    private readonly source: Source,
    private readonly work: Workplace,
  ) {}

  async details(): Promise<LayerDetails> {
    const { extent } = await this.ask("", {});
    if (!isRecord(extent)) return {};
    const box = [extent.xmin, extent.ymin, extent.xmax, extent.ymax].map(Number);
    return {
      crs: crsOfReference(extent.spatialReference),
      extent: box.every(Number.isFinite) ? box : undefined,
    };
  }

  async read(): Promise<VectorData> {
    const { name } = this.source;
    const layer = await this.ask("", {});
    if (!layer.geometryType)
      throw new GpError(
        "UNSUPPORTED_FORMAT",
        `${name} is not a layer of features: it may be a group, a table or an image. Give the URL of the whole service, to choose a layer.`,
      );
    const { count } = await this.query({ returnCountOnly: true });
    if (typeof count !== "number")
      throw new GpError(
        "HTTP_ERROR",
        `${name} does not say how many features it has. Download the layer instead.`,
      );
    await this.copy(layer, count);
    checkCount(name, this.features.size, count);
    const spatialReference = isRecord(layer.extent) ? layer.extent.spatialReference : undefined;
    const set = { spatialReference, fields: layer.fields, ...this.firstPage };
    return readFeatureSet({ ...set, features: [...this.features.values()] }, this.source);
  }

  /** By offset where the server can page, and otherwise by ids, of which it lists any number. */
  private async copy(layer: Json, total: number): Promise<void> {
    const { advancedQueryCapabilities: can, maxRecordCount } = layer;
    const oid = recordsIn(layer.fields).find(({ type }) => type === "esriFieldTypeOID")?.name;
    const key = (layer.objectIdField || oid) as string | undefined;
    const canPage = isRecord(can) && can.supportsPagination === true;
    const listed = canPage ? undefined : (await this.query({ returnIdsOnly: true })).objectIds;
    const ids = Array.isArray(listed) ? listed : undefined;
    let size = Math.min(Number(maxRecordCount) || MAX_PAGE, ids ? MAX_IDS : MAX_PAGE);
    const order: Parameters =
      key && !(isRecord(can) && can.supportsOrderBy === false) ? { orderByFields: key } : {};
    for (let offset = 0, hasMore = false; offset < (ids?.length ?? total) || hasMore; ) {
      this.work.report({ done: offset, total, label: "Copying features" });
      const batch = ids?.slice(offset, offset + size);
      const page = await this.query({
        ...{ outFields: "*", returnGeometry: true, returnTrueCurves: true },
        ...(batch
          ? { objectIds: batch.join() }
          : { ...order, resultOffset: offset, resultRecordCount: size }),
      }).catch((error: unknown) => {
        if (size < 10 || (statusOf(error) ?? 0) < 500) throw error;
      });
      const features = recordsIn(page?.features);
      // A server may fail on, or cut short, a page of large shapes that it can send in smaller ones.
      if (!page || (batch && features.length < batch.length && size > 1)) {
        size = features.length || Math.ceil(size / 10);
        continue;
      }
      if (!this.add(features, key)) return;
      this.firstPage ??= page;
      offset += features.length;
      hasMore = !ids && page.exceededTransferLimit === true;
    }
  }

  /** Returns whether any was new. A server that ignores the offset sends the same ones again. */
  private add(features: readonly Json[], key: string | undefined): boolean {
    const before = this.features.size;
    for (const feature of features) {
      const id = key && isRecord(feature.attributes) ? feature.attributes[key] : undefined;
      this.features.set(id ?? JSON.stringify(feature), feature);
    }
    return this.features.size > before;
  }

  private query(parameters: Parameters): Promise<Json> {
    const filters = [...new URL(this.source.path).searchParams].filter(
      ([key, value]) => value && FILTER.test(key),
    );
    return this.ask("/query", { where: "1=1", ...Object.fromEntries(filters), ...parameters });
  }

  private ask(operation: string, parameters: Parameters): Promise<Json> {
    const url = new URL(this.url.href + operation);
    for (const [key, value] of Object.entries({ ...parameters, f: "json" }))
      url.searchParams.set(key, String(value));
    return this.client.get(url);
  }
}

/** `service` is the URL's path as far as "FeatureServer", and `id` the layer's number if it has one. */
export async function arcGisLayers(
  service: string,
  id: string | undefined,
  source: Source,
  work: Workplace,
): Promise<VectorLayer[]> {
  const given = new URL(source.path);
  const client = new Client(given, source.name);
  const layerOf = (number: unknown, name?: string): VectorLayer => {
    const url = new URL(`${given.origin}${service}/${Number(number)}`);
    const layer = new ServerLayer(client, url, source, work);
    return { kind: "vector", name, details: () => layer.details(), read: () => layer.read() };
  };
  if (id !== undefined) return [layerOf(id)];
  const { layers } = await client.get(new URL(`${given.origin}${service}?f=json`));
  const listed = recordsIn(layers).filter(
    ({ subLayerIds, type = "Feature Layer" }) =>
      type === "Feature Layer" && !(Array.isArray(subLayerIds) && subLayerIds.length > 0),
  );
  const byNumber = listed.find((layer) => String(layer.id) === source.options.layer);
  if (byNumber) return [layerOf(byNumber.id)];
  return listed.map(({ id: number, name }) => {
    const isShared = listed.filter((other) => other.name === name).length > 1;
    return layerOf(number, isShared ? `${name} (${number})` : String(name));
  });
}
