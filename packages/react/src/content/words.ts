/** The language and the number formats of one report. */
import type { ClassSummary, MetricGroup } from "@gp/core";
import { formatAmount, formatShare, levelsOf } from "@gp/core/present";
import type { i18n, TFunction } from "i18next";
import { isRightToLeft } from "../i18n/codes.js";
import type { Cell, Detail, Plan, TextTable } from "./types.js";

export interface Words {
  t: TFunction;
  language: string;
  /** The tag by which numbers are written. */
  locale: string;
  /** At least one. All are of one project and one geography. */
  plans: readonly Plan[];
  /** The protection levels that any of them has, highest first. */
  levels: readonly string[];
  share(fraction: number, ceiling?: number): string;
  amount(value: number, summary: ClassSummary): string;
  /** Each keeps a piece in order within a right-to-left sentence. */
  figure(text: string): string;
  name(text: string): string;
}

export function wordsOf(plans: readonly Plan[], { t, language }: i18n, locale: string): Words {
  const isolate = (mark: string) => (text: string) =>
    isRightToLeft(language) ? `${mark}${text}\u2069` : text;
  return {
    ...{ t, language, locale, plans, levels: levelsOf(plans) },
    share: (fraction, ceiling) => formatShare(fraction, ceiling, locale),
    amount(value, { metricId, measure }) {
      const unit = plans[0].metricGroups.find((group) => group.metricId === metricId)?.unit;
      return formatAmount(value, measure, unit ? t(unit) : "", locale);
    },
    figure: (text) =>
      isolate("\u2066")(isRightToLeft(language) ? text.replaceAll(" ", "\u00a0") : text),
    name: isolate("\u2068"),
  };
}

export const numberCell = (text: string): Cell => ({ text, isNumber: true });
export const emptyCell = (hint: string): Cell => ({ text: "–", hint });

/** A feature's property, whatever it holds. */
export function propertyCell(value: unknown): Cell {
  return { text: typeof value === "object" && value ? JSON.stringify(value) : String(value ?? "") };
}

export function memberName({ analysis }: Plan, index: number): string {
  const { name, id } = analysis.sketch.members[index];
  return name ?? id ?? String(index + 1);
}

/** A name for a part of a plan, which says whose it is if plans are compared. */
export function partName({ plans, name }: Words, plan: Plan, part: string): string {
  return plans.length > 1 ? `${name(plan.title)}: ${name(part)}` : part;
}

/** The same columns for each plan, under its title if plans are compared. */
export function forEachPlan(
  { plans }: Words,
  columnsOf: (plan: Plan) => TextTable["columns"],
): TextTable["columns"] {
  return plans.flatMap((plan, planIndex) =>
    columnsOf(plan).map((column) =>
      plans.length > 1 ? { ...column, plan: plan.title, planIndex } : column,
    ),
  );
}

export function layerOf({ classes }: MetricGroup, classId: string): string | undefined {
  return (classes.find((one) => one.classId === classId)?.layerId as string) || undefined;
}

export type Part = "levels" | "members";

/** A table by protection level and one by sketch, if any plan is a collection. */
export function breakdowns(
  words: Words,
  columns: TextTable["columns"],
  rowsOf: (plan: Plan, part: Part, index: number) => Cell[][],
): Detail[] {
  const { t, plans } = words;
  const collections = plans.filter(({ analysis }) => analysis.sketch.isCollection);
  const detail = (part: Part, title: string, heading: string): Detail => {
    const rows = collections.flatMap((plan) =>
      plan.analysis.sketch[part].flatMap(({ level }, i) => {
        const text = partName(words, plan, part === "levels" ? t(level) : memberName(plan, i));
        return rowsOf(plan, part, i).map((cells) => [{ text }, ...cells]);
      }),
    );
    return { title, table: { columns: [{ title: heading }, ...columns], rows } };
  };
  return [
    detail("levels", t("By protection level"), t("Protection level")),
    detail("members", t("By sketch"), t("Name")),
  ].filter(({ table }) => table.rows.length > 0);
}
