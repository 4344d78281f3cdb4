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
import { textOf } from "./dataset.js";
import { cellOrderOf, cellsIn, foldRows, type Part } from "./fold.js";
import { type Placement, tooLargeToResample } from "./place/placement.js";
import {
  type Frame,
  frameOf,
  type Resampled,
  type Resampling,
  resampleLines,
} from "./place/resample-lines.js";
import { resampleMesh } from "./place/resample-mesh.js";
import { planOf } from "./plan.js";
import { Selection } from "./select.js";
import { type Found, seriesOf } from "./series.js";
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

const describeFrame = ({ cellWidth, cellHeight }: Frame): string =>
  [cellWidth, cellHeight].map((size) => Number(size.toPrecision(4))).join(" × ");

export async function readGrid(
  found: readonly Found[],
  source: Source,
  work: Workplace,
): Promise<RasterData> {
  const options: ConvertOptions = source.options;
  const { reduce = "max", resample, crs } = options;
  const [{ variable }] = found;
  const subject = `${JSON.stringify(variable.path)} in ${source.name}`;
  checkOptions(options, subject);
  const warn = (message: string): void => work.warn(message);
  const selection = new Selection(options.select);
  const series = await seriesOf(
    found,
    { crs, warn, rangeOf: (names) => selection.rangeOf(names) },
    (done) => work.report({ done, total: found.length, label: "Reading coordinates" }),
  );
  const [{ placement }] = series.members;
  if (placement.irregularity && !resample)
    throw new AmbiguityError(
      `${subject} ${placement.irregularity}. Put it on an even grid with \`resample\` ${RESAMPLINGS.join("|")}.`,
      { option: "resample", prompt: "Resample by", choices: RESAMPLINGS },
    );
  const { parts, isFolded, phrases } = await planOf({ series, selection, options, subject, warn });

  const [total, label] = [cellsIn(parts), `${isFolded ? "Reducing" : "Reading"} ${variable.path}`];
  let done = 0;
  const bands = foldRows(parts, reduce, (cells) => {
    done += cells;
    work.report({ done, total, label });
  });
  const method = placement.irregularity ? resample : undefined;
  const { frame, rows } =
    placement.mesh || method
      ? await resampled(bands, placement, method as Resampling, source.name, work)
      : { frame: frameOf(placement.x, placement.y), rows: bands };

  const isSummed = isFolded && (reduce === "mean" || reduce === "sum");
  const keepsFlags = hasFlags(variable) && !isSummed && (method ?? "nearest") === "nearest";
  const values = new Set<number>();
  async function* noteValues(): AsyncGenerator<Float64Array> {
    for await (const cells of rows) {
      if (keepsFlags && variable.attributes.has("flag_masks"))
        for (let i = 0; i < cells.length && values.size <= MAX_FLAG_VALUES; i++)
          values.add(cells[i]);
      yield cells;
    }
  }
  const isFloat32 = !isSummed && parts.every(({ packing }) => packing.fitsFloat32);
  const path = await writeGrid(
    noteValues(),
    { frame, crs: placement.crs, isFloat32 },
    work.scratch,
  );

  warnOfGaps(parts, subject, work);
  const classes = keepsFlags ? classesOf(variable, parts[0].packing, values) : undefined;
  if (keepsFlags && !classes)
    warn(
      `${subject} does not have one of its flag_meanings for each flag, so its classes have no names.`,
    );
  if (isSummed && options.type === "categorical" && hasFlags(variable))
    throw new GpError(
      "INVALID_ARGUMENT",
      `The ${reduce} of the flags of ${subject} is no category. Take one step with \`select\`, or use \`type: "quantitative"\`.`,
    );
  const unit = textOf(variable, "units") || undefined;
  const what = `${isFolded ? `the ${reduce} of ` : ""}${JSON.stringify(variable.path)}${unit ? ` (${unit})` : ""}`;
  const files = found.length > 1 ? `, from ${countOf(parts.length, "file")}` : "";
  const notes = [`Took ${what}${phrases.length > 0 ? ` at ${phrases.join(", ")}` : ""}${files}.`];
  if (method)
    notes.push(
      `Resampled by ${method} to cells of ${describeFrame(frame)}. Means and areas hold, but a sum of cells does not.`,
    );
  return { path, classes, unit: unit === "1" ? undefined : unit, notes };
}
