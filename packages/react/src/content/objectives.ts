/** Whether a plan meets its objectives, in a sentence and in full. */
import type { ClassSummary, ObjectiveResult } from "@gp/core";
import { formatDistance, formatTarget, isOfClass } from "@gp/core/present";
import type { Objectives, Outcome, Overview, Plan } from "./types.js";
import type { Words } from "./words.js";

/** The most objectives that the leading sentence names. */
const NAMED = 3;

function byObjective({ analysis: { objectives } }: Plan): ObjectiveResult[][] {
  const ids = [...new Set(objectives.map(({ objectiveId }) => objectiveId))];
  return ids.map((id) => objectives.filter(({ objectiveId }) => objectiveId === id));
}

const classOf = ({ analysis }: Plan, result: ObjectiveResult): ClassSummary =>
  analysis.classes.find((one) => isOfClass(result, one)) as ClassSummary;

function whatIsShort(words: Words, plan: Plan, results: readonly ObjectiveResult[]): string {
  const { t, figure } = words;
  const unmet = results.filter(({ met }) => !met);
  if (unmet.length > 1)
    return t("in {{short}} of {{all}} classes", { short: unmet.length, all: results.length });
  const [{ shortfall, replicates }] = unmet;
  const summary = classOf(plan, unmet[0]);
  const hasTooFew = replicates && replicates.count < replicates.required.count;
  const parts = [
    results.length > 1 && words.name(t(summary.display)),
    shortfall > 0 && t("by {{amount}}", { amount: figure(words.amount(shortfall, summary)) }),
    replicates?.met === false &&
      (hasTooFew ? t("too few replicates") : t("replicates too far apart")),
    shortfall === 0 && replicates?.met !== false && t("No data"),
  ];
  return new Intl.ListFormat(words.language, { type: "unit" }).format(
    parts.filter((part) => part !== false),
  );
}

/** An objective is met when it is met for every class that it applies to. */
export function verdictOf(words: Words, plan: Plan): Overview["verdict"] {
  const { t } = words;
  const all = byObjective(plan);
  if (all.length === 0) return undefined;
  const short = all.filter((results) => results.some(({ met }) => !met));
  const [met, count] = [all.length - short.length, all.length];
  if (short.length === 0)
    return {
      status: "yes",
      text: t("The plan meets {{met}} of {{count}} objective.", {
        met,
        count,
        defaultValue_other: "The plan meets {{met}} of {{count}} objectives.",
      }),
    };
  const named = short.slice(0, short.length > NAMED ? NAMED - 1 : NAMED).map((results) => {
    const name = t("“{{name}}”", {
      name: words.name(t(results[0].shortDesc || results[0].objectiveId)),
    });
    return `${name} (${whatIsShort(words, plan, results)})`;
  });
  if (short.length > named.length)
    named.push(t("{{number}} more", { number: short.length - named.length }));
  return {
    status: short.flat().some(({ status }) => status === "no") ? "no" : "maybe",
    text: t("The plan meets {{met}} of {{count}} objective, and falls short on {{list}}.", {
      met,
      count,
      list: new Intl.ListFormat(words.language).format(named),
      defaultValue_other:
        "The plan meets {{met}} of {{count}} objectives, and falls short on {{list}}.",
    }),
  };
}

function checksOf(
  words: Words,
  { replicates }: ObjectiveResult,
  summary: ClassSummary,
): Outcome["checks"] {
  if (!replicates) return [];
  const { t, figure, locale } = words;
  const { count, largestGapMeters, required } = replicates;
  const { minimum, spacingMeters } = required;
  const parts = [
    t("Replicates: {{found}} ({{needed}} needed)", { found: count, needed: required.count }),
    minimum && t("Each must hold {{amount}}", { amount: figure(words.amount(minimum, summary)) }),
  ];
  const checks = [{ text: parts.filter(Boolean).join(" · "), isMet: count >= required.count }];
  if (spacingMeters === undefined || count < 2) return checks;
  const isMet = largestGapMeters <= spacingMeters;
  const rounded = [largestGapMeters, spacingMeters].map((meters) => formatDistance(meters, locale));
  // A gap that is too wide must not read as equal to its limit.
  const [gap, limit] = [
    !isMet && rounded[0] === rounded[1] ? `> ${rounded[0]}` : rounded[0],
    rounded[1],
  ].map(figure);
  return [
    ...checks,
    { text: t("Largest gap: {{gap}} (at most {{limit}})", { gap, limit }), isMet },
  ];
}

function outcomeOf(words: Words, plan: Plan, result: ObjectiveResult): Outcome {
  const { t, figure } = words;
  const { status, share, maybeShare, target, shortfall, met } = result;
  const summary = classOf(plan, result);
  const notes = [
    met && t("Met"),
    shortfall > 0 &&
      t("Still needed: {{amount}}", { amount: figure(words.amount(shortfall, summary)) }),
    status === "maybe" && t("May be met"),
    !met && summary.total === 0 && t("There is no total to compare with."),
    !met && maybeShare > 0 && t("May count: {{share}}", { share: figure(words.share(maybeShare)) }),
  ];
  return {
    ...{ label: t(summary.display), status, share, maybeShare },
    shareText: words.share(share, target),
    notes: notes.filter((note) => note !== false),
    checks: checksOf(words, result, summary),
  };
}

export function describeObjectives(words: Words): Objectives | undefined {
  const { t, plans, locale } = words;
  const results = plans.flatMap(({ analysis }) => analysis.objectives);
  if (results.length === 0) return undefined;
  const reach = Math.max(
    ...results.map(({ share, maybeShare, target }) => Math.max(share + maybeShare, target)),
  );
  const steps = reach < 0.1 ? 100 : 10;
  const scale = Math.min(1, Math.floor(reach * steps + 1.000001) / steps);
  const list = byObjective(plans[0]).map(([{ objectiveId, shortDesc, target }]) => ({
    ...{ title: t(shortDesc || objectiveId), target, targetText: formatTarget(target, locale) },
    byPlan: plans.map((plan) =>
      plan.analysis.objectives
        .filter((result) => result.objectiveId === objectiveId)
        .map((result) => outcomeOf(words, plan, result)),
    ),
  }));
  const hasMaybe = results.some(({ maybeShare }) => maybeShare > 0);
  return {
    scale,
    scaleTexts: [formatTarget(0, locale), formatTarget(scale, locale)],
    legend: {
      yes: t("Counts toward the target"),
      maybe: hasMaybe
        ? t("May count: at a protection level that the objective marks as “maybe”")
        : undefined,
    },
    list,
  };
}
