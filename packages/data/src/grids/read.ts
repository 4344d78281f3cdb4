/** From a variable to one even grid: place it, select, fold, and resample if that is asked for. */
import { GpError } from "@gp/core";
import { oneOf } from "@gp/core/internal";
import { countOf } from "gp-internal/words";
import { AmbiguityError } from "../ambiguity.js";
import type { RasterData } from "../formats/format.js";
import { type ConvertOptions, REDUCTIONS, RESAMPLINGS } from "../options.js";
import type { Source, Workplace } from "../source/source.js";
import { classesOf, hasFlags } from "./cf/flags.js";
import { MAX_HELD_CELLS } from "./cf/packing.js";
import { type Found, textOf } from "./dataset.js";
import { cellOrderOf, cellsIn, foldRows, type Part } from "./fold.js";
import { tooLargeToResample } from "./place/mesh.js";
import type { Placement } from "./place/placement.js";
import {
  type Frame,
  frameOf,
  type Resampled,
  type Resampling,
  resampleLines,
} from "./place/resample-lines.js";
import { resampleMesh } from "./place/resample-mesh.js";
import { type Plan, planOf } from "./plan.js";
import { Selection } from "./select.js";
import { keyOf, mismatch, type Series, seriesOf } from "./series.js";
import { writeGrid } from "./write.js";

/** More values than this are measurements, not combinations of flags. */
const MAX_FLAG_VALUES = 1000;

function checkOptions({ reduce, resample, type }: ConvertOptions, subject: string): void {
  if (reduce !== undefined) oneOf("`reduce`", reduce, REDUCTIONS);
  if (resample !== undefined) oneOf("`resample`", resample, RESAMPLINGS);
  if (type === "categorical" && resample !== undefined && resample !== "nearest")
    throw new GpError(
      "INVALID_ARGUMENT",
      `Blending the categories of ${subject} would invent new ones. Use \`resample: "nearest"\`.`,
    );
}

async function resampled(
  bands: AsyncIterable<Float64Array>,
  placement: Placement,
  method: Resampling,
  name: string,
  work: Workplace,
): Promise<Resampled> {
  const { columns, rows } = cellOrderOf(placement);
  if (columns.length * rows.length > MAX_HELD_CELLS)
    throw tooLargeToResample(name, columns.length, rows.length);
  const cells = new Float64Array(columns.length * rows.length);
  let filled = 0;
  for await (const band of bands) {
    cells.set(band, filled);
    filled += band.length;
  }
  const onProgress = (done: number): void => work.report({ done, total: 1, label: "Resampling" });
  onProgress(0);
  return placement.mesh
    ? resampleMesh(cells, placement.mesh, method, { name, onProgress })
    : resampleLines(cells, placement.x, placement.y, method);
}

function warnOfGaps(parts: readonly Part[], subject: string, work: Workplace): void {
  const total = (key: "valid" | "outOfRange"): number =>
    parts.reduce((sum, { packing }) => sum + packing.tally[key], 0);
  const [valid, hidden] = [total("valid"), total("outOfRange")];
  if (hidden > valid)
    work.warn(
      `Most values of ${subject} lie outside its valid range, and count as missing. Check its valid_range, valid_min and valid_max.`,
    );
  else if (valid === 0)
    work.warn(`Every cell taken from ${subject} is missing. Check \`layer\` and \`select\`.`);
}

interface Job {
  source: Source;
  work: Workplace;
  /** Told of the cells of each slab that is read. */
  onRead(cells: number): void;
  /** Collects the distinct values, if those are wanted. */
  values?: Set<number>;
}

const isSummed = ({ isFolded }: Plan, { reduce }: ConvertOptions): boolean =>
  isFolded && (reduce === "mean" || reduce === "sum");

async function writeTile(
  plan: Plan,
  { source, work, onRead, values }: Job,
): Promise<{ path: string; frame: Frame }> {
  const { reduce = "max", resample = "nearest" } = source.options;
  const { parts } = plan;
  const [{ placement }] = parts;
  const bands = foldRows(parts, reduce, onRead);
  const { frame, rows } =
    placement.mesh || placement.irregularity
      ? await resampled(bands, placement, resample, source.name, work)
      : { frame: frameOf(placement.x, placement.y), rows: bands };
  async function* noteValues(): AsyncGenerator<Float64Array> {
    for await (const cells of rows) {
      for (let i = 0; values && i < cells.length && values.size <= MAX_FLAG_VALUES; i++)
        values.add(cells[i]);
      yield cells;
    }
  }
  const isFloat32 =
    !isSummed(plan, source.options) && parts.every(({ packing }) => packing.fitsFloat32);
  const path = await writeGrid(
    noteValues(),
    { frame, crs: placement.crs, isFloat32 },
    work.scratch,
  );
  return { path, frame };
}

/** A plan for each tile. All that can be refused without reading cells is refused here. */
async function plansOf(
  found: readonly Found[],
  options: ConvertOptions,
  subject: string,
  work: Workplace,
): Promise<Plan[]> {
  checkOptions(options, subject);
  const warn = (message: string): void => work.warn(message);
  const selection = new Selection(options.select);
  const tiles = await seriesOf(
    found,
    { crs: options.crs, warn, rangeOf: (names) => selection.rangeOf(names) },
    (done) => work.report({ done, total: found.length, label: "Reading coordinates" }),
  );
  const [first] = tiles[0].members;
  const stepsOf = ({ axes }: Series): string => axes.map(({ steps }) => keyOf(steps)).join(";");
  const odd = tiles.find((tile) => stepsOf(tile) !== stepsOf(tiles[0]));
  if (odd) throw mismatch(first, odd.members[0], "different grids, at different steps,");
  if (first.placement.irregularity && !options.resample)
    throw new AmbiguityError(
      `${subject} ${first.placement.irregularity}. Put it on an even grid with \`resample\` ${RESAMPLINGS.join("|")}.`,
      { option: "resample", prompt: "Resample by", choices: RESAMPLINGS },
    );
  const plans: Plan[] = [];
  for (const series of tiles)
    plans.push(await planOf({ series, selection, options, subject, warn }));
  if (options.type === "categorical" && hasFlags(first.variable) && isSummed(plans[0], options))
    throw new GpError(
      "INVALID_ARGUMENT",
      `The ${options.reduce} of the flags of ${subject} is no category. Take one step with \`select\`, or use \`type: "quantitative"\`.`,
    );
  return plans;
}

export async function readGrid(
  found: readonly Found[],
  source: Source,
  work: Workplace,
): Promise<RasterData> {
  const { options } = source;
  const [{ variable }] = found;
  const subject = `${JSON.stringify(variable.path)} in ${source.name}`;
  const plans = await plansOf(found, options, subject, work);
  const [{ isFolded, phrases }] = plans;
  const parts = plans.flatMap((plan) => plan.parts);
  const method = parts[0].placement.irregularity && options.resample;
  const keepsFlags =
    hasFlags(variable) && !isSummed(plans[0], options) && (!method || method === "nearest");
  const values =
    keepsFlags && variable.attributes.has("flag_masks") ? new Set<number>() : undefined;

  const total = parts.reduce((sum, part) => sum + cellsIn(part), 0);
  let done = 0;
  const onRead = (cells: number): void => {
    done += cells;
    work.report({ done, total, label: `${isFolded ? "Reducing" : "Reading"} ${variable.path}` });
  };
  const written = [];
  for (const plan of plans) written.push(await writeTile(plan, { source, work, onRead, values }));

  warnOfGaps(parts, subject, work);
  const classes = keepsFlags ? classesOf(variable, parts[0].packing, values ?? []) : undefined;
  if (keepsFlags && !classes)
    work.warn(
      `${subject} does not have one of its flag_meanings for each flag, so its classes have no names.`,
    );
  const unit = textOf(variable, "units").replace(/^1$/, "") || undefined;
  const what = `${isFolded ? `the ${options.reduce} of ` : ""}${JSON.stringify(variable.path)}${unit ? ` (${unit})` : ""}`;
  const files = found.length > 1 ? `, from ${countOf(parts.length, "file")}` : "";
  const notes = [`Took ${what}${phrases.length > 0 ? ` at ${phrases.join(", ")}` : ""}${files}.`];
  const [{ path, frame }] = written;
  const size = [frame.cellWidth, frame.cellHeight]
    .map((side) => Number(side.toPrecision(4)))
    .join(" × ");
  if (method)
    notes.push(
      `Resampled by ${method} to cells of ${size}. Means and areas hold, but a sum of cells does not.`,
    );
  return {
    path,
    classes,
    unit,
    notes,
    ...(written.length > 1 && { madeTiles: written.map((tile) => tile.path) }),
  };
}
