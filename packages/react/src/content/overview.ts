/** A plan's size and its members. */
import { formatArea, formatDistance, shareOf } from "@gp/core/present";
import { describeMap } from "./map.js";
import { verdictOf } from "./objectives.js";
import type { Cell, Overview, Plan } from "./types.js";
import { memberName, numberCell, type Words } from "./words.js";

export function describeOverview(words: Words, plan: Plan): Overview {
  const { t, locale, levels } = words;
  const { sketch, geography } = plan.analysis;
  const share = (area: number): string => words.share(shareOf(area, geography.area));
  const length = sketch.length ? formatDistance(sketch.length, locale) : undefined;
  const hasArea = sketch.area > 0 || !length;
  const count = t("{{count}} sketch", {
    count: sketch.members.length,
    defaultValue_other: "{{count}} sketches",
  });
  const columns = [
    { title: t("Name") },
    { title: t("Protection level"), isText: true },
    ...(hasArea ? [{ title: t("Area") }, { title: t("Share") }] : []),
    ...(length ? [{ title: t("Length") }] : []),
  ];
  const rows = sketch.members.map((member, i): Cell[] => [
    { text: memberName(plan, i) },
    { text: t(member.level) },
    ...(hasArea ? [formatArea(member.area, locale), share(member.area)].map(numberCell) : []),
    ...(length ? [numberCell(member.length ? formatDistance(member.length, locale) : "")] : []),
  ]);
  return {
    plan,
    verdict: verdictOf(words, plan),
    headline: hasArea ? share(sketch.area) : length,
    facts: [
      ...(hasArea
        ? [formatArea(sketch.area, locale), ...(length ? [length] : [])].map(numberCell)
        : []),
      ...(sketch.isCollection ? [{ text: count }] : []),
    ],
    levels: sketch.levels.map(({ level, area }) => ({
      name: t(level),
      level: levels.indexOf(level),
      share: hasArea ? share(area) : undefined,
    })),
    members:
      sketch.isCollection && rows.length > 0
        ? { title: t("By sketch"), table: { columns, rows } }
        : undefined,
    map: describeMap(words, plan),
  };
}
