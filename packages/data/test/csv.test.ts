import { describe, expect, it } from "vitest";
import { emptyFolder, succeed, valuesIn } from "../../cli/test/support/gp.js";
import { expectFailure, expectNear } from "../../core/test/support/expect.js";
import { scratchFolder } from "../../core/test/support/files.js";
import { box, feature, point } from "../../core/test/support/shapes.js";
import { readHere } from "./support/read.js";

const scratch = scratchFolder();
const CLEAN =
  "name,lon,lat,catch,code\nLévuka,178.83,-17.68,1234.5,007\nSuva,178.5,-18.125,20,012\n";
const EXPECTED = [
  feature(point(178.83, -17.68), { name: "Lévuka", catch: 1234.5, code: "007" }),
  feature(point(178.5, -18.125), { name: "Suva", catch: 20, code: "012" }),
];
const EUROPEAN = CLEAN.replaceAll(",", ";").replaceAll(".", ",");

const read = (content, options = {}, projectBox?) =>
  readHere(scratch.write("ports.csv", content), options, { projectBox });

describe("a table gives the clean table's points", () => {
  it.each([
    ["clean", CLEAN],
    ["a byte-order mark and CRLF", `\ufeff${CLEAN.replaceAll("\n", "\r\n")}`],
    ["UTF-16 with tabs", Buffer.from(`\ufeff${CLEAN.replaceAll(",", "\t")}`, "utf16le")],
    ["Windows-1252", Buffer.from(CLEAN, "latin1")],
    ["semicolons and decimal commas", EUROPEAN],
    ["grouped thousands", EUROPEAN.replace("1234,5", "1.234,5")],
    ["quoted decimal commas", EUROPEAN.replace(/[^;\n]+/g, '"$&"').replaceAll(";", ",")],
    ["Excel's sep line", `sep=;\n${EUROPEAN}`],
    ["a title", `Ports of Fiji, 2026\n,,,,\n${CLEAN}`],
    ["empty rows and columns", `${CLEAN.replaceAll("\n", ",,\n\n")},,,,\n`],
    ["a row of totals", `${CLEAN}Total,357.33,-35.805,1254.5,\n`],
    ["a repeated header", CLEAN.replace("Suva", "name,lon,lat,catch,code\nSuva")],
    ["other headings", CLEAN.replace("lon,lat", " Longitude (°E) ,LAT_DD")],
    ["angles", CLEAN.replace("178.5,-18.125", '178°30\'E,"18°7\'30"" S"')],
    ["typographic minus signs", CLEAN.replaceAll("-", "−")],
  ])("%s", async (_, content) => expect(await read(content)).toEqual(EXPECTED));

  it("imports it, and counts its points", async () => {
    const folder = emptyFolder(scratch);
    const file = scratch.write("ports.csv", `Ports\n${EUROPEAN}Nowhere;;;1;1\n`);
    const { stdout } = await succeed(folder, "import:data", file, "--id", "a", "--metric-group");
    expect(stdout).toContain("2 features: 0 repaired, 1 skipped");
    expect(await valuesIn(folder, "a", feature(box(178, -19, 179, -18)))).toEqual({ a: 1 });
  });
});

describe("an unclear table names the flag that settles it", () => {
  it.each([
    [CLEAN.replace("lon,lat", "a,b"), /--x-column.*"name", "a"/, { xColumn: "A", yColumn: "b" }],
    [CLEAN.replace("lon,lat", "y,x"), /--swap-axes/, { swapAxes: true }],
  ])("%#", async (content, message, options) => {
    await expectFailure(read(content), "AMBIGUOUS_INPUT", message);
    expect(await read(content, options)).toEqual(EXPECTED);
  });

  it("metres", async () => {
    const content = "easting;northing\n500000;10000000\n";
    await expectFailure(read(content), "AMBIGUOUS_INPUT", /metres.*--crs/);
    const [x, y] = (await read(content, { crs: "EPSG:32760" }))[0].geometry.coordinates;
    expectNear(x, 177);
    expectNear(y, 0, 0, 1e-9);
  });

  it("a mark that may group thousands", async () => {
    const content = "x;y;catch\n1;2;1,234\n";
    await expectFailure(read(content), "AMBIGUOUS_INPUT", /"1,234".*--decimal/);
    expect((await read(content, { decimal: "point" }))[0].properties.catch).toBe(1234);
    expect((await read(content, { decimal: "comma" }))[0].properties.catch).toBe(1.234);
  });

  it("axes that only the planning area shows to be swapped", async () => {
    const [content, azores] = ["x,y\n38,-28\n", [-32, 36, -24, 40]];
    await expectFailure(read(content, {}, azores), "AMBIGUOUS_INPUT", /planning area/);
    expect((await read(content, { swapAxes: false }, azores))[0].geometry).toEqual(point(38, -28));
  });
});

it.each([
  [CLEAN.replace("178.5", "east"), "INVALID_GEOMETRY", /row 3: "east", "-18.125"/],
  [CLEAN.replace("Suva", "Suva, Fiji"), "CORRUPT_FILE", /row 3: it has more cells/],
  [CLEAN.replace("Suva", '"Suva'), "CORRUPT_FILE", /row 3: a quotation mark/],
  ['wkt\n"POLYGON ((0 0, 1"\n', "INVALID_GEOMETRY", /row 2.*not WKT/],
  ["", "TRUNCATED_FILE", /empty/],
])("a bad table is refused at its row: %#", (content, code, message) =>
  expectFailure(read(content), code, message),
);
