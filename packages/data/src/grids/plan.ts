/** Decides which steps of which files make the grid, and says so. */
import { GpError } from "@gp/core";
import { countOf } from "gp-internal/words";
import { AmbiguityError } from "../ambiguity.js";
import { type ConvertOptions, REDUCTIONS } from "../options.js";
import { type Axis, type Step, showStep } from "./axes.js";
import { showStamp } from "./cf/calendar.js";
import { Packing } from "./cf/packing.js";
import { foldRows, type Part } from "./fold.js";
import { endsOfAxis, type Selection, selectSteps } from "./select.js";
import { keyOf, type Member, mismatch, type Series } from "./series.js";

export interface PlanInput {
  series: Series;
  selection: Selection;
  options: ConvertOptions;
  /** For messages, as `"sst" in ocean.nc`. */
  subject: string;
  warn(message: string): void;
}

export interface Plan {
  parts: Part[];
  /** True if more than one step goes into each cell. */
  isFolded: boolean;
  /** Such as "time 2020-02-01", for each axis. */
  phrases: string[];
}

/** The steps taken of each of a member's axes. */
interface Share {
  member: Member;
  steps: Step[][];
}

function partOf({ member, steps }: Share, { nodata }: ConvertOptions): Part {
  const { dataset, variable, placement, axes } = member;
  const taken = new Map<number, number[]>();
  for (const [i, { dimension, steps: all }] of axes.entries()) {
    const wanted = new Set(steps[i]);
    if (dimension !== undefined)
      taken.set(
        dimension,
        all.flatMap((step, at) => (wanted.has(step) ? at : [])),
      );
  }
  return { variable, placement, taken, packing: new Packing(variable, dataset.name, nodata) };
}

/** Equal but for the rounding of each file's packing. */
async function areEqual(a: Part, b: Part): Promise<boolean> {
  const slack = a.packing.resolution + b.packing.resolution;
  const others = foldRows([b], "mean");
  for await (const own of foldRows([a], "mean")) {
    const other = (await others.next()).value as Float64Array;
    const isNear = (value: number, i: number): boolean =>
      Object.is(value, other[i]) ||
      Math.abs(value - other[i]) <= slack + Math.abs(value) * 2 ** -22;
    if (!own.every(isNear)) return false;
  }
  return true;
}

/** Takes out of the shares each step that repeats an earlier one, cell for cell. */
async function dropRepeats(
  shares: Share[],
  { series, options, subject, warn }: PlanInput,
): Promise<void> {
  const { along, axes } = series;
  const only = ({ member, steps }: Share, step: Step): Part =>
    partOf({ member, steps: steps.with(along, [step]) }, options);
  const seen = new Map<Step["value"], { share: Share; step: Step }>();
  const [dropped, kept] = [new Set<Step>(), new Set<Step>()];
  for (const share of shares) {
    for (const step of share.steps[along].filter(({ value }) => !Number.isNaN(value))) {
      const earlier = seen.get(step.value);
      if (!earlier) seen.set(step.value, { share, step });
      else if (await areEqual(only(earlier.share, earlier.step), only(share, step)))
        dropped.add(step);
      else if (earlier.share === share) kept.add(step);
      else
        throw new GpError(
          "AMBIGUOUS_INPUT",
          `${earlier.share.member.dataset.name} and ${share.member.dataset.name} both have ${axes[along].name} ${showStep(axes[along], step)}, with different values. Leave out one file, or leave out that step with \`select\`.`,
        );
    }
  }
  for (const share of shares)
    share.steps[along] = share.steps[along].filter((step) => !dropped.has(step));
  for (const [steps, outcome] of [
    [dropped, "the same values. Each was taken once"],
    [kept, "different values. All were taken"],
  ] as const)
    if (steps.size > 0)
      warn(`${subject} repeats ${describe(axes[along], [...steps])}, with ${outcome}.`);
}

const distinct = (steps: readonly Step[]): number => new Set(steps.map(({ value }) => value)).size;

function describe(axis: Axis, steps: readonly Step[], count = distinct(steps)): string {
  const [first, last] = endsOfAxis(axis, steps);
  const unit = axis.unit ? ` ${axis.unit}` : "";
  if (count > 1) return `${axis.name} ${first} to ${last}${unit} (${countOf(count, "step")})`;
  const { span } = steps[0];
  const spanned = span && span[0] < span[1] ? ` (${span.map(showStamp).join(" to ")})` : "";
  return `${axis.name} ${first}${unit}${spanned}${axis.kind === "position" ? ", counted from 1" : ""}`;
}

function askToReduce(
  subject: string,
  left: { axis: Axis; steps: Step[]; count: number }[],
): AmbiguityError {
  const what = left.map(({ axis, steps, count }) => describe(axis, steps, count)).join(", and ");
  const example = left
    .map(({ axis, steps }) => `\`select\` ${axis.name}=${endsOfAxis(axis, steps)[0]}`)
    .join(" ");
  return new AmbiguityError(
    `${subject} has ${what}. Take one with ${example}, or fold them with \`reduce\` ${REDUCTIONS.join("|")}.`,
    { option: "reduce", prompt: "Fold them by", choices: REDUCTIONS },
  );
}

export async function planOf(input: PlanInput): Promise<Plan> {
  const { series, selection, options, subject, warn } = input;
  const { members, axes, along } = series;
  const names = axes.map(({ name }) => name);
  const texts = axes.map((axis, i) =>
    selection.textFor([axis.name, ...axis.aliases], names.toSpliced(i, 1)),
  );
  selection.checkAllUsed(subject, axes);
  const taken = axes.map((axis, i) => {
    if (axis.steps.length === 0)
      throw new GpError(
        "UNSUPPORTED_FORMAT",
        `${subject} holds no data: its axis ${JSON.stringify(axis.name)} is empty. Check that the file was written to its end.`,
      );
    const text = texts[i];
    return new Set(text === undefined ? axis.steps : selectSteps(axis, text, subject));
  });
  const shares = members
    .map((member) => ({
      member,
      steps: member.axes.map(({ steps }, i) => steps.filter((step) => taken[i].has(step))),
    }))
    .filter(({ steps }) => along < 0 || steps[along].length > 0);
  const [first] = shares;
  for (const { member, steps } of shares) {
    // A single value, such as the hour that a forecast was made, may go with each file.
    const other = axes.findIndex(
      (axis, i) =>
        i !== along &&
        (axis.dimension !== undefined || texts[i] !== undefined) &&
        keyOf(steps[i]) !== keyOf(first.steps[i]),
    );
    if (other >= 0)
      throw mismatch(first.member, member, `different values of ${JSON.stringify(names[other])}`);
  }

  const summarise = (): { axis: Axis; steps: Step[]; count: number }[] =>
    axes.map((axis, i) => {
      const steps = i === along ? shares.flatMap((share) => share.steps[i]) : first.steps[i];
      return { axis, steps, count: steps.length };
    });
  const checkSingle = (isMany: (one: { steps: Step[] }) => boolean): void => {
    const left = summarise().filter(isMany);
    if (left.length > 0 && options.reduce === undefined) throw askToReduce(subject, left);
  };
  // Comparing repeats reads them, so what can be refused without that is refused first.
  checkSingle(({ steps }) => distinct(steps) > 1);
  if (along >= 0) await dropRepeats(shares, input);
  checkSingle(({ steps }) => steps.length > 1);

  const summary = summarise();
  for (const [i, { axis, steps }] of summary.entries())
    if (
      texts[i] !== undefined &&
      steps.every(({ value, span }) => span && span[0] < span[1] && value === span[1])
    )
      warn(
        `${subject} dates each ${axis.name} at the end of its span, so ${showStep(axis, steps[0])} stands for the time from ${showStamp(steps[0].span?.[0] as number)}.`,
      );
  return {
    parts: shares
      .filter(({ steps }) => steps.every(({ length }) => length > 0))
      .map((share) => partOf(share, options)),
    isFolded: summary.some(({ count }) => count > 1),
    phrases: summary.map(({ axis, steps, count }) => describe(axis, steps, count)),
  };
}
