/** The features that a plan meets, by name. */
import type { ClassSummary } from "@gp/core";
import { isOfClass } from "@gp/core/present";
import type { Cell, Detail, Plan } from "./types.js";
import { memberName, partName, propertyCell, type Words } from "./words.js";

/** A longer list starts folded. */
const OPEN_ROWS = 10;

interface Listing {
  count: number;
  features: Record<string, unknown>[];
}

/** One for each member, then the collection's. They are told apart by place, as ids may repeat. */
function listingsOf({ analysis }: Plan, summary: ClassSummary): Listing[] {
  const entries = (analysis.features ?? []).filter((one) => isOfClass(one, summary));
  let end = 0;
  return analysis.metrics
    .filter((metric) => isOfClass(metric, summary) && metric.groupId === null)
    .map(({ value: count }) => {
      const start = end;
      end += Math.min(count, summary.list?.maxFeatures ?? 0);
      return { count, features: entries.slice(start, end).map(({ properties }) => properties) };
    });
}

export function featureLists(
  words: Words,
  classes: readonly ClassSummary[],
  labels: readonly string[],
): { details: Detail[]; byMember: Detail[]; records: object[] } | undefined {
  const { t, plans, locale } = words;
  if (!classes.some(({ list }) => list)) return undefined;
  const lists = classes.flatMap((summary, i) =>
    plans.map((plan) => ({ plan, summary, label: labels[i], listings: listingsOf(plan, summary) })),
  );
  const names = [...new Set(classes.flatMap(({ list }) => list?.properties ?? []))];
  const columnsOf = (keys: readonly string[]) =>
    keys.map((key) => ({ title: t(key), isText: true }));
  const restOf = ({ count, features }: Listing): string | undefined =>
    count > features.length
      ? t("{{rest}} more not listed: a list stops at {{cap}}.", {
          rest: (count - features.length).toLocaleString(locale),
          cap: features.length.toLocaleString(locale),
        })
      : undefined;
  const details = lists.flatMap(({ plan, summary, label, listings }): Detail[] => {
    const whole = listings.at(-1);
    const keys = summary.list?.properties ?? [];
    if (!whole?.count || keys.length === 0) return [];
    const rows = whole.features.map((properties) =>
      keys.map((key) => propertyCell(properties[key])),
    );
    const title = `${partName(words, plan, label)} (${whole.count.toLocaleString(locale)})`;
    return [
      {
        title,
        table: { columns: columnsOf(keys), rows },
        isOpen: rows.length <= OPEN_ROWS,
        note: restOf(whole),
      },
    ];
  });
  const memberRows = plans.flatMap((plan) =>
    (plan.analysis.sketch.isCollection ? plan.analysis.sketch.members : []).flatMap((_, i) =>
      lists
        .filter((list) => list.plan === plan)
        .map(({ label, listings }): Cell[] => {
          const { count, features } = listings[i];
          const rest = count - features.length;
          const shown = features
            .map((properties) => words.name(propertyCell(properties[names[0]]).text))
            .filter(Boolean);
          if (rest > 0 && shown.length > 0)
            shown.push(t("{{number}} more", { number: rest.toLocaleString(locale) }));
          return [
            { text: partName(words, plan, memberName(plan, i)) },
            ...(classes.length > 1 ? [{ text: label }] : []),
            { text: count.toLocaleString(locale), isNumber: true },
            { text: new Intl.ListFormat(words.language).format(shown) },
          ];
        }),
    ),
  );
  const columns = [
    { title: t("Name") },
    ...(classes.length > 1 ? [{ title: t("Class"), isText: true }] : []),
    { title: t("Count") },
    ...columnsOf([names[0] ?? ""]),
  ];
  return {
    details,
    byMember:
      memberRows.length > 0
        ? [{ title: t("By sketch"), table: { columns, rows: memberRows } }]
        : [],
    records: lists.flatMap(({ plan, summary, listings }) => {
      const { count = 0, features = [] } = listings.at(-1) ?? {};
      const own = { plan: plan.title, classId: summary.classId, featuresMet: count };
      const prefixed = (key: string): string => (key in own ? `feature.${key}` : key);
      return (features.length > 0 ? features : [{}]).map((properties) => ({
        ...own,
        ...Object.fromEntries(
          Object.entries(properties).map(([key, value]) => [prefixed(key), value]),
        ),
      }));
    }),
  };
}
