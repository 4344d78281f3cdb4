import { createServer } from "node:http";
import { afterEach, describe, expect, it } from "vitest";
import { expectFailure, expectNear } from "../../core/test/support/expect.js";
import { scratchFolder } from "../../core/test/support/files.js";
import { feature, point } from "../../core/test/support/shapes.js";
import { featureServer } from "../src/formats/feature-server.js";
import { withoutSecrets } from "../src/servers/secrets.js";
import { valuesOf, vectorReader } from "./support/vectors.js";

const scratch = scratchFolder();
const read = vectorReader(scratch);
const IDS = Array.from({ length: 25 }, (_, i) => 3 * i + 1);
const TOKEN = "s3cret/+";
const QUERY = `?token=${encodeURIComponent(TOKEN)}`;
const servers = [];
afterEach(() => {
  for (const server of servers.splice(0)) server.close().closeAllConnections();
});

/** `answer` gives JSON, or a status, or nothing if it has answered itself. */
async function serve(answer) {
  const asked = [];
  const server = createServer((request, response) => {
    const url = new URL(request.url, `http://${request.headers.host}`);
    asked.push(url);
    const reply = answer(url, response, request);
    if (typeof reply === "number") response.writeHead(reply).end();
    else if (reply) response.end(JSON.stringify(reply));
  });
  servers.push(server);
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  return { origin: `http://127.0.0.1:${server.address().port}`, asked };
}

const arcGis =
  ({ canPage = true, ignoresOffset = false, count = undefined, sends = 10 } = {}) =>
  ({ pathname, searchParams }) => {
    const query = Object.fromEntries(searchParams);
    if (pathname.endsWith("Server"))
      return {
        layers: [
          { id: 0, name: "All", subLayerIds: [1, 2] },
          { id: 1, name: "Reefs" },
          { id: 2, name: "Banks" },
        ],
      };
    if (!pathname.endsWith("/query"))
      return {
        geometryType: "esriGeometryPoint",
        maxRecordCount: 10,
        fields: [{ name: "id", type: "esriFieldTypeOID" }],
        advancedQueryCapabilities: { supportsPagination: canPage },
      };
    const matched = IDS.filter((id) => query.where === "1=1" || id < 9);
    if (query.returnCountOnly) return { count: count ?? matched.length };
    if (query.returnIdsOnly) return { objectIds: matched };
    if (!canPage && query.resultOffset)
      return { error: { code: 400, message: "Pagination is not supported." } };
    const rest =
      query.objectIds?.split(",").map(Number) ??
      matched.slice(ignoresOffset ? 0 : Number(query.resultOffset));
    const page = rest.slice(0, Math.min(sends, query.resultRecordCount ?? sends));
    return {
      spatialReference: { wkid: 102100, latestWkid: 3857 },
      features: page.map((id) => ({ attributes: { id }, geometry: { x: 6378137, y: id } })),
      exceededTransferLimit: page.length < rest.length,
    };
  };

const ogc =
  ({ count = IDS.length, link = (href) => href } = {}) =>
  ({ pathname, searchParams }) => {
    if (pathname.endsWith("/collections"))
      return {
        collections: [{ id: "reefs" }, { id: "banks" }, { id: "maps", itemType: "record" }],
      };
    const offset = Number(searchParams.get("offset"));
    const next = {
      rel: "next",
      type: "application/geo+json",
      href: link(`items?offset=${offset + 10}`),
    };
    return {
      type: "FeatureCollection",
      numberMatched: count,
      features: IDS.slice(offset, offset + 10).map((id) => ({
        ...feature(point(1, 2), { id }),
        id,
      })),
      links:
        offset + 10 < IDS.length ? [{ rel: "next", type: "text/html", href: "page" }, next] : [],
    };
  };

const copy = async (answer, path, options?) => read((await serve(answer)).origin + path, options);
const LAYER = "/rest/services/Sea/FeatureServer/1";
const ITEMS = "/api/collections/reefs/items";

describe("an ArcGIS layer", () => {
  it.each([
    ["by offset", {}],
    ["by ids", { canPage: false }],
    ["by offset, in shorter pages than stated", { sends: 4 }],
    ["by ids, in shorter pages than stated", { canPage: false, sends: 4 }],
  ])("is copied %s", async (_, behaviour) => {
    const result = await copy(arcGis(behaviour), LAYER);
    expect(valuesOf(result, "id")).toEqual(IDS);
    expectNear(result.features[0].geometry.coordinates[0], 180 / Math.PI);
  });

  it("keeps a query's filter, and not its paging or rounding", async () => {
    const { origin, asked } = await serve(arcGis());
    const result = await read(
      `${origin}${LAYER}/query?where=id<9&resultOffset=2&maxAllowableOffset=9&f=geojson`,
    );
    expect(valuesOf(result, "id")).toEqual([1, 4, 7]);
    expect(asked.join()).not.toContain("maxAllowableOffset");
  });

  it("is chosen from its service, by name or number", async () => {
    const { origin, asked } = await serve(arcGis());
    const url = `${origin}/rest/services/Sea/MapServer`;
    expect((await expectFailure(read(url), "AMBIGUOUS_INPUT")).question.choices).toEqual([
      "Reefs",
      "Banks",
    ]);
    for (const layer of ["banks", "2"]) {
      await read(url, { layer });
      expect(asked.at(-1).pathname).toMatch(/MapServer\/2\/query$/);
    }
  });

  it("is asked for in smaller pages if large ones fail", async () => {
    const answer = (url) =>
      url.searchParams.get("resultRecordCount") > 5 ? { error: { code: 500 } } : arcGis()(url);
    expect(valuesOf(await copy(answer, LAYER), "id")).toEqual(IDS);
  });

  it.each([
    [{ ignoresOffset: true }, /25 features.*held 10/],
    [{ count: 26 }, /26 features.*held 25/],
    [{ count: 10, canPage: false }, /10 features.*held 25/],
    [{ count: 10 }, /10 features.*held 2\d/],
  ])("is refused if its count is not met (%j)", (behaviour, message) =>
    expectFailure(copy(arcGis(behaviour), LAYER), "DATA_CHANGED", message),
  );
});

describe("an OGC collection", () => {
  it.each([ITEMS, `${ITEMS}?f=html&offset=20`, "/api/collections/reefs/"])(
    "is copied from %s",
    async (path) => {
      const result = await copy(ogc(), path);
      expect([valuesOf(result, "id"), result.warnings]).toEqual([IDS, []]);
    },
  );

  it("is chosen from the list", async () => {
    const { question } = await expectFailure(copy(ogc(), "/api/collections"), "AMBIGUOUS_INPUT");
    expect(question.choices).toEqual(["reefs", "banks"]);
    expect(valuesOf(await copy(ogc(), "/api/collections", { layer: "banks" }), "id")).toEqual(IDS);
  });

  it("is copied from a server that refuses large pages, and gives no count", async () => {
    const result = await copy(
      (url) => (url.searchParams.has("limit") ? 400 : ogc({ count: null })(url)),
      ITEMS,
    );
    expect(valuesOf(result, "id")).toEqual(IDS);
    expect(result.warnings.join()).toContain("could not be checked");
  });

  it("is refused if its pages fall short, or go in a circle", async () => {
    await expectFailure(copy(ogc({ count: 30 }), ITEMS), "DATA_CHANGED", /30 features.*held 25/);
    await expectFailure(
      copy(ogc({ link: () => "items?offset=0" }), ITEMS),
      "DATA_CHANGED",
      "held 10",
    );
  });

  it("is never followed to another origin", async () => {
    const other = await serve(ogc());
    const redirect = (_, response) =>
      void response.writeHead(302, { location: other.origin + ITEMS }).end();
    for (const answer of [ogc({ link: () => other.origin + ITEMS }), redirect])
      await expectFailure(
        copy(answer, ITEMS + QUERY),
        "HTTP_ERROR",
        `leads on to ${other.origin},`,
      );
    expect(other.asked).toEqual([]);
  });
});

describe.each([
  ["ArcGIS", arcGis(), LAYER],
  ["OGC", ogc(), ITEMS],
])("%s requests", (_, answer, path) => {
  it("are tried again after a passing failure", async () => {
    const faults = [
      () => 503,
      (response) => void response.destroy(),
      (response) => void response.end('{"feat'),
    ];
    let count = 0;
    const flaky = (url, response) =>
      count++ % 2 === 0 && faults.length > 0 ? faults.pop()(response) : answer(url);
    expect(valuesOf(await copy(flaky, path), "id")).toEqual(IDS);
    expect(faults).toEqual([]);
  });

  it("all carry the token, which no message shows", async () => {
    const guarded = (url) => (url.searchParams.get("token") === TOKEN ? answer(url) : 401);
    expect(valuesOf(await copy(guarded, path + QUERY), "id")).toEqual(IDS);
    const { origin, asked } = await serve((url) => ({
      error: { code: 498, message: `Bad ${TOKEN} in ${url}` },
    }));
    const error = await expectFailure(read(origin + path + QUERY), "HTTP_ERROR", "valid token");
    expect(`${error.message} ${error.cause}`).not.toContain("s3cret");
    expect(asked).toHaveLength(1);
  });
});

it("stores a URL's filters, and none of its secrets", () =>
  expect(
    withoutSecrets(
      "https://me:pw@example.org/a?where=x&token=1&api_key=2&subscription-key=3&taxon_key=4",
    ),
  ).toBe("https://example.org/a?where=x&taxon_key=4"));

it("leaves plain files where they are", () => {
  for (const path of ["/collections/reefs.fgb", "/collections/a/b.json", "/MapServer/tile/1.tif"])
    expect(featureServer.copies(new URL(path, "https://example.org"))).toBe(false);
});
