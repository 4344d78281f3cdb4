/** How far the plan is from the nearest feature of each class. */
import type { Analysis, MetricGroup } from "@gp/core";
import { formatDistance } from "@gp/core/present";
import { type GroupBody, labelsOf } from "./amounts.js";
import type { Cell, Plan } from "./types.js";
import {
  breakdowns,
  emptyCell,
  forEachPlan,
  layerOf,
  numberCell,
  propertyCell,
  type Words,
} from "./words.js";

type Summary = NonNullable<Analysis["distances"]>[number];

const nameOf = (nearest: Summary["plan"]): string =>
  Object.values(nearest?.properties ?? {})
    .map((value) => propertyCell(value).text)
    .filter(Boolean)
    .join(", ");

export function describeDistances(words: Words, group: MetricGroup): GroupBody | undefined {
  const { t, plans, locale } = words;
  const classesOf = ({ analysis }: Plan): Summary[] =>
    (analysis.distances ?? []).filter(({ metricId }) => metricId === group.metricId);
  const classes = classesOf(plans[0]);
  if (classes.length === 0) return undefined;
  const { labels, notes } = labelsOf(words, classes);
  const hasNames = plans.flatMap(classesOf).some(({ members }) => members.some(nameOf));
  const cells = (nearest: Summary["plan"]): Cell[] => [
    nearest ? numberCell(formatDistance(nearest.meters, locale)) : emptyCell(t("No data")),
    ...(hasNames ? [{ text: nameOf(nearest) }] : []),
  ];
  const columns = (title: string) => [
    { title },
    ...(hasNames ? [{ title: t("Nearest"), isText: true }] : []),
  ];
  return {
    notes,
    table: {
      columns: [{ title: t("Class") }, ...forEachPlan(words, () => columns(t("Distance")))],
      rows: labels.map((text, i) => [
        { text },
        ...plans.flatMap((plan) => cells(classesOf(plan)[i].plan)),
      ]),
    },
    details: breakdowns(words, labels.flatMap(columns), (plan, part, i) => [
      classesOf(plan).flatMap((summary) => cells(summary[part][i])),
    ]),
    rowLayerIds: classes.map(({ classId }) => layerOf(group, classId)),
    records: plans.flatMap((plan) =>
      classesOf(plan).map(({ classId, display, plan: nearest }) => ({
        ...{ plan: plan.title, classId, class: display },
        ...{ unit: "m", value: nearest?.meters, nearest: nameOf(nearest) },
      })),
    ),
  };
}
