import { execFileSync } from "node:child_process";
import { utils, write } from "@e965/xlsx";
import { expect, it } from "vitest";
import { expectFailure, expectNear } from "../../core/test/support/expect.js";
import { GDAL_PYTHON, scratchFolder } from "../../core/test/support/files.js";
import { feature, point } from "../../core/test/support/shapes.js";
import { expectResultsOrTypedErrors } from "./support/damage.js";
import { hasOpenpyxl } from "./support/python-excel.js";
import { readHere } from "./support/read.js";

const scratch = scratchFolder();
const ROWS = [
  ["name", "lon", "lat", "catch", "code"],
  ["Lévuka", 178.834567, -17.68, 1234.5, "007"],
  ["Suva", 178.5, -18.125, 20, "012"],
];
const EXPECTED = [
  feature(point(178.834567, -17.68), { name: "Lévuka", catch: 1234.5, code: "007" }),
  feature(point(178.5, -18.125), { name: "Suva", catch: 20, code: "012" }),
];

function workbook(sheets, bookType = "xlsx") {
  const book = utils.book_new();
  for (const [name, rows] of Object.entries(sheets))
    utils.book_append_sheet(book, utils.aoa_to_sheet(rows), name);
  return write(book, { type: "buffer", bookType });
}
const read = (sheets, options?, more?) =>
  readHere(scratch.write("a.xlsx", workbook(sheets)), options, more);

it.each(["xlsx", "xlsb", "xls", "ods"])("reads .%s", async (type) =>
  expect(await readHere(scratch.write(`a.${type}`, workbook({ Ports: ROWS }, type)))).toEqual(
    EXPECTED,
  ),
);

it.each([
  [
    "titles, an empty column and totals",
    [["Ports"], [], ...ROWS.map((row) => [null, ...row]), [null, "Total", null, null, 1254.5]],
  ],
  [
    "numbers as text with decimal commas",
    ROWS.map((row) => row.map((cell) => String(cell).replace(".", ","))),
  ],
  ["a row of units", [ROWS[0], [null, "°E", "°N", "kg"], ...ROWS.slice(1)]],
])("forgives %s", async (_, rows) => expect(await read({ Ports: rows })).toEqual(EXPECTED));

it("asks which of two sheets, and passes over one of notes with a warning", async () => {
  const sheets = { Notes: [["Collected in May"]], Ports: ROWS };
  const warnings = [];
  expect(await read(sheets, {}, { warn: (text) => warnings.push(text) })).toEqual(EXPECTED);
  expect(warnings).toEqual([expect.stringMatching(/left out: "Notes"/)]);
  await expectFailure(
    read({ ...sheets, More: ROWS }),
    "AMBIGUOUS_INPUT",
    /--layer: "Ports", "More"/,
  );
  await expectFailure(
    read(sheets, { layer: "notes" }),
    "AMBIGUOUS_INPUT",
    /sheet "Notes" has no columns/,
  );
});

it.runIf(hasOpenpyxl)("reads another program's formats, merged cells and formulas", async () => {
  const path = scratch.path("a.xlsx");
  const script = `
import datetime, openpyxl, sys
book = openpyxl.Workbook(); sheet = book.active; sheet.title = "Sites"
sheet.append(["site", "lat", "lon", "code", "day"])
sheet.append(["A", 17.123456, (178 + 30 / 60 + 15 / 3600) / 24, 7, datetime.date(2020, 2, 1)])
sheet.append([None, -18.123456, 1783015, 12, datetime.datetime(2020, 2, 1, 6, 30)])
for cell, code in dict(B2='0.0"S"', B3="0.00", C2="[h]:mm:ss", C3='000"°"00"\\'"00', D2="000", D3="000").items(): sheet[cell].number_format = code
sheet.merge_cells("A2:A3")
sums = book.create_sheet("Sums"); sums.append(["lat", "lon"]); sums.append(["=1+1", 2]); sums.sheet_state = "hidden"
book.save(sys.argv[1])`;
  execFileSync(GDAL_PYTHON, ["-c", script, path]);
  const features = await readHere(path);
  expect(features.map(({ properties, geometry }) => [properties, geometry.coordinates[1]])).toEqual(
    [
      [{ site: "A", code: "007", day: "2020-02-01" }, -17.123456],
      [{ site: "A", code: "012", day: "2020-02-01T06:30:00" }, -18.123456],
    ],
  );
  for (const { geometry } of features) expectNear(geometry.coordinates[0], 178.5041666667, 1e-10);
  await expectFailure(
    readHere(path, { layer: "Sums" }),
    "CORRUPT_FILE",
    /row 2: a formula has no stored result/,
  );
});

it("refuses a workbook that unpacks past the limit", () =>
  expectFailure(
    read({ Ports: ROWS }, {}, { limits: { unpackedBytes: 100 } }),
    "LIMIT_EXCEEDED",
    /MB/,
  ));

it.each([
  ["a.xlsx", workbook({ Ports: ROWS })],
  [
    "a.csv",
    'Ports\nsite,lat_deg,lat_min,NS,lon,wkt2,n\n,deg,min,,degrees_east,,kg\nA,17,30.5,S,178°2\'E,x,"1,5"\n',
  ],
  ["b.csv", 'wkt,n\n"SRID=4326;POLYGON ((0 0, 1 0, 1 1, 0 0))",1\n"MULTIPOINT (1 2, 3 4)",2\n'],
])("gives only results or typed errors for a damaged %s", (name, content) =>
  expectResultsOrTypedErrors(content, (bytes) => readHere(scratch.write(name, bytes))),
);
