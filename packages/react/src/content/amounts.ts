/** Groups whose classes are amounts: areas, lengths, counts and sums. */
import type { ClassSummary, MetricGroup } from "@gp/core";
import { formatDistance, heldOf, isOfClass, shareOf } from "@gp/core/present";
import { featureLists } from "./feature-lists.js";
import type { Cell, GroupContent, Histogram, Plan } from "./types.js";
import { breakdowns, emptyCell, forEachPlan, layerOf, numberCell, type Words } from "./words.js";

export type GroupBody = Omit<GroupContent, "metricId" | "title" | "layerId">;

/** A buffer that all the classes share is a note. Otherwise each label names its own. */
export function labelsOf(
  { t, locale, figure }: Words,
  classes: readonly Pick<ClassSummary, "display" | "bufferMeters">[],
): { labels: string[]; notes: string[] } {
  const buffers = classes.map(({ bufferMeters }) =>
    bufferMeters
      ? t("Within {{distance}}", { distance: figure(formatDistance(bufferMeters, locale)) })
      : "",
  );
  const isShared = buffers.every((text) => text === buffers[0]);
  return {
    labels: classes.map(
      ({ display }, i) => t(display) + (isShared || !buffers[i] ? "" : ` · ${buffers[i]}`),
    ),
    notes: isShared && buffers[0] ? [buffers[0]] : [],
  };
}

/** The plan's own length, if the class is of what a line crosses. The geography has no total of that. */
function lineLength({ analysis }: Plan, { measure, total }: ClassSummary): number | undefined {
  return measure === "length" && total === 0 ? analysis.sketch.length : undefined;
}

function histogramOf(words: Words, classes: readonly ClassSummary[]): Histogram | undefined {
  const { t, plans, locale } = words;
  const [first] = classes;
  const ranges = classes.map(({ range }) => [range?.[0] ?? -Infinity, range?.[1] ?? Infinity]);
  const overlap = ranges.some(([low, high], i) =>
    ranges.slice(0, i).some((other) => low < other[1] && other[0] < high),
  );
  const isOneScale = classes.every(
    ({ datasourceId, bufferMeters }) =>
      datasourceId === first.datasourceId && bufferMeters === first.bufferMeters,
  );
  if (classes.length < 2 || overlap || !isOneScale) return undefined;
  const series = (name: string, values: number[]): Histogram["series"][number] => {
    const sum = values.reduce((a, b) => a + b);
    const bars = values.map((value) => {
      const fraction = shareOf(value, sum);
      const percent = Math.max(fraction, 0.01).toLocaleString(locale, { style: "percent" });
      return { fraction, text: fraction === 0 ? "" : fraction < 0.01 ? `<${percent}` : percent };
    });
    return { name, bars };
  };
  const all = [
    ...plans.map(({ title, analysis }) => ({
      name: title,
      values: classes.map((one) => heldOf(analysis, one)),
    })),
    ...(classes.some(({ total }) => total !== 0)
      ? [
          {
            name: t(plans[0].analysis.geography.display),
            values: classes.map(({ total }) => total),
          },
        ]
      : []),
  ];
  // Sums below zero are no parts of a whole.
  if (all.some(({ values }) => values.some((value) => value < 0))) return undefined;
  return {
    caption: t("How each divides among the classes"),
    bins: classes.map(({ display }) => t(display)),
    series: all.map(({ name, values }, i) => ({
      ...series(name, values),
      isGeography: i === plans.length,
    })),
  };
}

export function describeAmounts(words: Words, group: MetricGroup): GroupBody | undefined {
  const { t, plans, levels } = words;
  const classes = plans[0].analysis.classes.filter(({ metricId }) => metricId === group.metricId);
  if (classes.length === 0) return undefined;
  const { labels, notes } = labelsOf(words, classes);
  const isLine = (plan: Plan): boolean => classes.every((one) => lineLength(plan, one));
  const planCells = (plan: Plan, summary: ClassSummary): Cell[] => {
    const { analysis } = plan;
    const value = heldOf(analysis, summary);
    const whole = isLine(plan) ? (lineLength(plan, summary) as number) : summary.total;
    const heldAt = (level: string): number =>
      analysis.sketch.isCollection
        ? heldOf(analysis, summary, level)
        : Number(analysis.sketch.members[0].level === level) * value;
    const bar = levels.map((level) => shareOf(heldAt(level), whole));
    return [
      numberCell(words.amount(value, summary)),
      whole === 0
        ? emptyCell(t("There is no total to compare with."))
        : { ...numberCell(words.share(shareOf(value, whole))), bar },
    ];
  };
  const partCell = (value: number, summary: ClassSummary): Cell =>
    numberCell(
      summary.total === 0 || summary.measure === "count"
        ? words.amount(value, summary)
        : words.share(shareOf(value, summary.total)),
    );
  const rowsByClass = new Map(
    plans.map((plan) => [
      plan,
      classes.map((summary) => plan.analysis.metrics.filter((one) => isOfClass(one, summary))),
    ]),
  );
  const parts = breakdowns(
    words,
    labels.map((title) => ({ title })),
    (plan, part, i) => [
      classes.map((summary, at) => {
        const { analysis } = plan;
        const value =
          part === "levels"
            ? heldOf(analysis, summary, analysis.sketch.levels[i].level)
            : rowsByClass.get(plan)?.[at][i].value;
        return partCell(value ?? 0, summary);
      }),
    ],
  );
  const lists = featureLists(words, classes, labels);
  const distinct = new Set(classes.flatMap(({ distinctBy }) => distinctBy ?? []));
  return {
    notes: [
      ...notes,
      ...[...distinct].map((name) =>
        t("Each value of {{property}} counts once.", {
          property: t("“{{name}}”", { name: words.name(name) }),
        }),
      ),
    ],
    histogram: classes.every(({ range }) => range) ? histogramOf(words, classes) : undefined,
    table: {
      columns: [
        { title: t("Class") },
        ...forEachPlan(words, (plan) =>
          isLine(plan)
            ? [{ title: t("Length") }, { title: t("Share of the line") }]
            : [{ title: t("Amount") }, { title: t("Share") }],
        ),
      ],
      rows: classes.map((summary, i) => [
        { text: labels[i] },
        ...plans.flatMap((plan) => planCells(plan, summary)),
      ]),
    },
    details: lists ? [...lists.details, ...parts.slice(0, 1), ...lists.byMember] : parts,
    rowLayerIds: classes.map(({ classId }) => layerOf(group, classId)),
    records:
      lists?.records ??
      plans.flatMap(({ title, analysis }) =>
        classes.map((summary) => {
          const { classId, display, measure, total } = summary;
          const value = heldOf(analysis, summary);
          const unit = measure === "area" ? "m2" : measure === "length" ? "m" : group.unit;
          return {
            plan: title,
            classId,
            class: display,
            unit,
            value,
            total,
            share: shareOf(value, total),
          };
        }),
      ),
  };
}
