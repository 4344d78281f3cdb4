import { cpSync, readdirSync, readFileSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { area, overlapFeatures } from "@gp/core";
import { openVector } from "@gp/core/node";
import { zipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { expectNear } from "../../core/test/support/expect.js";
import {
  askGeos,
  CORPUS,
  gdal,
  hasCorpus,
  hasGdal,
  scratchFolder,
  writeAt,
} from "../../core/test/support/files.js";
import {
  box,
  boxArea,
  boxRing,
  collection,
  feature,
  point,
  polygon,
  random,
  star,
} from "../../core/test/support/shapes.js";
import { emptyFolder, readJson, refuse, succeed, valuesIn, zipFolder } from "./support/gp.js";

const scratch = scratchFolder();
const HABITATS = [
  feature(polygon(boxRing(177, -18, 177.5, -17.5), boxRing(177.1, -17.9, 177.2, -17.8)), {
    kind: "Récif",
    depth: 2.5,
  }),
  feature(polygon(star(random(1), 178, -17, 0.3, 40)), { kind: "Herbier – côtier", depth: 10 }),
  feature(box(178.5, -18, 179, -17), { kind: "Récif", depth: 1234.5 }),
];
const SKETCH = feature(box(177.15, -17.85, 178.75, -16.9), { id: "sketch" });
const twin = scratch.write("habitats.geojson", { ...collection(HABITATS), name: "habitats" });
// An edge is straight in its own system, so a projected twin needs vertices along each.
const UTM = ["-segmentize", 0.01, "-t_srs", "EPSG:32760"];
const utf16 = (text) => Buffer.from(`\ufeff${text}`, "utf16le");

function convert(name, ...flags) {
  const path = join(emptyFolder(scratch, "mes données"), name);
  gdal("ogr2ogr", path, twin, ...flags);
  return path;
}

function shapefile(change = (_stem) => undefined, ...flags) {
  const path = convert("récifs du nord.shp", ...flags);
  change(path.slice(0, -4));
  return path;
}

async function importVector(file, ...flags) {
  const folder = emptyFolder(scratch);
  const { stdout, stderr } = await succeed(folder, "data:import", file, "--id", "data", ...flags);
  const written = join(folder, "data/dist/data.fgb");
  return {
    folder,
    stdout,
    stderr,
    written,
    features: await (await openVector(written)).features(),
  };
}

async function expectTwin(file, ...flags) {
  const imported = await importVector(file, "--class-key", "kind", "--metric-group", ...flags);
  const values = await valuesIn(imported.folder, "data", SKETCH);
  expect(Object.keys(values).sort()).toEqual(["Herbier – côtier", "Récif"]);
  for (const [kind, value] of Object.entries(values)) {
    const ofKind = HABITATS.filter(({ properties }) => properties.kind === kind);
    expectNear(value, (await overlapFeatures("area", ofKind, SKETCH))[0].value, 1e-9);
  }
  expect(imported.features.map(({ properties }) => Number(properties.depth)).sort()).toEqual([
    10, 1234.5, 2.5,
  ]);
  const report = gdal("ogrinfo", "-al", imported.written);
  expect(report).toMatch(/Feature Count: 3.*ID\["EPSG",4326\].*kind \(String\) = Récif/s);
  return imported;
}

const UTF8 = ["-lco", "ENCODING=UTF-8"];
const WINDOWS = ["-lco", "ENCODING=CP1252"];
const wktCsv = () => readFileSync(convert("a.csv", "-lco", "GEOMETRY=AS_WKT"), "utf8");
const withHeights = HABITATS.map(({ geometry, properties }) =>
  feature(
    { ...geometry, coordinates: geometry.coordinates.map((ring) => ring.map((p) => [...p, -5])) },
    properties,
  ),
);

describe.skipIf(!hasGdal).concurrent("each vector format gives its GeoJSON twin's metrics", () => {
  it.each([
    ["GeoJSON", () => twin],
    ["GeoJSON in UTF-16", () => scratch.write("a.GEOJSON", utf16(readFileSync(twin, "utf8")))],
    ["GeoJSON with a crs member", () => convert("a.geojson", ...UTM)],
    [
      "GeoJSON with heights and null geometries",
      () => scratch.write("a.json", collection([feature(null, { kind: "None" }), ...withHeights])),
    ],
    ["a shapefile", () => shapefile(undefined, ...UTF8)],
    ["a projected shapefile with heights", () => shapefile(undefined, ...UTF8, ...UTM, "-dim", 3)],
    ["a shapefile in a code page", () => shapefile(undefined, ...WINDOWS)],
    ["the same with no .cpg", () => shapefile((stem) => rmSync(`${stem}.cpg`), ...WINDOWS)],
    ["UTF-8 with no .cpg", () => shapefile((stem) => rmSync(`${stem}.cpg`), ...UTF8)],
    [
      "a shapefile whose .prj and .cpg were saved by Notepad",
      () =>
        shapefile(
          (stem) => {
            writeAt(`${stem}.prj`, utf16(readFileSync(`${stem}.prj`, "utf8")));
            writeAt(`${stem}.cpg`, "\ufeffANSI 1252\r\n");
          },
          ...WINDOWS,
          ...UTM,
        ),
    ],
    [
      "a shapefile with upper-case endings",
      () =>
        shapefile(
          (stem) => {
            for (const ending of ["shp", "shx", "dbf", "prj", "cpg"])
              renameSync(`${stem}.${ending}`, `${stem}.${ending.toUpperCase()}`);
          },
          ...UTF8,
        ).replace(/shp$/, "SHP"),
    ],
    [
      "a shapefile zipped on a Mac",
      () =>
        scratch.write(
          "a.ZIP",
          zipFolder(join(shapefile(undefined, ...UTF8), ".."), "données/", {
            "__MACOSX/données/._récifs du nord.shp": new Uint8Array(9),
            "read me.txt": new Uint8Array(1),
          }),
        ),
    ],
    ["a GeoPackage", () => convert("récifs.gpkg")],
    ["a projected GeoPackage", () => convert("a.GPKG", "-f", "GPKG", ...UTM)],
    ["a File Geodatabase", () => convert("a.gdb", "-f", "OpenFileGDB", "-lco", "XYSCALE=1e12")],
    [
      "a zipped File Geodatabase",
      () =>
        scratch.write(
          "a.gdb.zip",
          zipFolder(convert("a.gdb", "-f", "OpenFileGDB", "-lco", "XYSCALE=1e12"), "a.gdb/"),
        ),
    ],
    ["KML", () => convert("a.kml", "-f", "KML")],
    ["KMZ", () => scratch.write("a.kmz", zipSync({ "doc.kml": readFileSync(convert("a.kml")) }))],
    ["FlatGeobuf", () => convert("a.fgb")],
    ["projected FlatGeobuf", () => convert("a.fgb", ...UTM, "-lco", "SPATIAL_INDEX=NO")],
    ["CSV with WKT", () => scratch.write("a.csv", wktCsv())],
    ["CSV with WKT, in UTF-16", () => scratch.write("a.CSV", utf16(`Habitats\n\n${wktCsv()},,\n`))],
  ])("%s", (_, make) => expectTwin(make()));
});

describe.skipIf(!hasGdal).concurrent("an ambiguous file names the flag that settles it", () => {
  const twoLayers = () => {
    const path = convert("a.gpkg", "-nln", "Récifs");
    gdal("ogr2ogr", "-update", path, twin, "-nln", "few", "-limit", 1);
    return path;
  };
  const twoShapefiles = () => {
    const folder = join(shapefile(undefined, ...UTF8), "..");
    gdal("ogr2ogr", join(folder, "few.shp"), twin, "-limit", 1);
    return scratch.write("two.zip", zipFolder(folder));
  };
  const metres = () => {
    const { features } = readJson(convert("a.geojson", ...UTM));
    return scratch.write("metres.geojson", collection(features));
  };
  const swapped = HABITATS.map(({ geometry, properties }) =>
    feature(
      polygon(...geometry.coordinates.map((ring) => ring.slice(0, -1).map(([x, y]) => [y, x]))),
      properties,
    ),
  );
  const degrees = () => readFileSync(shapefile().replace(/shp$/, "prj"));
  it.each([
    [
      "no .prj",
      () => shapefile((stem) => rmSync(`${stem}.prj`), ...UTF8, ...UTM),
      /no \.prj.*--crs/,
      ["--crs", "EPSG:32760"],
    ],
    [
      "a .prj that calls metres degrees",
      () => shapefile((stem) => writeAt(`${stem}.prj`, degrees()), ...UTF8, ...UTM),
      /metres.*--crs/,
      ["--crs", "32760"],
    ],
    [
      "a .prj that calls degrees metres",
      () => shapefile(undefined, ...UTF8, "-a_srs", "EPSG:32760"),
      /look like degrees.*--crs/,
      ["--crs", "EPSG:4326"],
    ],
    ["metres in GeoJSON", metres, /metres.*--crs/, ["--crs", "EPSG:32760"]],
    ["two layers", twoLayers, /2 layers.*--layer.*"Récifs", "few"/, ["--layer", "récifs"]],
    ["two shapefiles in a zip", twoShapefiles, /--layer.*"few"/, ["--layer", "récifs du nord"]],
    [
      "swapped axes",
      () => scratch.write("swapped.json", collection(swapped)),
      /axes look swapped.*--swap-axes/,
      ["--swap-axes"],
    ],
  ])("%s", async (_, make, message, flags) => {
    const file = make();
    await refuse(emptyFolder(scratch), ["data:import", file, "--id", "data"], message);
    const { folder, written } = await expectTwin(file, ...flags);
    const before = readFileSync(written);
    await succeed(folder, "data:reimport");
    expect(readFileSync(written).equals(before)).toBe(true);
  });

  it("a code page that is not Western", async () => {
    const source = scratch.write("ru.json", collection([feature(point(1, 1), { k: "Риф Южный" })]));
    const path = join(emptyFolder(scratch), "ru.shp");
    gdal("ogr2ogr", path, source, "-lco", "ENCODING=CP1251");
    expect((await importVector(path)).features[0].properties).toEqual({ k: "Риф Южный" });
    rmSync(path.replace(/shp$/, "cpg"));
    await refuse(emptyFolder(scratch), ["data:import", path, "--id", "a"], /--encoding/);
    const { features } = await importVector(path, "--encoding", "windows-1251");
    expect(features[0].properties).toEqual({ k: "Риф Южный" });
  });
});

describe.skipIf(!hasGdal).concurrent("a damaged file is refused", () => {
  const cut = (path) => writeAt(path, readFileSync(path).subarray(0, -100));
  it.each([
    ["no .dbf", () => shapefile((stem) => rmSync(`${stem}.dbf`)), /no \.dbf/],
    ["a short .shp", () => shapefile((stem) => cut(`${stem}.shp`)), /cannot be/],
    ["a short .dbf", () => shapefile((stem) => cut(`${stem}.dbf`)), /cannot be/],
    ["a short zip", () => cut(scratch.write("a.zip", zipFolder(join(shapefile(), "..")))), /cut/],
    ["short KML", () => cut(convert("a.kml")), /not well-formed KML/],
    ["short GeoJSON", () => cut(convert("a.geojson")), /a\.geojson/],
    ["short FlatGeobuf", () => cut(convert("a.fgb")), /a\.fgb/],
    ["a web page", () => scratch.write("a.gpkg", "<html>Not found</html>"), /a\.gpkg cannot/],
    ["an empty file", () => scratch.write("a.shp.zip", ""), /cannot be unzipped/],
    ["no features", () => scratch.write("a.json", collection([feature(null)])), /no features/],
  ])("%s", (_, make, message) =>
    refuse(emptyFolder(scratch), ["data:import", make(), "--id", "data"], message),
  );
});

describe.concurrent("preparing features", () => {
  const bowTie = polygon([
    [0, 0],
    [2, 2],
    [2, 0],
    [0, 2],
  ]);
  const large = polygon(star(random(2), 10, 10, 2, 5000));
  const mixed = scratch.write(
    "mixed.json",
    collection([
      feature(bowTie, { name: "bow tie", secret: 1, boats: 1 }),
      feature(box(179, 0, 181, 1), { name: "across", secret: 2, boats: 10 }),
      feature(large, { name: "large", secret: 3, boats: 100 }),
      feature(null, { name: "nowhere" }),
    ]),
  );

  it("repairs, cuts and subdivides, says so, and changes no area", async () => {
    const { stdout, features } = await importVector(mixed, "--keep", "NAME,boats");
    expect(stdout).toContain(
      "3 features: 1 repaired, 1 skipped for having no geometry, 1 cut or moved at 180°, 1 subdivided.",
    );
    const named = (name) => features.filter(({ properties }) => properties.name === name);
    expect(named("large").length).toBeGreaterThan(4);
    expectNear(area(collection(named("large"))), area(large), 1e-9);
    expectNear(area(collection(named("across"))), boxArea(179, 0, 181, 1));
    expect(features.some(({ properties }) => "secret" in properties)).toBe(false);
    const numbers = named("across").flatMap(({ geometry }) => geometry.coordinates.flat(3));
    expect([Math.min(...numbers), Math.max(...numbers)]).toEqual([-180, 180]);
  });

  it.skipIf(!hasGdal)("writes GeoJSON and subdivided too, all valid to GEOS", async () => {
    const { folder, features } = await importVector(mixed, "--format", "geojson,subdivided");
    const json = join(folder, "data/dist/data.json");
    expect(gdal("ogrinfo", "-al", "-so", json)).toContain("Feature Count: 3");
    const tiles = await openVector(join(folder, "data/dist/data"), { format: "subdivided" });
    for (const others of [readJson(json).features, await tiles.features()])
      expectNear(area(collection(others)), area(collection(features)), 1e-5);
    const geometries = [...features, ...readJson(json).features].map(({ geometry }) => geometry);
    expect(new Set(askGeos(scratch, geometries, "ST_IsValid(geometry)"))).toEqual(new Set([1]));
    await succeed(folder, "data:import", mixed, "--id", "data", "--replace");
    expect(readdirSync(join(folder, "data/dist"))).toEqual(["data.fgb"]);
  });

  it("takes its own output as it is", async () => {
    const { written } = await importVector(mixed);
    const again = await importVector(written);
    expect(again.stdout).toContain("already fit");
    expect(readFileSync(again.written).equals(readFileSync(written))).toBe(true);
  });

  it("lists the properties when one is misspelt", () =>
    refuse(
      emptyFolder(scratch),
      ["data:import", mixed, "--id", "a", "--class-key", "nom"],
      /no property "nom".*--class-key from: "name", "secret", "boats"/,
    ));
});

describe.skipIf(!hasCorpus).concurrent("the corpus, once imported", () => {
  it.each(["norway-land", "azores-fishing-zones"])("%s gives GEOS's overlaps", async (name) => {
    const source = scratch.path(`${name}.fgb`);
    cpSync(join(CORPUS, `vectors/${name}.fgb`), source);
    const { written, stdout } = await importVector(source);
    expect(stdout).toMatch(name === "norway-land" ? /5,287 features: 54 repaired/ : /10,416 feat/);
    const imported = await openVector(written);
    const cases = readJson(CORPUS, "expected/overlap.json").filter(({ vector }) =>
      vector.includes(name),
    );
    expect(cases.length).toBeGreaterThan(0);
    for (const { classKey, sketch, tolerance, rows } of cases) {
      for (const value of new Set(rows.map((row) => row.class))) {
        const propertyFilter = value === null ? undefined : { property: classKey, values: [value] };
        const features = await imported.features({ propertyFilter });
        const expected = rows.filter((row) => row.class === value);
        for (const earth of ["sphere", "wgs84"]) {
          const metrics = await overlapFeatures("a", features, readJson(CORPUS, sketch), { earth });
          for (const [i, row] of expected.entries())
            expectNear(metrics[i].value, row[earth], tolerance, 1);
        }
      }
    }
  });
});
