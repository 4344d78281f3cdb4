/** Measures how a region overlaps a layer of any size, one tile at a time. */
import { checkpoints } from "../base/work.js";
import { type Box, halveBox } from "./box.js";
import type { Ellipsoid } from "./earth.js";
import { operandsMet, overlayArea } from "./overlay/kernel.js";
import { partsNear, windowAround } from "./overlay/operations.js";
import { countVertices, type Shape, splitBySide } from "./shape.js";
import { cutShape } from "./window.js";

/** Bounds the memory of an overlay, and the time until it can be cancelled. */
const VERTICES_PER_TILE = 300_000;
/** Stops the halving where many vertices share one spot. */
const MAX_HALVINGS = 24;
/** Stops it where most shapes reach into both halves. */
const MAX_GROWTH = 1.3;

/** A region, and the items of a layer that reach the same box, all cut to it if they are large. */
interface Tile {
  region: Shape;
  shapes: Shape[];
  /** The position in the layer of each of `shapes`. */
  items: number[];
}

function cutTile(tile: Tile, box: Box): Tile {
  const cut: Tile = { region: cutShape(tile.region, box), shapes: [], items: [] };
  if (cut.region.length === 0) return cut;
  tile.shapes.forEach((shape, i) => {
    const parts = cutShape(shape, box);
    if (parts.length === 0) return;
    cut.shapes.push(parts);
    cut.items.push(tile.items[i]);
  });
  return cut;
}

function sizeOf(tile: Tile): number {
  return tile.shapes.reduce(
    (size, shape) => size + countVertices(shape),
    countVertices(tile.region),
  );
}

function* subdivide(tile: Tile, box: Box, halvings: number): Generator<Tile> {
  if (tile.shapes.length === 0) return;
  const size = sizeOf(tile);
  if (size > VERTICES_PER_TILE && halvings < MAX_HALVINGS) {
    const boxes = halveBox(box);
    const halves = boxes.map((half) => cutTile(tile, half));
    if (sizeOf(halves[0]) + sizeOf(halves[1]) < size * MAX_GROWTH) {
      for (const i of [0, 1]) yield* subdivide(halves[i], boxes[i], halvings + 1);
      return;
    }
  }
  yield tile;
}

/** Parts on the two sides of the antimeridian get separate windows, not a world-wide one. */
function* tilesOf(region: Shape, layer: readonly Shape[]): Generator<Tile> {
  const items = layer.map((_, i) => i);
  for (const group of splitBySide(region)) {
    const box = windowAround(group);
    const tile = { region: group, shapes: layer.map((shape) => partsNear(shape, box)), items };
    yield* subdivide(sizeOf(tile) > VERTICES_PER_TILE ? cutTile(tile, box) : tile, box, 0);
  }
}

/** The area in m² that the region shares with any shape of the layer. Its parts must not overlap. */
export async function overlapArea(
  region: Shape,
  layer: readonly Shape[],
  earth: Ellipsoid,
  signal?: AbortSignal,
): Promise<number> {
  const checkpoint = checkpoints(signal);
  let total = 0;
  // Which item a part came from does not matter here, and one long list is quicker to cut.
  for (const tile of tilesOf(region, [layer.flat()])) {
    await checkpoint();
    total += overlayArea("all", [tile.region, tile.shapes[0]], earth);
  }
  return total;
}

/** The positions of the layer's shapes that share more than a sliver with the region. */
export async function overlappingItems(
  region: Shape,
  layer: readonly Shape[],
  signal?: AbortSignal,
): Promise<Set<number>> {
  const checkpoint = checkpoints(signal);
  const found = new Set<number>();
  for (const { region: piece, shapes, items } of tilesOf(region, layer)) {
    await checkpoint();
    for (const met of operandsMet(piece, shapes)) found.add(items[met]);
  }
  return found;
}
