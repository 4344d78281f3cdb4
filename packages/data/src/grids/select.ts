/** What `select` takes of an axis. */
import { GpError } from "@gp/core";
import { listNames, matchName } from "gp-internal/words";
import type { ReadOptions } from "../options.js";
import { type Axis, type Step, showStep } from "./axes.js";
import { type Calendar, modulo, YEAR } from "./cf/calendar.js";
import { type Period, parsePeriod } from "./cf/dates.js";

type Test = (step: Step) => boolean;

/** A typed decimal stands for a longer one only if it is within this share of it. */
const ROUNDED_SHARE = 0.01;

function toNumber(text: string): number {
  const plain = text
    .trim()
    .replace("−", "-")
    .replace(/^([+-]?\d+),(\d{1,2}|\d{4,})$/, "$1.$2");
  return /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(plain) ? Number(plain) : Number.NaN;
}

/** The two ends of `A..B`, of which one may be empty; or the one value. */
const endsOf = (text: string): string[] => text.split(/\.{2,3}(?!\.)/).map((end) => end.trim());

function numberRange(text: string, unit = ""): [number, number] | undefined {
  const ends = endsOf(text).map((end) =>
    unit && end.endsWith(unit) ? end.slice(0, -unit.length) : end,
  );
  if (ends.length > 2 || ends.every((end) => end === "")) return undefined;
  const [from, to = from] = ends.map((end, i) =>
    end === "" ? (i === 0 ? -Infinity : Infinity) : toNumber(end),
  );
  return Number.isNaN(from) || Number.isNaN(to) ? undefined : [from, to];
}

/** The entries of `select`. Each must turn out to name an axis. */
export class Selection {
  private readonly entries: Map<string, string>;
  private readonly used = new Set<string>();

  constructor(select: ReadOptions["select"] = {}) {
    this.entries = new Map(
      Object.entries(select).map(([key, value]) => [key, String(value).trim()]),
    );
  }

  /** The text given for the first of these names that has one. `others` belong to other axes. */
  textFor(names: readonly string[], others: readonly string[] = []): string | undefined {
    const keys = [...this.entries.keys()].filter(
      (key) => names[0] === key || !matchName(key, others),
    );
    const key = names.map((name) => matchName(name, keys)).find((one) => one !== undefined);
    if (key !== undefined) this.used.add(key);
    return key === undefined ? undefined : this.entries.get(key);
  }

  /** For x or y. */
  rangeOf(names: readonly string[]): [number, number] | undefined {
    const text = this.textFor(names);
    const range = text !== undefined && endsOf(text).length === 2 ? numberRange(text) : undefined;
    if (text === undefined || range) return range;
    throw new GpError(
      "INVALID_ARGUMENT",
      `\`select\` has ${JSON.stringify(text)} for ${JSON.stringify(names[0])}, which is an axis of the map. Give a range of it, such as ${names[0]}=-20..-15.`,
    );
  }

  checkAllUsed(subject: string, axes: readonly Axis[]): void {
    const unused = [...this.entries.keys()].find((key) => !this.used.has(key));
    if (unused === undefined) return;
    const remedy =
      axes.length > 0
        ? `Give \`select\` each of these at most once: ${listNames(axes.map(({ name }) => name))}.`
        : "Leave out `select`.";
    throw new GpError(
      "INVALID_ARGUMENT",
      `${subject} has no axis ${JSON.stringify(unused)} left to select on. ${remedy}`,
    );
  }
}

/** The ways to read the text, best first, and the value to which the nearest steps are named. */
interface Reading {
  tests: Test[];
  target?: number;
}

function readNumbers(text: string, { unit }: Axis, key: "value" | "stored"): Reading | undefined {
  const range = numberRange(text, unit);
  if (!range) return undefined;
  const ends = endsOf(text);
  const [low, high] = [Math.min(...range), Math.max(...range)];
  const within =
    (slackOf: (end: number) => number): Test =>
    (step) =>
      (step[key] as number) >= low - slackOf(low) && (step[key] as number) <= high + slackOf(high);
  const exact = (end: number): number => Math.abs(end) * 2 ** -22;
  const rounded = (end: number): number => {
    const decimals = /[.,](\d+)/.exec(ends[range.indexOf(end)])?.[1].length;
    return decimals
      ? Math.max(exact(end), Math.min(10 ** -decimals / 2, Math.abs(end) * ROUNDED_SHARE))
      : exact(end);
  };
  if (key === "stored") return { tests: [within(() => 0)] };
  return {
    tests: ends.length === 1 ? [within(exact), within(rounded)] : [within(rounded)],
    target: range[0],
  };
}

function readDates(text: string, calendar: Calendar): Reading | undefined {
  const ends = endsOf(text);
  const periods = ends.map((end) =>
    end === "" ? { start: -Infinity, end: Infinity } : parsePeriod(end, calendar),
  );
  if (ends.length > 2 || ends.every((end) => end === "") || periods.includes(undefined))
    return undefined;
  const [first, last = first] = periods as Period[];
  if (first.isYearly || last.isYearly) {
    if (!first.isYearly || !last.isYearly) return undefined;
    const length = modulo(last.end - 1 - first.start, YEAR);
    return { tests: [({ value }) => modulo((value as number) - first.start, YEAR) <= length] };
  }
  const [start, end] = first.start < last.end ? [first.start, last.end] : [last.start, first.end];
  const isWithin: Test = ({ value }) => (value as number) >= start && (value as number) < end;
  // A monthly mean that is dated the 16th is also the one for the 1st, if its bounds say so.
  const covers: Test = ({ span }) => span !== undefined && span[0] <= start && start < span[1];
  const isExact: Test = ({ value }) => value === start;
  const hasTime = ends.length === 1 && /:/.test(text);
  return {
    tests: [...(hasTime ? [isExact] : []), isWithin, ...(ends.length === 1 ? [covers] : [])],
    target: start,
  };
}

function readText(text: string, { steps }: Axis): Reading | undefined {
  const labels = steps.map(({ value }) => String(value));
  const ends = matchName(text, labels) === undefined ? endsOf(text) : [text];
  const places = ends.map((end) => labels.indexOf(matchName(end, [...new Set(labels)]) as string));
  if (ends.length > 2 || places.includes(-1)) return undefined;
  const taken = new Set(labels.slice(Math.min(...places), Math.max(...places) + 1));
  return { tests: [({ value }) => taken.has(String(value))] };
}

const inOrder = (steps: readonly Step[]): Step[] =>
  steps
    .filter(({ value }) => !Number.isNaN(value))
    .sort((a, b) => (typeof a.value === "number" ? a.value - (b.value as number) : 0));

/** The least and the greatest, as `select` takes them. */
export function endsOfAxis(axis: Axis, steps: readonly Step[] = axis.steps): [string, string] {
  const sorted = inOrder(steps);
  const [first, last] = [sorted[0], sorted.at(-1)].map((step) =>
    step ? showStep(axis, step) : "none",
  );
  return [first, last];
}

function noMatch(axis: Axis, text: string, subject: string, target?: number): GpError {
  const sorted = inOrder(axis.steps);
  const show = (steps: Step[]): string[] => [...new Set(steps.map((step) => showStep(axis, step)))];
  const after = sorted.filter(({ value }) => (value as number) < (target as number)).length;
  const nearest = show(sorted.slice(Math.max(0, after - 1), after + 1)).join(" and ");
  const known =
    axis.kind === "text"
      ? `It has ${listNames(show(sorted))}`
      : `It runs from ${endsOfAxis(axis).join(" to ")}${target === undefined ? "" : `; nearest: ${nearest}`}`;
  const isUnread = axis.kind === "time" && target === undefined;
  return new GpError(
    "INVALID_ARGUMENT",
    `${subject} has no ${axis.name} ${JSON.stringify(text)}. ${known}. Give \`select\` ${isUnread ? "a date with the year first" : "one of its values"}, or a range A..B.`,
  );
}

/** The steps that a value or a range names. There is at least one. */
export function selectSteps(axis: Axis, text: string, subject: string): Step[] {
  const readings =
    axis.kind === "text"
      ? [readText(text, axis)]
      : axis.kind === "time"
        ? [readDates(text, axis.calendar as Calendar)]
        : [readNumbers(text, axis, "value")];
  // Four digits are always a year. Other numbers may be those that the file stores.
  if (axis.kind === "time" && !endsOf(text).some((end) => /^\d{4}$/.test(end)))
    readings.push(readNumbers(text, axis, "stored"));
  for (const test of readings.flatMap((reading) => reading?.tests ?? [])) {
    const taken = axis.steps.filter(test);
    if (taken.length > 0) return taken;
  }
  throw noMatch(axis, text, subject, readings[0]?.target);
}
