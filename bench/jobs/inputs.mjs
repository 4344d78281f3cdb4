import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";

export function readSketch(folder, name) {
  return JSON.parse(readFileSync(join(folder, "sketches", `${name}.json`), "utf8"));
}

export async function readFeatures(folder, name) {
  const { openVector } = await import("@gp/core/node");
  const paths = ["fgb", "json"].map((ending) => join(folder, "vectors", `${name}.${ending}`));
  return (await openVector(paths.find(existsSync))).features();
}

/** MultiPolygon coordinates, as polygon-clipping takes them. */
export function polygonsOf({ geometry }) {
  return geometry.type === "Polygon" ? [geometry.coordinates] : geometry.coordinates;
}

/** Each member and then the collection's union, as the peers need them. */
export function zonesOf(sketch, clipping) {
  if (sketch.type !== "FeatureCollection") return [polygonsOf(sketch)];
  const members = sketch.features.map(polygonsOf);
  return [...members, clipping.union(...members)];
}

/** Adds vertices until no edge spans more than `step` degrees. */
export function densify(polygons, step) {
  const along = ([x, y], i, ring) => {
    if (i === ring.length - 1) return [[x, y]];
    const [dx, dy] = [ring[i + 1][0] - x, ring[i + 1][1] - y];
    const parts = Math.max(1, Math.ceil(Math.hypot(dx, dy) / step));
    return Array.from({ length: parts }, (_, part) => [
      x + (dx * part) / parts,
      y + (dy * part) / parts,
    ]);
  };
  return polygons.map((rings) => rings.map((ring) => ring.flatMap(along)));
}

function boxOf(polygons) {
  const box = [Infinity, Infinity, -Infinity, -Infinity];
  for (const [shell] of polygons) {
    for (const [x, y] of shell) {
      box[0] = Math.min(box[0], x);
      box[1] = Math.min(box[1], y);
      box[2] = Math.max(box[2], x);
      box[3] = Math.max(box[3], y);
    }
  }
  return box;
}

/** Gives the peer a spatial index: a function from a zone to the polygons near it. */
export function indexPolygons(features, Flatbush) {
  const index = new Flatbush(features.length);
  for (const polygons of features) index.add(...boxOf(polygons));
  index.finish();
  return (zone) =>
    [...new Set(zone.flatMap((part) => index.search(...boxOf([part]))))].flatMap(
      (i) => features[i],
    );
}
