/**
 * An edge that spans more than 180° of longitude. GeoJSON and KML take it the short way, across the
 * antimeridian. A desktop GIS draws it the long way, but its files also hold shapes that were
 * converted from those formats, so there the shape itself must show which is meant.
 */

import type { Position } from "geojson";
import { countOf } from "gp-internal/words";
import { AmbiguityError } from "../ambiguity.js";
import type { Source, Workplace } from "../source/source.js";
import { extentOf, type Features, insertVertices, signedArea, visitPaths } from "./paths.js";

type Way = "short" | "long";
type Edge = [Position, Position];

interface WidePath {
  path: Position[];
  feature: number;
  /** Its first wide edge. */
  edge: Edge;
  way: Way | undefined;
}

/** How far past ±180° rounding goes, even in single precision. It is 11 m. */
const OVERSHOOT = 1e-4;
/** How far short of ±180° the ends of an edge that spans the world may fall. It is 11 cm. */
const SHORTFALL = 1e-6;
/** A step that is longer than this, in degrees, is no small hop over the antimeridian. */
const HOP = 10;
/** Each wide edge is tested against every other edge, so only this many are. */
const MAX_TESTED = 20;

const stepOf = ([from, to]: Edge): number => to[0] - from[0];
const shortStepOf = (edge: Edge): number => stepOf(edge) - 360 * Math.round(stepOf(edge) / 360);
const isFullTurn = (step: number): boolean => Math.abs(Math.abs(step) - 360) < 1e-9;
const isWideStep = (step: number): boolean => Math.abs(step) > 180 && !isFullTurn(step);
const isWide = (edge: Edge): boolean => isWideStep(stepOf(edge));

export function hasWideEdge(path: readonly Position[]): boolean {
  return path.some(([x], i) => i > 0 && isWideStep(x - path[i - 1][0]));
}

/** The path with longitudes that run on past ±180° where a wide edge crosses it. */
export function takenShort(path: readonly Position[]): Position[] {
  let shift = 0;
  return path.map(([x, y], i) => {
    const step = i > 0 ? x - path[i - 1][0] : 0;
    if (isWideStep(step)) shift -= 360 * Math.round(step / 360);
    return [x + shift, y];
  });
}

const edgesOf = (path: readonly Position[]): Edge[] => path.slice(1).map((to, i) => [path[i], to]);

function cross([a, b]: Edge, [c, d]: Edge): boolean {
  const side = (p: Position, q: Position, r: Position): number =>
    Math.sign((q[0] - p[0]) * (r[1] - p[1]) - (q[1] - p[1]) * (r[0] - p[0]));
  return side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0;
}

/** True if the edges at those places cross others of the ring, or it encloses nothing. */
function isTangled(ring: readonly Position[], places: readonly number[]): boolean {
  const edges = edgesOf(ring);
  const isClosed = Math.abs(ring[0][0] - ring[ring.length - 1][0]) < 180;
  if (isClosed && Math.abs(signedArea(ring)) < 1e-9) return true;
  return places.some((i) => edges.some((other) => cross(edges[i], other)));
}

/** The way that a path's own shape shows, if any. Its winding shows nothing: writers set that. */
function wayOf(path: readonly Position[], isRing: boolean): Way | undefined {
  const edges = edgesOf(path);
  const wide = edges.filter(isWide);
  const others = edges.map((edge) => Math.abs(stepOf(edge))).filter((x) => x > 0 && x <= 180);
  const usual = others.reduce((most, step) => Math.max(most, step), 0);
  const hop = wide.reduce((most, edge) => Math.max(most, Math.abs(shortStepOf(edge))), 0);
  if (!isRing) return hop <= Math.min(HOP, 10 * usual) ? "short" : undefined;
  const short = takenShort(path);
  const places = edges.flatMap((edge, i) => (isWide(edge) ? i : [])).slice(0, MAX_TESTED);
  const [isShortTangled, isLongTangled] = [short, path].map((ring) => isTangled(ring, places));
  if (isShortTangled !== isLongTangled) return isLongTangled ? "short" : "long";
  const circlesPole = Math.abs(short[0][0] - short[short.length - 1][0]) > 180;
  if (circlesPole) return hop > 3 * Math.max(HOP, usual) ? "long" : undefined;
  return others.length >= 3 && hop <= Math.min(HOP, 3 * usual) ? "short" : undefined;
}

function takeLong(path: Position[]): void {
  insertVertices(path, (from, to) => {
    const step = to[0] - from[0];
    const pieces = Math.abs(step) > 180 ? Math.min(16, Math.ceil(Math.abs(step) / 90)) : 1;
    return Array.from({ length: pieces - 1 }, (_, i) =>
      [0, 1].map((axis) => from[axis] + ((to[axis] - from[axis]) * (i + 1)) / pieces),
    );
  });
}

/** Puts longitudes that were meant to be ±180° there. Returns whether any moved. */
export function snapToAntimeridian(features: Features, isPlanar: boolean): boolean {
  const [west, , east] = extentOf(features);
  const widest = Math.max(-west, east);
  // Data that goes further is in another notation, such as 0 to 360.
  if (widest < 180 - SHORTFALL || widest > 180 + OVERSHOOT) return false;
  let hasMoved = false;
  visitPaths(features, (path) => {
    for (let i = 0; i < path.length; i++) {
      const x = path[i][0];
      if (Math.abs(x) === 180 || Math.abs(x) < 180 - SHORTFALL) continue;
      const spansWorld = [path[i - 1], path[i + 1]].some(
        (next) => next && Math.abs(next[0] - x) >= 360 - 2 * SHORTFALL,
      );
      if (Math.abs(x) < 180 && !(isPlanar && spansWorld)) continue;
      path[i] = path[i].with(0, 180 * Math.sign(x));
      hasMoved = true;
    }
  });
  return hasMoved;
}

const degrees = (value: number): string => `${Number(value.toFixed(6))}°`;

function askWhichWay(name: string, { edge, feature }: WidePath): AmbiguityError {
  return new AmbiguityError(
    `${name} has an edge from longitude ${degrees(edge[0][0])} to ${degrees(edge[1][0])} (feature ${feature + 1}), which can be read in two ways. ` +
      `Give \`wideEdges: "long"\` if it is ${degrees(Math.abs(stepOf(edge)))} wide, as a desktop GIS draws it, ` +
      `or \`wideEdges: "short"\` if it is ${degrees(Math.abs(shortStepOf(edge)))} wide and goes the other way, as across 180°.`,
    { option: "wideEdges", prompt: "Which way round does it go?", choices: ["long", "short"] },
  );
}

function tell(name: string, way: Way, paths: readonly WidePath[], work: Workplace): void {
  const features = new Set(paths.map(({ feature }) => feature));
  if (features.size === 0) return;
  const [taken, other] =
    way === "long" ? ["the long way round", "short"] : ["the short way, across 180°", "long"];
  work.warn(
    `${name} has ${countOf(features.size, "feature")} with an edge that spans more than 180° of longitude, such as feature ${paths[0].feature + 1}. ` +
      `By the shapes, these go ${taken}. Give \`wideEdges: "${other}"\` if that is wrong.`,
  );
}

/**
 * Adds vertices to the edges that go the long way, so that any wide edge left goes the short way.
 * The features are in degrees, and are changed in place. Returns whether any was.
 */
export function settleWideEdges(
  features: Features,
  isPlanar: boolean,
  { name, options }: Source,
  work: Workplace,
): boolean {
  const given = options.wideEdges ?? (isPlanar ? undefined : "short");
  if (given === "short") return false;
  const found: WidePath[] = [];
  visitPaths(features, (path, kind, feature) => {
    if (kind === "points" || path.length < 2) return;
    const isRing = kind === "ring";
    if (isRing && isWide([path[path.length - 1], path[0]])) path.push(path[0]);
    if (!hasWideEdge(path)) return;
    const wide = edgesOf(path).filter(isWide);
    // An edge along a pole has no length, and the ring is the same either way.
    const edge = wide.find((ends) => ends.some(([, lat]) => Math.abs(lat) < 90 - OVERSHOOT));
    if (edge) found.push({ path, feature, edge, way: given ?? wayOf(path, isRing) });
  });
  // One program wrote the layer, so if its clear shapes agree, the unclear ones follow them.
  const ways = [...new Set(found.flatMap(({ way }) => way ?? []))];
  const unclear = found.find(({ way }) => way === undefined);
  if (unclear && ways.length !== 1) throw askWhichWay(name, unclear);
  for (const way of ways) {
    const paths = found.filter((one) => (one.way ?? way) === way);
    if (!given) tell(name, way, paths, work);
    if (way === "long") for (const { path } of paths) takeLong(path);
  }
  return ways.includes("long");
}
