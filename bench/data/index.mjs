import { existsSync, mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { seededRaster } from "./raster.mjs";
import { seededSketches, seededVectors } from "./vectors.mjs";

const at = (path) => fileURLToPath(new URL(path, import.meta.url));

function generate(folder) {
  console.error("Generating seeded data");
  const staging = `${folder}.partial`;
  rmSync(staging, { recursive: true, force: true });
  for (const kind of ["rasters", "vectors", "sketches"])
    mkdirSync(join(staging, kind), { recursive: true });
  writeFileSync(join(staging, "rasters/azores-fishing-value.tif"), seededRaster());
  for (const [kind, files] of Object.entries({
    vectors: seededVectors(),
    sketches: seededSketches(),
  })) {
    for (const [name, json] of Object.entries(files))
      writeFileSync(join(staging, kind, `${name}.json`), JSON.stringify(json));
  }
  renameSync(staging, folder);
}

/** The corpus beside the checkout, or else seeded data of the same shape and under the same names. */
export async function findData(preferSeeded) {
  const corpus = at("../../../shared/corpus");
  if (!preferSeeded && existsSync(corpus)) return { folder: corpus, label: "Corpus data" };
  const folder = at("../.data/seeded");
  if (!existsSync(folder)) generate(folder);
  return { folder, label: "Seeded data" };
}
