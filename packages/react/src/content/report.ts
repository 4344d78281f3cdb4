import type { MetricGroup, ReportData } from "@gp/core";
import { heldOf } from "@gp/core/present";
import type { i18n } from "i18next";
import { describeAmounts } from "./amounts.js";
import { describeDistances } from "./distances.js";
import { describeObjectives } from "./objectives.js";
import { describeOverview } from "./overview.js";
import { describeStatistics } from "./statistics.js";
import type { GroupContent, Plan, ReportContent } from "./types.js";
import { partName, type Words, wordsOf } from "./words.js";

const isSame = (a: number, b: number): boolean => Math.abs(a - b) <= 1e-6 * Math.max(a, b);

/** Whether a group is only the plan's area within the boundary, which the overview gives. */
function repeatsOverview(plans: readonly Plan[], { metricId }: MetricGroup): boolean {
  return plans.every(({ analysis, geographies }) => {
    const [only, ...others] = analysis.classes.filter((one) => one.metricId === metricId);
    return (
      only?.measure === "area" &&
      others.length === 0 &&
      (metricId === "size" ||
        geographies.some(({ geographyId }) => geographyId === only.datasourceId)) &&
      isSame(only.total, analysis.geography.area) &&
      isSame(heldOf(analysis, only), analysis.sketch.area)
    );
  });
}

function describeGroup(words: Words, group: MetricGroup): GroupContent[] {
  const body =
    describeAmounts(words, group) ??
    describeStatistics(words, group) ??
    describeDistances(words, group);
  const { metricId, display = metricId, layerId } = group;
  return body
    ? [{ ...body, metricId, title: words.t(display), layerId: layerId as string | undefined }]
    : [];
}

/** A warning that is not of every plan says whose it is. */
function warningsOf(words: Words): string[] {
  const isShared = (text: string): boolean =>
    words.plans.every(({ analysis }) => analysis.warnings.includes(text));
  const all = words.plans.flatMap((plan) =>
    plan.analysis.warnings.map((text) => (isShared(text) ? text : partName(words, plan, text))),
  );
  return [...new Set(all)];
}

/**
 * All that the report of one or more plans says, in the language of `translator`, with numbers
 * written as in `locale`.
 */
export function describeReport(
  reports: readonly (ReportData & { title?: string })[],
  translator: i18n,
  locale: string,
): ReportContent {
  const { t, language } = translator;
  const unnamed = (i: number): string => (reports.length > 1 ? `${t("Plan")} ${i + 1}` : t("Plan"));
  const plans = reports.map((report, i) => ({
    ...report,
    title: report.title ?? report.analysis.sketch.name ?? unnamed(i),
  }));
  const words = wordsOf(plans, translator, locale);
  const [{ analysis, metricGroups, credits }] = plans;
  const edited = new Date(Math.max(...plans.map(({ updatedAt }) => Date.parse(updatedAt ?? ""))));
  const size = metricGroups.find((group) => repeatsOverview(plans, group));
  return {
    title: plans.map(({ title }) => title).join(" · "),
    geography: t(analysis.geography.display),
    edited: Number.isNaN(edited.getTime())
      ? undefined
      : t("Last edited: {{date}}", {
          date: edited.toLocaleDateString(language, { dateStyle: "long", timeZone: "UTC" }),
        }),
    warnings: warningsOf(words),
    overviews: plans.map((plan) => describeOverview(words, plan)),
    overviewLayerId: (size?.layerId || size?.classes[0].layerId) as string | undefined,
    objectives: describeObjectives(words),
    groups: metricGroups.flatMap((group) => (group === size ? [] : describeGroup(words, group))),
    method: [
      analysis.method.earth === "wgs84"
        ? t("Areas are measured on the WGS 84 ellipsoid.")
        : t("Areas are measured on a sphere."),
      analysis.method.coverage === "exact"
        ? t("Raster cells count by the fraction covered.")
        : t("Raster cells count by their centres."),
      t("Overlaps count once, at the higher protection level."),
    ].join(" "),
    credits: credits.map(({ datasourceId, name, publisher, license }) => ({
      name: name ? t(name) : datasourceId,
      source: [publisher, license].filter(Boolean).join(", "),
    })),
  };
}
