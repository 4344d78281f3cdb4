/** Turns a choice of faces into polygons that are valid by the OGC's rules. */
import { DisjointSets, getOrCreate } from "../../base/collections.js";
import { type Path, pathOf, type Region, type Shape } from "../shape.js";
import type { Faces } from "./faces.js";
import { type Graph, NONE, turn } from "./graph.js";
import { STEPS_PER_DEGREE } from "./segments.js";

/** A simple ring turns at its most westerly vertex the way that it winds. */
function isAnticlockwise(graph: Graph, loop: readonly number[]): boolean {
  const { x, y } = graph;
  let best = 0;
  for (let i = 1; i < loop.length; i++) {
    const dx = x[loop[i]] - x[loop[best]];
    if (dx < 0 || (dx === 0 && y[loop[i]] < y[loop[best]])) best = i;
  }
  return turn(graph, loop[best], loop[(best + 1) % loop.length], loop.at(best - 1) as number) > 0;
}

/** Leaves out vertices in the middle of a meridian or a parallel, such as cutting leaves behind. */
function toDegrees({ x, y }: Graph, loop: readonly number[]): Path {
  const xy: number[] = [];
  for (let i = 0, before = loop[loop.length - 1]; i < loop.length; before = loop[i++]) {
    const vertex = loop[i];
    const after = loop[i + 1 === loop.length ? 0 : i + 1];
    if (x[before] === x[vertex] && x[after] === x[vertex]) continue;
    if (y[before] === y[vertex] && y[after] === y[vertex]) continue;
    // Adding 0 turns -0 into 0.
    xy.push(x[vertex] / STEPS_PER_DEGREE + 0, y[vertex] / STEPS_PER_DEGREE + 0);
  }
  return pathOf(xy);
}

/** Chosen faces that share an edge are one polygon. */
function joinFaces({ leftOf, count }: Faces, chosen: Uint8Array): DisjointSets {
  const polygons = new DisjointSets(count);
  for (let half = 0; half < leftOf.length; half += 2) {
    if (chosen[leftOf[half]] && chosen[leftOf[half + 1]])
      polygons.merge(leftOf[half], leftOf[half + 1]);
  }
  return polygons;
}

export function traceOutline(graph: Graph, faces: Faces, chosen: Uint8Array): Region {
  const { next, origin } = graph;
  const { leftOf } = faces;
  const polygonOfFace = joinFaces(faces, chosen);
  const polygons = new Map<number, Path[]>();
  const walked = new Uint8Array(graph.halfCount);
  const placeInWalk = new Int32Array(graph.vertexCount).fill(NONE);
  for (let start = 0; start < graph.halfCount; start++) {
    if (walked[start] || !chosen[leftOf[start]] || chosen[leftOf[start ^ 1]]) continue;
    const rings = getOrCreate(polygons, polygonOfFace.find(leftOf[start]), (): Path[] => []);
    const walk: number[] = [];
    // A walk that returns to a vertex has closed a ring: a hole may touch its shell, but no ring
    // may touch itself.
    const closeRing = (from: number): void => {
      const loop = walk.splice(from);
      for (const vertex of loop) placeInWalk[vertex] = NONE;
      if (isAnticlockwise(graph, loop)) rings.unshift(toDegrees(graph, loop));
      else rings.push(toDegrees(graph, loop));
    };
    for (let half = start; !walked[half]; ) {
      walked[half] = 1;
      const vertex = origin[half];
      if (placeInWalk[vertex] !== NONE) closeRing(placeInWalk[vertex]);
      placeInWalk[vertex] = walk.push(vertex) - 1;
      half = next[half];
      while (chosen[leftOf[half ^ 1]]) half = next[half ^ 1];
    }
    closeRing(0);
  }
  return [...polygons.values()] as Shape as Region;
}
