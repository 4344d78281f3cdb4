/**
 * Keeps the polygons around recent sketches ready to measure. They are read in squares whose size
 * follows from the region alone, so a result never depends on what was measured before.
 */
import type { Feature } from "geojson";
import { checkpoints } from "../../base/work.js";
import type { VectorDatasource } from "../../config/schemas.js";
import type { Box } from "../../geometry/box.js";
import {
  boxOfShape,
  countVertices,
  type Part,
  queryBoxes,
  type Region,
  type Shape,
  splitBySide,
} from "../../geometry/shape.js";
import { cutShape, windingOverBox } from "../../geometry/window.js";
import type { ByteCache } from "../../io/cache.js";
import { AreaTree } from "../../vector/area-tree.js";
import { Layer } from "../../vector/layer.js";
import type { Quantity } from "../quantity.js";
import type { Run } from "../run.js";
import { type FeatureNotes, isInClass, mergeNotes, notesOf } from "./feature-notes.js";

interface Chunk {
  tree: AreaTree;
  notes: FeatureNotes;
}

/** A part of a region, cut to one square. */
interface Visit {
  box: Box;
  shape: Shape;
}

const MIN_SIDE_DEGREES = 1 / 16;
/** A vertex as cut, as dissolved and in a table of edges. */
const BYTES_PER_VERTEX = 80;
const BYTES_PER_CHUNK = 2048;
/** A latitude is known to about 1e-14°. This is the area in m² of a strip that wide and one degree long. */
const ROUNDING_PER_DEGREE = 2e-14 * 111_320 ** 2;

function visitsOf(region: Region): Visit[] {
  return splitBySide(region).flatMap((side) => {
    const [west, south, east, north] = boxOfShape(side);
    const size = Math.max(
      MIN_SIDE_DEGREES,
      2 ** Math.floor(Math.log2(Math.max(east - west, north - south))),
    );
    const visits: Visit[] = [];
    for (let x = Math.floor(west / size) * size; x < east; x += size) {
      for (let y = Math.floor(south / size) * size; y < north; y += size) {
        const box: Box = [
          Math.max(-180, x),
          Math.max(-90, y),
          Math.min(180, x + size),
          Math.min(90, y + size),
        ];
        const shape = cutShape(side, box);
        if (windingOverBox(shape, box) !== 0) visits.push({ box, shape });
      }
    }
    return visits;
  });
}

function chunksOf(
  features: readonly Feature[],
  boxes: readonly Box[],
  quantities: readonly Quantity[],
  run: Run,
  warnings: string[],
): [Chunk, bytes: number][] {
  const layer = new Layer(features);
  return boxes.map((box) => {
    const near = layer.inBox(box);
    const classes = quantities.map((quantity): Part[] =>
      near.flatMap(([feature, { polygons }]) =>
        isInClass(feature, quantity) ? cutShape(polygons, box) : [],
      ),
    );
    const notes = notesOf(near, quantities, warnings);
    const bytes = BYTES_PER_CHUNK + BYTES_PER_VERTEX * countVertices(classes.flat());
    return [{ tree: new AreaTree(classes, box, run.earth), notes }, bytes];
  });
}

/** The area of each quantity in each region. `scope` names the data's version and the quantities. */
export async function measureAreas(
  run: Run,
  datasource: VectorDatasource,
  quantities: readonly Quantity[],
  regions: readonly Region[],
  scope: string,
): Promise<{ areas: number[]; notes: FeatureNotes }[]> {
  const { data, signal } = run;
  const cache = data.chunks as ByteCache<Chunk>;
  const visits = regions.map(visitsOf);
  const keyOf = ({ box }: Visit): string => `chunk ${scope} ${box}`;
  const wanted = new Map(visits.flat().map((visit) => [keyOf(visit), visit.box]));
  const chunks = new Map(Array.from(wanted.keys(), (key) => [key, cache.get(key)]));
  const lacking = [...wanted].filter(([key]) => !chunks.get(key));
  if (lacking.length > 0) {
    const boxes = lacking.map(([, box]) => box);
    const warnings: string[] = [];
    const features = await data.features(datasource, queryBoxes(boxes), {
      signal,
      onWarning: (text) => warnings.push(text),
    });
    for (const [i, [chunk, bytes]] of chunksOf(
      features,
      boxes,
      quantities,
      run,
      warnings,
    ).entries()) {
      chunks.set(lacking[i][0], chunk);
      cache.set(lacking[i][0], chunk, bytes);
    }
  }
  const checkpoint = checkpoints(signal);
  const results = [];
  for (const own of visits) {
    const sums = {
      areas: new Float64Array(quantities.length),
      spans: new Float64Array(quantities.length),
    };
    const visited = own.map((visit) => chunks.get(keyOf(visit)) as Chunk);
    for (const [i, { tree }] of visited.entries())
      for (const _step of tree.add(own[i].shape, sums)) if (signal) await checkpoint();
    // Terms that should cancel leave a trace, and a sketch that misses the data must give 0.
    const areas = Array.from(sums.areas, (area, i) =>
      area > sums.spans[i] * ROUNDING_PER_DEGREE ? area : 0,
    );
    results.push({ areas, notes: mergeNotes(visited.map(({ notes }) => notes)) });
    run.onProgress?.({
      done: results.length,
      total: regions.length,
      label: datasource.datasourceId,
    });
  }
  return results;
}
