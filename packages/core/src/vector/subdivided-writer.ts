import Flatbush from "flatbush";
import { encode } from "geobuf";
import type { Feature, Polygon } from "geojson";
import Pbf from "pbf";
import { GpError } from "../base/errors.js";
import { hashBytes, hashJson } from "../base/hash.js";
import { type Box, enclose, padBox } from "../geometry/box.js";
import { RADIANS } from "../geometry/earth.js";
import { boundingBox } from "../geometry/geojson.js";
import { describeWhole, PIECE_OF, wholeOf } from "./pieces.js";
import { prepareFeatures } from "./prepare.js";
import { inSpatialOrder, type Placed } from "./spatial-order.js";

const PIECE_VERTICES = 256;
const BUNDLE_VERTICES = 6400;
const BUNDLE_KILOMETRES = 55;
const KILOMETRES_PER_DEGREE = 111.2;
/** Geobuf rounds to 6 decimals. */
const ROUNDING_DEGREES = 1e-6;
const INDEX_NODE_SIZE = 9;
const ROOT = "/1";

/** The format's readers expect single polygons. */
function asPolygons(feature: Feature, position: number): Feature<Polygon>[] {
  const { geometry } = feature;
  if (geometry.type === "Polygon") return [{ ...feature, geometry }];
  if (geometry.type !== "MultiPolygon") {
    throw new GpError(
      "UNSUPPORTED_FORMAT",
      `The subdivided format holds only polygons, and the data has a ${geometry.type}. Use FlatGeobuf.`,
    );
  }
  const box = boundingBox(geometry) as Box;
  const properties = {
    ...feature.properties,
    [PIECE_OF]: wholeOf(feature.properties) ?? describeWhole(hashJson([position, box]), box),
  };
  return geometry.coordinates.map((coordinates) => ({
    type: "Feature",
    properties,
    geometry: { type: "Polygon", coordinates },
  }));
}

function diagonalOf([west, south, east, north]: Box): number {
  return (
    Math.hypot((east - west) * Math.cos(((south + north) / 2) * RADIANS), north - south) *
    KILOMETRES_PER_DEGREE
  );
}

function inBundles(pieces: readonly Placed[]): { features: Feature[]; box: Box }[] {
  const bundles: { features: Feature[]; box: Box; vertices: number }[] = [];
  for (const { feature, box } of pieces) {
    const vertices = (feature.geometry as Polygon).coordinates.reduce(
      (count, ring) => count + ring.length,
      0,
    );
    const last = bundles.at(-1);
    if (
      last &&
      last.vertices + vertices <= BUNDLE_VERTICES &&
      diagonalOf(enclose([last.box, box])) <= BUNDLE_KILOMETRES
    ) {
      last.features.push(feature);
      last.box = enclose([last.box, box]);
      last.vertices += vertices;
    } else bundles.push({ features: [feature], box, vertices });
  }
  return bundles;
}

export function writeSubdivided(
  features: readonly Feature[],
  name: string,
): Map<string, Uint8Array> {
  const pieces = prepareFeatures(features, { maxVertices: PIECE_VERTICES }).features.flatMap(
    asPolygons,
  );
  if (pieces.length === 0)
    throw new GpError(
      "INVALID_ARGUMENT",
      "The subdivided format cannot be empty. Give at least one polygon.",
    );
  const bundles = inBundles(inSpatialOrder(pieces));
  const tree = new Flatbush(bundles.length, INDEX_NODE_SIZE);
  for (const { box } of bundles) tree.add(...padBox(box, ROUNDING_DEGREES));
  tree.finish();
  const indexBytes = new Uint8Array(tree.data);
  const encoded = bundles.map((bundle) =>
    encode({ type: "FeatureCollection", features: bundle.features }, new Pbf()),
  );
  const index = {
    length: bundles.length,
    bytes: indexBytes.length,
    location: `${ROOT}/index.bin`,
    rootDir: ROOT,
  };
  const metadata = {
    name,
    version: 1,
    gpFormatVersion: 1,
    // Readers take this file's version as that of the data.
    contentHash: hashJson(encoded.map(hashBytes)),
    index,
    compositeIndexes: [{ ...index, offset: 0, bbox: [tree.minX, tree.minY, tree.maxX, tree.maxY] }],
  };
  return new Map([
    ["metadata.json", new TextEncoder().encode(`${JSON.stringify(metadata, null, 2)}\n`)],
    [index.location.slice(1), indexBytes],
    ...encoded.map((bytes, i): [string, Uint8Array] => [`${ROOT.slice(1)}/${i}.pbf`, bytes]),
  ]);
}
