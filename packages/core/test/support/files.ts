import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll } from "vitest";

export const ROOT = fileURLToPath(new URL("../../../..", import.meta.url));
export const FIJI = join(ROOT, "examples/fiji");
export const CORPUS = join(ROOT, "../shared/corpus");

// CI sets this, so that a missing reference fails there and is not skipped.
const isRequired = Boolean(process.env.GP_REQUIRE_REFERENCES);
export const hasGdal = isRequired || spawnSync("ogrinfo", ["--version"]).status === 0;
/** Debian installs GDAL's Python tools for the system's Python only. */
export const GDAL_PYTHON = "/usr/bin/python3";
export const hasGdalPython =
  isRequired || spawnSync(GDAL_PYTHON, ["-c", "import osgeo_utils"]).status === 0;
export const hasCorpus = isRequired || existsSync(CORPUS);

/** A folder that lasts as long as the test file. Call it at the top level. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "gp-test-"));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  let count = 0;
  const path = (name) => join(folder, `${count++}-${name}`);
  return { path, write: (name, content) => writeAt(path(name), content) };
}

/** Writes text or bytes as they are, and anything else as JSON. */
export function writeAt(path, content) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(
    path,
    typeof content === "string" || ArrayBuffer.isView(content) ? content : JSON.stringify(content),
  );
  return path;
}

export const gdal = (program, ...args) =>
  execFileSync(program, args.flat().map(String), {
    encoding: "utf8",
    stdio: "pipe",
    maxBuffer: 2 ** 28,
  });

/** Asks GEOS, through GDAL's SQL, about each geometry. */
export function askGeos(scratch, geometries, expression) {
  const features = geometries.map((geometry) => ({ type: "Feature", properties: {}, geometry }));
  const input = scratch.write("geos.geojson", {
    type: "FeatureCollection",
    name: "shapes",
    features,
  });
  const sql = `SELECT ${expression} AS answer FROM shapes`;
  const output = gdal(
    "ogr2ogr",
    "-f",
    "GeoJSON",
    "/vsistdout/",
    input,
    "-dialect",
    "SQLite",
    "-sql",
    sql,
  );
  return JSON.parse(output).features.map(({ properties }) => properties.answer);
}
