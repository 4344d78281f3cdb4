/**
 * Puts a curvilinear grid on an even one in degrees. Four neighbouring centres make a quad, and a
 * point's place within the quad says which cell it is in, and how far from each centre.
 */
import { GpError } from "@gp/core";
import { modulo } from "../cf/calendar.js";
import { MAX_HELD_CELLS } from "../cf/packing.js";
import { turned } from "./line.js";
import type { Mesh } from "./mesh.js";
import type { Frame, Resampled, Resampling } from "./resample-lines.js";

const RADIANS = Math.PI / 180;
/** Beyond this latitude a quad's edges are straight on a map of the pole, and not in degrees. */
const POLAR = 80;
/** Points along each side of a new cell, for an average. */
const SAMPLES = 3;
/** A quad this many times the usual size joins cells that are no neighbours on the ground. */
const MAX_STRETCH = 100;
/** In cells: how far a quad may reach to fill the slivers where the two kinds of edge meet. */
const MARGIN = 0.02;

function withBorder(values: Float64Array, { width, height }: Mesh): Float64Array {
  const padded = new Float64Array((width + 2) * (height + 2)).fill(Number.NaN);
  for (let row = 0; row < height; row++)
    padded.set(values.subarray(row * width, (row + 1) * width), (row + 1) * (width + 2) + 1);
  return padded;
}

/** The mesh continued by one cell past its edges and into its gaps, so that edge cells stay whole. */
function extended(mesh: Mesh): Mesh {
  const [lon, lat] = [withBorder(mesh.lon, mesh), withBorder(mesh.lat, mesh)];
  const width = mesh.width + 2;
  for (const stride of [1, width]) {
    const isKnown = Uint8Array.from(lon, (degrees) => Number(!Number.isNaN(degrees)));
    for (let i = 0; i < lon.length; i++) {
      if (isKnown[i]) continue;
      const way = isKnown[i + stride] && isKnown[i + 2 * stride] ? stride : -stride;
      if (!isKnown[i + way] || !isKnown[i + 2 * way]) continue;
      lon[i] = lon[i + way] + turned(lon[i + way] - lon[i + 2 * way]);
      lat[i] = Math.max(-90, Math.min(90, 2 * lat[i + way] - lat[i + 2 * way]));
    }
  }
  return { width, height: mesh.height + 2, lon, lat };
}

/** In degrees of latitude. */
const distance = ({ lon, lat }: Mesh, a: number, b: number): number =>
  Math.hypot(
    turned(lon[a] - lon[b]) * Math.cos(((lat[a] + lat[b]) / 2) * RADIANS),
    lat[a] - lat[b],
  );

/** The sizes of a sample of the cells: the shorter side of the smaller ones, and the usual longer side. */
function sizesOf(mesh: Mesh): { small: number; usual: number; latitude: number } {
  const sample: [short: number, long: number, lat: number][] = [];
  const count = Math.min(mesh.lon.length, 10_000);
  for (let n = 0; n < count; n++) {
    const i = count === mesh.lon.length ? n : Math.floor(modulo(n * 0.618034, 1) * mesh.lon.length);
    const sides = [distance(mesh, i, i + 1), distance(mesh, i, i + mesh.width)];
    if (sides.every((side) => side > 0))
      sample.push([Math.min(...sides), Math.max(...sides), Math.abs(mesh.lat[i])]);
  }
  const quantile = (part: number, share: number): number =>
    Float64Array.from(sample, (one) => one[part]).sort()[Math.floor(sample.length * share)];
  return { small: quantile(0, 0.25), usual: quantile(1, 0.5), latitude: quantile(2, 0.25) };
}

/** Corners are in the order: first, next column, next row, next of both. */
interface Quad {
  corners: number[];
  lon: number[];
  lat: number[];
  box: [west: number, south: number, east: number, north: number];
}

function* quadsOf(mesh: Mesh, usual: number, isWanted: (cell: number) => boolean): Generator<Quad> {
  const { width } = mesh;
  for (let i = 0; i < mesh.lon.length - width; i++) {
    const corners = [i, i + 1, i + width, i + width + 1];
    if (i % width === width - 1 || !corners.some(isWanted)) continue;
    if (!(distance(mesh, i, corners[3]) + distance(mesh, i + 1, corners[2]) < MAX_STRETCH * usual))
      continue;
    const lon = corners.map((corner) => mesh.lon[i] + turned(mesh.lon[corner] - mesh.lon[i]));
    const lat = corners.map((corner) => mesh.lat[corner]);
    const box: Quad["box"] = [
      Math.min(...lon),
      Math.min(...lat),
      Math.max(...lon),
      Math.max(...lat),
    ];
    const isNearPole = box[2] - box[0] > 60 && (box[1] > POLAR || box[3] < -POLAR);
    yield {
      corners,
      lon,
      lat,
      box: isNearPole ? [-180, box[1] > 0 ? box[1] : -90, 180, box[1] > 0 ? 90 : box[3]] : box,
    };
  }
}

function frameAround(mesh: Mesh, { small, usual, latitude }: ReturnType<typeof sizesOf>): Frame {
  let [south, north] = [90, -90];
  // The grid is measured on a map that is cut at 180°, and on one cut at 0°. The narrower wins.
  const spans = [-180, 0].map((cut) => ({ cut, west: Infinity, east: -Infinity }));
  for (const { box } of quadsOf(mesh, usual, () => true)) {
    [south, north] = [Math.min(south, box[1]), Math.max(north, box[3])];
    for (const span of spans) {
      const from = span.cut + modulo(box[0] - span.cut, 360);
      [span.west, span.east] = [
        Math.min(span.west, from),
        Math.max(span.east, from + box[2] - box[0]),
      ];
    }
  }
  const [{ west, east }] = spans.sort((a, b) => a.east - a.west - (b.east - b.west));
  const [across, down] = [Math.min(360, east - west), north - south];
  const stretch = 1 / Math.max(0.1, Math.cos(latitude * RADIANS));
  const size = Math.max(small / 2, Math.sqrt((across * down) / stretch / MAX_HELD_CELLS));
  const [width, height] = [Math.ceil(across / size / stretch), Math.ceil(down / size)];
  return {
    width,
    height,
    west: across === 360 ? -180 : turned(west),
    north,
    cellWidth: across / width,
    cellHeight: down / height,
  };
}

type Flatten = (lon: number, lat: number) => [number, number];

const fromPole: Flatten = (lon, lat) => {
  const reach = 90 - Math.abs(lat);
  return [reach * Math.cos(lon * RADIANS), reach * Math.sin(lon * RADIANS)];
};

/** Gives a point's place in the quad: 0 to 1 along its columns, and along its rows. By Newton's method. */
function locatorOf({ lon, lat, box }: Quad): Flatten {
  const flatten: Flatten = box[1] > POLAR || box[3] < -POLAR ? fromPole : (x, y) => [x, y];
  const [[x0, y0], [x1, y1], [x2, y2], [x3, y3]] = lon.map((degrees, i) =>
    flatten(degrees, lat[i]),
  );
  const [twistX, twistY] = [x0 - x1 - x2 + x3, y0 - y1 - y2 + y3];
  return (pointLon, pointLat) => {
    const [x, y] = flatten(pointLon, pointLat);
    let [s, t] = [0.5, 0.5];
    for (let round = 0; round < 12; round++) {
      const sx = x1 - x0 + twistX * t;
      const sy = y1 - y0 + twistY * t;
      const tx = x2 - x0 + twistX * s;
      const ty = y2 - y0 + twistY * s;
      const missX = x0 + sx * s + (x2 - x0) * t - x;
      const missY = y0 + sy * s + (y2 - y0) * t - y;
      const ds = (missX * ty - missY * tx) / (sx * ty - sy * tx);
      const dt = (missY * sx - missX * sy) / (sx * ty - sy * tx);
      s -= ds;
      t -= dt;
      if (Math.abs(ds) + Math.abs(dt) < 1e-6) return [s, t];
    }
    return [Number.NaN, Number.NaN];
  };
}

function interpolate(values: readonly number[], s: number, t: number): number {
  let [sum, total] = [0, 0];
  for (let i = 0; i < 4; i++) {
    if (Number.isNaN(values[i])) continue;
    const weight = (i & 1 ? s : 1 - s) * (i & 2 ? t : 1 - t);
    sum += values[i] * weight;
    total += weight;
  }
  return sum / total;
}

function prepare(given: Mesh, name: string): { mesh: Mesh; usual: number; frame: Frame } {
  const mesh = extended(given);
  const sizes = sizesOf(mesh);
  const frame = frameAround(mesh, sizes);
  if (frame.width > 0 && frame.height > 0) return { mesh, usual: sizes.usual, frame };
  throw new GpError(
    "UNSUPPORTED_FORMAT",
    `The longitudes and latitudes of ${name} are missing, or enclose no ground. Check that the file was written with its coordinates.`,
  );
}

/** `cells` are in the mesh's order. A new cell is missing if the old one at its centre is. */
export function resampleMesh(
  cells: Float64Array,
  given: Mesh,
  method: Resampling,
  { name, onProgress }: { name: string; onProgress(share: number): void },
): Resampled {
  const { mesh, usual, frame } = prepare(given, name);
  const values = withBorder(
    cells.map((value, i) => (Number.isNaN(given.lon[i]) ? Number.NaN : value)),
    given,
  );
  const samples = method === "average" ? SAMPLES : 1;
  const [dx, dy] = [frame.cellWidth / samples, frame.cellHeight / samples];
  const sums = new Float64Array(frame.width * frame.height);
  const counts = new Uint16Array(sums.length);
  const isCovered = new Uint8Array(sums.length);
  const isWholeTurn = frame.width * frame.cellWidth > 360 - 1e-9;
  let quads = 0;

  for (const quad of quadsOf(mesh, usual, (cell) => !Number.isNaN(values[cell]))) {
    if (quads++ % 65_536 === 0) onProgress(quad.corners[0] / values.length);
    const own = quad.corners.map((corner) => values[corner]);
    const locate = locatorOf(quad);
    const [west, south, east, north] = quad.box;
    // An edge that is straight on a map of the pole bows towards it.
    const bow =
      south > POLAR || north < -POLAR
        ? (90 - Math.abs(north)) * (1 - Math.cos(((east - west) / 2) * RADIANS))
        : 0;
    const shift =
      360 * Math.round((frame.west + (frame.width * frame.cellWidth - west - east) / 2) / 360);
    const firstRow = Math.max(0, Math.ceil((frame.north - north - bow) / dy - 0.5));
    const lastRow = Math.min(frame.height * samples - 1, (frame.north - south + bow) / dy - 0.5);
    for (let row = firstRow; row <= lastRow; row++) {
      for (
        let column = Math.ceil((west + shift - frame.west) / dx - 0.5);
        column <= (east + shift - frame.west) / dx - 0.5;
        column++
      ) {
        const [s, t] = locate(
          frame.west + (column + 0.5) * dx - shift,
          frame.north - (row + 0.5) * dy,
        );
        const outside = Math.max(-s, s - 1, -t, t - 1);
        const across = isWholeTurn
          ? modulo(Math.floor(column / samples), frame.width)
          : Math.floor(column / samples);
        const nearest = own[(s > 0.5 ? 1 : 0) + (t > 0.5 ? 2 : 0)];
        if (!(outside <= MARGIN) || across < 0 || across >= frame.width || Number.isNaN(nearest))
          continue;
        const at = Math.floor(row / samples) * frame.width + across;
        const isCentre = samples === 1 || (modulo(column, samples) === 1 && row % samples === 1);
        if (outside > 0 && (!isCentre || isCovered[at])) continue;
        if (isCentre) isCovered[at] = 1;
        if (samples === 1) [sums[at], counts[at]] = [0, 0];
        sums[at] += method === "bilinear" ? interpolate(own, s, t) : nearest;
        counts[at]++;
      }
    }
  }
  for (let i = 0; i < sums.length; i++) sums[i] = isCovered[i] ? sums[i] / counts[i] : Number.NaN;
  return { frame, rows: [sums] };
}
