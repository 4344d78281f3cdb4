// Coordinates as people type them, in one cell or in several.
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { expectFailure, expectNear } from "../../core/test/support/expect.js";
import { scratchFolder } from "../../core/test/support/files.js";
import { readHere } from "./support/read.js";

const scratch = scratchFolder();
const read = (text, options = {}, more = {}) =>
  readHere(scratch.write("a.csv", text), options, more);
const quoted = (cells) => cells.map((cell) => `"${cell.replaceAll('"', '""')}"`).join();

/** 17° 30′ 15″ S, 178° 45′ 36″ W */
const [LON, LAT] = [-178.76, -(17 + 30 / 60 + 15 / 3600)];

async function expectPlace(text, options = {}, properties = { site: "A" }) {
  const [only, ...rest] = await read(text, options);
  expect([only.properties, rest]).toEqual([properties, []]);
  expectNear(only.geometry.coordinates[0], LON, 0, 1e-6);
  expectNear(only.geometry.coordinates[1], LAT, 0, 1e-6);
}

it.each([
  ["17 30 15 S", "178 45 36 W"],
  ["-17 30 15", "-178 45 36"],
  ["17:30:15S", "178:45:36w"],
  ["17-30-15S", "178-45.6 W"],
  ["S17 30.250", "W178 45,600"],
  ["S 17°30.25'", "W 178° 45.6′"],
  ["17º30’15’’S", "178˚45‘36“W"],
  ["17°30´15´´ S", "178°45`36″ W"],
  ["17d30m15s S", "178d 45m 36s W"],
  ["-17d30m15s", "-178d45m36s"],
  ["17 deg 30 min 15 sec South", "178 degrees 45.6 minutes west"],
  ["17°30'.25S", "178°45'.6W"],
  ["17.30.15 Sud", "178.45.36 Ouest"],
  ["1730.25S", "17845.6W"],
  ["173015S", "1784536W"],
  ["17.5041667°S", "−178.76°"],
  ["-17.5041667 S", "178.76 W"],
  ["178 45 36 W", "17 30 15 S"],
])("reads %s, %s", (lat, lon) => expectPlace(`site,lat,lon\nA,${quoted([lat, lon])}\n`));

it.each([
  "lat_deg,lat_min,lat_sec,lon_deg,lon_min,lon_sec\n-17,30,15,-178,45,36",
  "LATD,LATM,LATS,NS,LOND,LONM,LONS,EW\n17,30,15,S,178,45,36,W",
  "lat_d,lat_m,lat_s,lon_d,lon_m,lon_s\n-17,30,15,-178,45,36",
  "Lat,Min,Sec,Hem,Long,Min,Sec,Hem\n17,30,15,S,178,45,36,W",
  "Lat (°),Lat ('),Lat N/S,Lon (°),Lon ('),Lon E/W\n17,30.25,S,178,45.6,W",
  "LatDegrees,LatMinutes,LatDir,LonDegrees,LonMinutes,LonDir\n17,30.25,South,178,45.6,West",
  "Lat deg S,Lat min,Lon deg W,Lon min\n17,30.25,178,45.6",
  "N/S,Latitude,E/W,Longitude\nS,17.5041667,W,178.76",
  "Latitude,,Longitude,\n17.5041667,S,178.76,W",
  "lat,lon,lat_hemisphere,lon_hemisphere\n17.5041667,178.76,s,w",
  "lat,dir,lon,dir\n1730.25,S,17845.6,W",
  "Latitude (DDMM.mm),Longitude (DDDMM.mm)\n-1730.25,-17845.6",
  "Latitude (°S),Longitude (°W)\n17.5041667,178.76",
  "Latitude S,Longitude W\n-17.5041667,-178.76",
  "lat_south,lon_west\n17 30 15,178 45 36",
  "Latitude (S negative),Longitude (W = -)\n-17.5041667,-178.76",
  "DECIMALLATITUDE,decimalLongitude\n-17.5041667,-178.76",
  "GPS Lat,GPS Long\n-17.5041667,-178.76",
  "Position\n\"17°30.25'S, 178°45.6'W\"",
  "Position\n17 30 15 S 178 45 36 W",
  '"Lat, Long"\n"-17.5041667, -178.76"',
  "lon/lat\n-178.76 -17.5041667",
])("reads %j", (table) => expectPlace(`site,${table.replace("\n", "\nA,")}\n`));

it.each([
  ["units", "site,latitude,longitude\n,degrees_north,degrees_west\nA,-17.5041667,178.76"],
  ["subheadings", "site,Latitude,,,Longitude,,\n,Deg,Min,N/S,Deg,Min,E/W\nA,17,30.25,S,178,45.6,W"],
  [
    "comments",
    "# lat and lon of sites\n# v2\nsite,lat,lon\nA,-17.5041667,-178.76\nSource: our survey",
  ],
  ["spaces between columns", "site   lat         lon\n A    -17.5041667  -178.76"],
])("reads a table with %s", (_, table) => expectPlace(table));

it("takes min for a minimum where the angle is complete, or a max stands beside it", async () => {
  await expectPlace("lat,lat_min,lon\n-17.5041667,-18,-178.76", {}, { lat_min: -18 });
  const [{ geometry }] = await read("lat,lat_min,lat_max,lon\n17,16,18,5");
  expect(geometry.coordinates).toEqual([5, 17]);
});

it("finds the minutes and hemisphere of columns that are named to it", () =>
  expectPlace(
    "start_lat,start_lat_min,start_lon,start_lon_min,end_lat,end_lon\n-17,30.25,-178,45.6,1,2",
    { xColumn: "start_lon", yColumn: "start_lat" },
    { end_lat: 1, end_lon: 2 },
  ));

it("gives back any angle, however it is typed", async () => {
  const parts = (most) => fc.tuple(fc.nat(most), fc.nat(59), fc.nat(599), fc.boolean());
  const places = fc.sample(fc.tuple(parts(179), parts(89), fc.nat(3)), { seed: 18, numRuns: 400 });
  const typed = ([d, m, tenths, isNegative], sides, style) => {
    const [s, side, sign] = [tenths / 10, sides[Number(isNegative)], isNegative ? "-" : ""];
    return [
      `${d}°${m}'${s}"${side}`,
      `${side} ${d} ${m} ${s}`,
      `${sign}${d}:${m}:${s}`,
      `${sign}${d} ${m + s / 60}`,
    ][style];
  };
  const rows = places.map(([x, y, style]) =>
    quoted([typed(x, "EW", style), typed(y, "NS", style)]),
  );
  const features = await read(["lon,lat", ...rows].join("\n"));
  for (const [i, place] of places.entries())
    for (const axis of [0, 1]) {
      const [d, m, tenths, isNegative] = place[axis];
      expectNear(
        features[i].geometry.coordinates[axis],
        (d + m / 60 + tenths / 36_000) * (isNegative ? -1 : 1),
        0,
        1e-9,
      );
    }
});

describe("what cannot be known is never guessed", () => {
  it.each([
    ["lat,lon\n17 75 S,178 E", /row 2: "178 E", "17 75 S" is not a pair/],
    ["lat,lon\n17.5 30 S,178 E", /row 2/],
    ["lat,lon\n17 S,178 N", /row 2/],
    ["lat,lon\n17 S,178 O", /row 2/],
    ["lat,NS,lon\n17,S,1\n-17,N,1", /row 3/],
    ["lat,NS,lon\n17,S,1\n17,,1", /row 3/],
    ["lat,NS,lon\n17,S,1\n17,S,1\n17,Z,1", /row 4/],
    ["lat_deg,lat_min,lon_deg,lon_min\n17,61,178,1", /row 2/],
    ["lat (S),lon\n17,1\n-1,1", /names a hemisphere, yet has both signs/],
  ])("%j", (table, message) => expectFailure(read(table), "INVALID_GEOMETRY", message));

  it("asks which of two positions is meant", () =>
    expectFailure(
      read("start_lat,start_lon,end_lat,end_lon\n1,2,3,4"),
      "AMBIGUOUS_INPUT",
      /--x-column/,
    ));

  it("refuses rows in several UTM zones", () =>
    expectFailure(
      read("x,y,UTM zone\n5e5,8e6,60K\n5e5,8e6,1K", { crs: "32760" }),
      "UNSUPPORTED_FORMAT",
      /several coordinate systems/,
    ));

  it.each([
    ["lat,lon\n17.5,178.2", /inside it in another hemisphere/],
    ["lat,lon\n0,0\n-17.5,178.2", /1 row at 0°, 0°/],
    ["lat_deg,lat_min,lon_deg,lon_min\n-17,,178,1", /no minutes/],
    ["Lat (DMS),Lon (DMS)\n-17.3015,178.4536", /taken as decimal degrees/],
    ['Location\n"-17.5, 178.2"', /latitude is taken to/],
  ])("warns of %j", async (table, message) => {
    const warnings = [];
    await read(
      table,
      {},
      { projectBox: [176, -20, 182, -15], warn: (text) => warnings.push(text) },
    );
    expect(warnings.join()).toMatch(message);
  });
});
