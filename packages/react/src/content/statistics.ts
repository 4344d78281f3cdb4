/** How deep, warm or rich it is in the plan, beside the whole geography. */
import type { Analysis, MetricGroup } from "@gp/core";
import { formatStatistic } from "@gp/core/present";
import { type GroupBody, labelsOf } from "./amounts.js";
import type { Cell, Plan } from "./types.js";
import { breakdowns, emptyCell, layerOf, numberCell, type Words } from "./words.js";

type Summary = NonNullable<Analysis["statistics"]>[number];

export function describeStatistics(words: Words, group: MetricGroup): GroupBody | undefined {
  const { t, plans, locale } = words;
  const classesOf = ({ analysis }: Plan): Summary[] =>
    (analysis.statistics ?? []).filter(({ metricId }) => metricId === group.metricId);
  const classes = classesOf(plans[0]);
  if (classes.length === 0) return undefined;
  const titles = {
    min: t("Minimum"),
    max: t("Maximum"),
    range: t("Range"),
    mean: t("Mean"),
    median: t("Median"),
    mode: t("Mode"),
    variance: t("Variance"),
    std: t("Standard deviation"),
    sum: t("Sum"),
    count: t("Count"),
  };
  const { labels, notes } = labelsOf(words, classes);
  const stats = [...new Set(classes.flatMap((one) => one.stats))];
  const hasClasses = classes.length > 1;
  const unit = group.unit && t(group.unit);
  const cells = (values: Summary["plan"], i: number): Cell[] =>
    stats.map((stat) => {
      const value = values[stat];
      if (value !== undefined) return numberCell(formatStatistic(value, stat, unit, locale));
      return classes[i].stats.includes(stat) ? emptyCell(t("No data")) : { text: "" };
    });
  const columns = stats.map((stat) => ({ title: titles[stat] }));
  const places = classes.flatMap((summary, i) =>
    [
      ...plans.map((plan) => ({ place: plan.title, values: classesOf(plan)[i].plan })),
      { place: t(plans[0].analysis.geography.display), values: summary.geography },
    ].map((one, at) => ({ ...one, summary, i, isFirst: at === 0 })),
  );
  return {
    notes,
    table: {
      columns: [
        ...(hasClasses ? [{ title: t("Class") }] : []),
        { title: hasClasses ? "" : labels[0], isText: true },
        ...columns,
      ],
      rows: places.map(({ place, values, i, isFirst }) => [
        ...(hasClasses ? [{ text: isFirst ? labels[i] : "" }] : []),
        { text: place },
        ...cells(values, i),
      ]),
    },
    details: breakdowns(
      words,
      [...(hasClasses ? [{ title: t("Class"), isText: true }] : []), ...columns],
      (plan, part, at) =>
        classesOf(plan).map((summary, i) => [
          ...(hasClasses ? [{ text: labels[i] }] : []),
          ...cells(summary[part][at], i),
        ]),
    ),
    rowLayerIds: places.map(({ summary, isFirst }) =>
      isFirst ? layerOf(group, summary.classId) : undefined,
    ),
    records: places.map(({ place, summary: { classId, display }, values }) => ({
      place,
      classId,
      class: display,
      unit: group.unit,
      ...values,
    })),
  };
}
