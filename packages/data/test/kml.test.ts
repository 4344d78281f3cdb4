import { area } from "@gp/core";
import { zipSync } from "fflate";
import { expect, it } from "vitest";
import { expectFailure, expectNear } from "../../core/test/support/expect.js";
import { scratchFolder } from "../../core/test/support/files.js";
import { box } from "../../core/test/support/shapes.js";
import { expectResultsOrTypedErrors } from "./support/damage.js";
import { readHere } from "./support/read.js";

const scratch = scratchFolder();
const kml = (body) =>
  `<?xml version="1.0" encoding="UTF-8"?>\n<kml xmlns="http://www.opengis.net/kml/2.2"><Document>\n${body}\n</Document></kml>\n`;
const ring = (side, text) =>
  `<${side}BoundaryIs><LinearRing><coordinates>${text}</coordinates></LinearRing></${side}BoundaryIs>`;
const placemark = (name, rings, more = "") =>
  `<Placemark><name>${name}</name>${more}<Polygon>${rings}</Polygon></Placemark>`;
const link = (href) => `<NetworkLink><Link><href>${href}</href></Link></NetworkLink>`;
const SQUARE = "1,2,0 4,2,0 4,5,0 1,5,0 1,2,0";
const square = (name) => placemark(name, ring("outer", SQUARE));
const CLEAN = kml(square("Récif"));
const read = (content, name = "a.kml", options?, more?) =>
  readHere(scratch.write(name, content), options, more);
const kmz = (files) =>
  zipSync(
    Object.fromEntries(Object.entries(files).map(([name, body]) => [name, Buffer.from(kml(body))])),
  );
const namesOf = (features) => features.map(({ properties }) => properties.name);

it.each([
  ["spaces after commas", CLEAN.replaceAll(",", ", ")],
  ["spaces round commas", CLEAN.replaceAll(",", " ,\t")],
  ["commas between positions", CLEAN.replaceAll("0 ", "0, ").replace(".0, ", ".0 ")],
  ["only commas", CLEAN.replace(SQUARE, SQUARE.replaceAll(" ", ","))],
  ["a position on each line", CLEAN.replace(SQUARE, "1, 2,\n4, 2,\n4, 5,\n1, 5,\n1, 2")],
  ["an open ring", CLEAN.replace(" 1,2,0<", "<")],
  ["a prefix", CLEAN.replace(/<(\/?)(?=\w)/g, "<$1k:").replace("xmlns=", "xmlns:k=")],
  ["a byte-order mark and CRLF", `\ufeff${CLEAN.replaceAll("\n", "\r\n")}`],
  ["UTF-16 under a stale declaration", Buffer.from(`\ufeff${CLEAN}`, "utf16le")],
  ["Windows-1252 under a stale declaration", Buffer.from(CLEAN, "latin1")],
  ["UTF-8 under a stale declaration", CLEAN.replace("UTF-8", "ISO-8859-1")],
])("reads the clean polygon with %s", async (_, content) => {
  const features = await read(content);
  expect(namesOf(features)).toEqual(["Récif"]);
  expectNear(area(features), area(box(1, 2, 4, 5)));
});

it("takes a hole that is written before its shell", async () => {
  const features = await read(
    kml(placemark("A", ring("inner", "2,3 3,3 3,4 2,4 2,3") + ring("outer", SQUARE))),
  );
  expectNear(area(features), area(box(1, 2, 4, 5)) - area(box(2, 3, 3, 4)));
});

it.each(["4;5", "4,5,0,7", "4°E,5°N", "4"])(
  "refuses the position %s, and names its placemark",
  (bad) =>
    expectFailure(
      read(CLEAN.replace("4,5,0", bad)),
      "INVALID_GEOMETRY",
      /line 3: the placemark "Récif"/,
    ),
);

it("reads the attributes that ArcGIS puts in a description", async () => {
  const table =
    "<table><tr><td>Zone</td>\n<td>No take &amp; anchor</td></tr><tr bgcolor='#D4E4F3'><td>Year</td><td>&lt;Null&gt;</td></tr></table>";
  const [{ properties }] = await read(
    kml(placemark("A", ring("outer", SQUARE), `<description><![CDATA[${table}]]></description>`)),
  );
  expect([properties.Zone, properties.Year]).toEqual(["No take & anchor", undefined]);
});

it("reads every file of a KMZ once, and one of them by its name", async () => {
  const archive = kmz({
    "doc.kml": link("layers/a%20b.kml") + link("layers/c.kml"),
    "layers/a b.kml": square("A") + link("../doc.kml") + link("c.kml"),
    "layers/c.kml": square("C"),
    "other.kml": square("D"),
  });
  const warnings = [];
  expect(
    namesOf(await read(archive, "a.kmz", {}, { warn: (text) => warnings.push(text) })),
  ).toEqual(["A", "C", "D"]);
  expect(warnings).toEqual([expect.stringMatching(/"other.kml", which nothing in it links to/)]);
  expect(namesOf(await read(archive, "a.kmz", { layer: "c" }))).toEqual(["C"]);
});

it("follows no link out of its archive, and says so", async () => {
  const outside = scratch.write("outside.kml", CLEAN);
  await expectFailure(
    read(kmz({ "doc.kml": link(outside) }), "a.kmz"),
    "UNSUPPORTED_FORMAT",
    /links to .*which it does not hold/,
  );
});

it("gives only results or typed errors for a damaged file", () =>
  expectResultsOrTypedErrors(
    kml(
      `<Folder><name>F</name>${placemark("A", ring("outer", SQUARE) + ring("inner", SQUARE))}${link("b.kml")}</Folder>`,
    ),
    read,
  ));
