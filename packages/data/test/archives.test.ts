import { existsSync, mkdirSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { zipSync } from "fflate";
import { pack } from "tar-stream";
import { describe, expect, it } from "vitest";
import { expectFailure } from "../../core/test/support/expect.js";
import { gdal, hasGdal, scratchFolder, writeAt } from "../../core/test/support/files.js";
import { collection, feature, point } from "../../core/test/support/shapes.js";
import { locate } from "../src/source/locate.js";
import { expectResultsOrTypedErrors } from "./support/damage.js";
import { valuesOf, vectorReader } from "./support/vectors.js";

const scratch = scratchFolder();
const read = vectorReader(scratch);
const sites = (...ids) =>
  Buffer.from(JSON.stringify(collection(ids.map((id) => feature(point(178, -id), { id })))));
const zip = (entries, name = "a.zip") => scratch.write(name, zipSync(entries));
const idsIn = async (file, options?) => valuesOf(await read(file, options), "id");

async function tar(entries) {
  const archive = pack();
  for (const [header, content] of entries) archive.entry(header, content);
  archive.finalize();
  const chunks = [];
  for await (const chunk of archive) chunks.push(chunk);
  return Buffer.concat(chunks);
}

describe("a download in parts", () => {
  const part = (i) => zipSync({ "areas.geojson": sites(i), "points.geojson": sites(10 + i) });
  const parts = { "PA_0.zip": part(1), "PA_1.zip": part(2), "PA_2.zip": part(3) };
  const entries = { ...parts, "sources.csv": Buffer.from("a,b\n1,2\n") };

  it("asks for the layer, joins its parts, and says so", async () => {
    const file = zip(entries);
    const { question } = await expectFailure(read(file), "AMBIGUOUS_INPUT");
    expect(question.choices).toEqual(["sources", "areas", "points"]);
    const joined = await read(file, { layer: "points" });
    expect(valuesOf(joined, "id")).toEqual([11, 12, 13]);
    expect(joined.warnings.join()).toMatch(/joined from 3 parts: "PA_0.zip\/points.geojson"/);
    expect(await idsIn(file, { layer: "PA_1.zip/points.geojson" })).toEqual([12]);
  });

  it("is the same as a folder, and as a list of zips", async () => {
    const folder = scratch.path("download");
    for (const [name, bytes] of Object.entries(entries)) writeAt(join(folder, name), bytes);
    for (const input of [folder, Object.keys(parts).map((name) => join(folder, name))])
      expect(await idsIn(input, { layer: "areas" })).toEqual([1, 2, 3]);
  });

  it.each([
    [
      "editions",
      {
        "2019.zip": zipSync({ "a.geojson": sites(1) }),
        "2020.zip": zipSync({ "a.geojson": sites(2) }),
      },
    ],
    ["folders", { "old/a.geojson": sites(1), "new/a.geojson": sites(2) }],
  ])("does not join %s", async (_, twins) => {
    const { question } = await expectFailure(read(zip(twins)), "AMBIGUOUS_INPUT");
    const each = [];
    for (const layer of question.choices) each.push(await idsIn(zip(twins), { layer }));
    expect(each.sort()).toEqual([[1], [2]]);
  });

  it("takes data once that is both loose and zipped", async () =>
    expect(
      await idsIn(zip({ "a.geojson": sites(1), "a.zip": zipSync({ "a.geojson": sites(1) }) })),
    ).toEqual([1]));

  it.skipIf(!hasGdal)("places each part by its own system", async () => {
    const shapefile = (id, crs) => {
      const folder = scratch.path("shapefile");
      mkdirSync(folder);
      gdal("ogr2ogr", join(folder, "a.shp"), scratch.write("a.json", sites(id)), "-t_srs", crs);
      return zipSync(
        Object.fromEntries(
          readdirSync(folder).map((name) => [name, readFileSync(join(folder, name))]),
        ),
      );
    };
    const { features } = await read(
      zip({ "a_0.zip": shapefile(1, "EPSG:3857"), "a_1.zip": shapefile(2, "EPSG:32760") }),
    );
    expect(features.map(({ geometry }) => geometry.coordinates)).toEqual(
      [1, 2].map((id) => [expect.closeTo(178, 7), expect.closeTo(-id, 7)]),
    );
  });
});

it("reaches a layer within one of several files", async () => {
  const object = (id) => ({ type: "Point", coordinates: [1, 1], properties: { id } });
  const topology = { type: "Topology", arcs: [], objects: { reefs: object(1), banks: object(2) } };
  const file = zip({
    "map.topojson": Buffer.from(JSON.stringify(topology)),
    "other.geojson": sites(3),
  });
  const { question } = await expectFailure(read(file, { layer: "map" }), "AMBIGUOUS_INPUT");
  expect(question.choices).toEqual(["map/reefs", "map/banks"]);
  expect(await idsIn(file, { layer: "map/banks" })).toEqual([2]);
});

it("reads gzip and tar", async () => {
  const archive = await tar([
    [{ name: "./data/link.geojson", type: "symlink", linkname: "../../other.geojson" }],
    [{ name: "./data/a.geojson" }, sites(1)],
  ]);
  for (const [name, bytes] of [
    ["a.geojson.gz", gzipSync(sites(1))],
    ["a.tar", archive],
    ["a.tar.gz", gzipSync(archive)],
    ["a.TGZ", gzipSync(archive)],
    ["a.zip", zipSync({ "inner.tgz": gzipSync(archive) })],
  ])
    expect(await idsIn(scratch.write(name, bytes)), name).toEqual([1]);
});

it.each([
  ["récifs", [0x72, 0x82, 0x63, 0x69, 0x66, 0x73], undefined],
  ["récif", [...Buffer.from("récif")], undefined],
  ["Рифы_1", [0x90, 0xa8, 0xe4, 0xeb, 0x5f, 0x31], "windows-1251"],
  ["表示図", [0x95, 0x5c, 0x8e, 0xa6, 0x90, 0x7d], "shift_jis"],
])("knows the name %s in an old zip", async (layer, bytes, encoding) => {
  const plain = Buffer.from(zipSync({ "XXXXXX.geojson": sites(1), "b.geojson": sites(2) }));
  const renamed = plain
    .toString("latin1")
    .replaceAll("XXXXXX", Buffer.from(bytes).toString("latin1"));
  expect(
    await idsIn(scratch.write("a.zip", Buffer.from(renamed, "latin1")), { layer, encoding }),
  ).toEqual([1]);
});

describe("what is unpacked", () => {
  const located = async (file, options = {}) => {
    const work = { scratch: scratch.path("work"), warn: () => undefined, report: () => undefined };
    mkdirSync(work.scratch);
    return (await locate({ paths: [file], name: "it" }, options, work)).source;
  };
  const kml = Buffer.from("<kml/>");

  it.each([
    ["a.kmz", { "a.kml": kml, "doc.kml": kml, "files/b.kml": kml }, "doc.kml"],
    ["a.kmz", { "files/a.kml": kml, "main.kml": kml }, "main.kml"],
    ["a.zip", { "doc.kml": kml, "files/b.kml": kml }, "doc.kml"],
    ["a.zip", { "inner.kmz": zipSync({ "doc.kml": kml, "b.kml": kml }) }, "doc.kml"],
  ])("of a KMZ is one document (%#)", async (name, entries, main) => {
    const { path, archive, ending } = await located(zip(entries, name));
    expect([path, ending]).toEqual([join(archive, main), ".kml"]);
  });

  it("keeps hidden files, which a Zarr store needs", async () => {
    const { path } = await located(zip({ "a.geojson": sites(1), ".zattrs": kml }));
    expect(existsSync(join(dirname(path), ".zattrs"))).toBe(true);
  });

  it("stays in its folder", async () => {
    const outside = scratch.path("outside.txt");
    const names = ["../../up.txt", "..\\..\\up.txt", "a/../../../up.txt", outside, "C:\\up.txt"];
    const files = [
      zip({ ...Object.fromEntries(names.map((name) => [name, kml])), "a.geojson": sites(1) }),
      scratch.write(
        "a.tar",
        await tar([...names, "a.geojson"].map((name) => [{ name }, sites(1)])),
      ),
    ];
    for (const file of files) {
      const { features, warnings } = await read(file);
      expect([features.length, warnings.length]).toEqual([1, 3]);
    }
    expect([outside, join(outside, "../up.txt")].filter(existsSync)).toEqual([]);
  });
});

describe("an archive is refused", () => {
  const zeros = new Uint8Array(600_000);
  const limits = { unpackedBytes: 1_000_000 };
  const inner = zipSync({ "a.geojson": zeros });

  it.each([
    ["a zip", () => zip({ "a.geojson": zeros, "b.geojson": zeros })],
    ["zips in a zip", () => zip({ "a.zip": inner, "b.zip": inner })],
    ["gzip", () => scratch.write("a.json.gz", gzipSync(new Uint8Array(2e6)))],
    [
      "tar",
      async () => scratch.write("a.tgz", gzipSync(await tar([[{ name: "a" }, Buffer.alloc(2e6)]]))),
    ],
  ])("past its size: %s", async (_, make) =>
    expectFailure(
      read(await make(), { limits }),
      "LIMIT_EXCEEDED",
      /1,000,000 bytes.*unpackedBytes/,
    ),
  );

  it("when it understates its size", async () => {
    const bytes = Buffer.from(zipSync({ "a.geojson": new Uint8Array(2e6) }));
    bytes.writeUInt32LE(10, bytes.indexOf("PK\x01\x02") + 24);
    await expectFailure(read(scratch.write("a.zip", bytes), { limits }), "CORRUPT_FILE", "damaged");
  });

  it("past its depth", async () => {
    const nested = (depth) =>
      zipSync(depth === 1 ? { "a.geojson": sites(1) } : { "a.zip": nested(depth - 1) });
    expect(await idsIn(scratch.write("a.zip", nested(3)))).toEqual([1]);
    const deep = scratch.write("a.zip", nested(4));
    await expectFailure(read(deep), "LIMIT_EXCEEDED", /4 deep.*archiveDepth/);
    expect(await idsIn(deep, { limits: { archiveDepth: 4 } })).toEqual([1]);
  });

  it("when a digit in it has changed, or it is locked", async () => {
    const bytes = Buffer.from(zipSync({ "a.geojson": sites(1) }, { level: 0 }));
    bytes.write("179", bytes.indexOf("178"));
    await expectFailure(read(scratch.write("a.zip", bytes)), "CORRUPT_FILE");
    const locked = Buffer.from(zipSync({ "a.geojson": sites(1) }));
    locked[locked.indexOf("PK\x01\x02") + 8] |= 1;
    await expectFailure(read(scratch.write("a.zip", locked)), "UNSUPPORTED_FORMAT", "password");
  });

  it.each([
    ["a.zip", () => zipSync({ "d/a.zip": zipSync({ "a.geojson": sites(1) }) }, { level: 0 })],
    ["a.tar", () => tar([[{ name: "a.geojson" }, sites(1)]])],
    ["a.tgz", async () => gzipSync(await tar([[{ name: "a.geojson" }, sites(1)]]))],
  ])("or read, however %s is damaged", async (name, make) =>
    expectResultsOrTypedErrors(await make(), (bytes) => read(scratch.write(name, bytes)), 80),
  );
});
