/** A variable's axes besides x and y, such as time and depth. */
import { GpError } from "@gp/core";
import { type Calendar, calendarOf, showStamp } from "./cf/calendar.js";
import { coordinatesAlong, listedBy, readBounds, roleOf } from "./cf/coordinates.js";
import { parsePeriod, timeDecoder } from "./cf/dates.js";
import { readCoordinate, shortestDecimal } from "./cf/packing.js";
import { baseName, countUp, type Dataset, textOf, type Variable } from "./dataset.js";

const MAX_STEPS = 2 ** 22;

/** One place on an axis. */
export interface Step {
  /** A stamp on an axis of time, a position from 1 where there is no coordinate, or else the coordinate. */
  value: number | string;
  /** For a time: the number in the file, and the span that it stands for. */
  stored?: number;
  span?: readonly [number, number];
}

export interface Axis {
  name: string;
  /** Other names that `select` takes for it. */
  aliases: string[];
  kind: "time" | "number" | "text" | "position";
  /** Undefined for a single value that is no dimension of the variable. */
  dimension?: number;
  unit?: string;
  calendar?: Calendar;
  steps: Step[];
}

/** As `select` takes it. */
export function showStep({ kind }: Axis, { value }: Step): string {
  if (typeof value === "string") return value;
  return kind === "time" ? showStamp(value) : String(Number(value.toPrecision(12)));
}

const isTime = (coordinate: Variable): boolean =>
  /^\w+\s+(since|after|from|as)\s/i.test(textOf(coordinate, "units"));

const isVertical = (coordinate: Variable): boolean =>
  coordinate.attributes.has("positive") ||
  /^z$/i.test(textOf(coordinate, "axis")) ||
  /^(z|dep(th)?\w*|lev(el)?)$/i.test(baseName(coordinate.path));

async function axisOf(dataset: Dataset, coordinate: Variable, size: number): Promise<Axis> {
  const name = baseName(coordinate.path);
  const aliases = [textOf(coordinate, "standard_name")].filter(Boolean);
  if (coordinate.type === "text") {
    const texts = await coordinate.readText();
    return {
      name,
      aliases,
      kind: "text",
      steps: countUp(size).map((i) => ({ value: (texts[i] ?? "").trim() })),
    };
  }
  // Along an unlimited dimension, one variable can have been written further than another.
  const all = await readCoordinate(coordinate, dataset.name);
  const values = countUp(size).map((i) => all[i] ?? Number.NaN);
  const unit = textOf(coordinate, "units") || undefined;
  const calendar = coordinate.attributes.has("month_lengths")
    ? undefined
    : calendarOf(textOf(coordinate, "calendar"));
  const toStamp = calendar && timeDecoder(unit ?? "", calendar, coordinate.type === "float32");
  if (!toStamp) {
    if (isVertical(coordinate))
      aliases.push(/^up$/i.test(textOf(coordinate, "positive")) ? "height" : "depth", "z");
    if (isTime(coordinate)) aliases.push("time");
    return {
      name,
      aliases,
      kind: "number",
      unit,
      steps: values.map((value) => ({ value: shortestDecimal(value) })),
    };
  }
  const bounds = await readBounds(dataset, coordinate);
  const steps = values.map((stored, i): Step => {
    const ends = bounds && [bounds[2 * i], bounds[2 * i + 1]];
    const span = ends && ([toStamp(Math.min(...ends)), toStamp(Math.max(...ends))] as const);
    return { value: toStamp(stored), stored, span };
  });
  return { name, aliases: [...aliases, "time", "date"], kind: "time", calendar, steps };
}

/** `flat` has the dimensions that x and y run along. */
export async function axesOf(
  dataset: Dataset,
  variable: Variable,
  flat: readonly number[],
): Promise<Axis[]> {
  const axes: Axis[] = [];
  for (const [dimension, size] of variable.shape.entries()) {
    if (flat.includes(dimension)) continue;
    const name = variable.dimensions[dimension];
    if (size > MAX_STEPS)
      throw new GpError(
        "LIMIT_EXCEEDED",
        `The axis ${JSON.stringify(name)} of ${dataset.name} has ${size.toLocaleString("en")} steps, and gp reads ${MAX_STEPS.toLocaleString("en")}. Cut out the part that you need.`,
      );
    const coordinate =
      coordinatesAlong(dataset, variable, dimension)[0] ??
      dataset.variables.find((one) => one.dimensions.join() === name && isTime(one));
    const axis: Axis = coordinate
      ? await axisOf(dataset, coordinate, size)
      : {
          name,
          aliases: [],
          kind: "position",
          steps: countUp(size, 1).map((value) => ({ value })),
        };
    axes.push({ ...axis, name, aliases: [axis.name, ...axis.aliases], dimension });
  }
  for (const coordinate of listedBy(dataset, variable, "coordinates")) {
    const isSingle = coordinate.shape.length === 0 && !roleOf(coordinate);
    if (
      isSingle &&
      (isTime(coordinate) || isVertical(coordinate) || coordinate.attributes.has("units"))
    )
      axes.push(await axisOf(dataset, coordinate, 1));
  }
  return axes;
}

/** The time of a file that has no axis for it, as satellite products give it. */
export async function timeOfFile(dataset: Dataset): Promise<Axis | undefined> {
  const single = dataset.variables.filter(
    (one) => one.shape.every((size) => size === 1) && isTime(one),
  );
  const own = single.length === 1 ? await axisOf(dataset, single[0], 1) : undefined;
  if (own?.kind === "time") return own;
  const calendar = calendarOf("standard") as Calendar;
  const [start, end] = ["start", "end"].map((side) =>
    parsePeriod(textOf(dataset, `time_coverage_${side}`), calendar),
  );
  if (!start) return undefined;
  const step: Step = { value: start.start, span: end && [start.start, end.end] };
  return { name: "time", aliases: ["date"], kind: "time", calendar, steps: [step] };
}
