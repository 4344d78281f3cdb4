/** The IUCN's categories of protected area. */
import {
  activityRanks,
  iucnActivities,
  iucnActivityCategories,
  iucnCategoriesList,
} from "@gp/core/compat";
import type { ReactElement, ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { GroupCircleRow, GroupPill, Pill } from "../components/marks.js";
import type { Parent } from "./boxes.js";
import { SketchAttributesCard } from "./frames.js";
import { GroupCircle, LEVEL_COLORS } from "./marks.js";
import { type Column, Table } from "./Table.js";

export interface IucnLevelProps extends Parent {
  /** `"full"`, `"high"` or `"low"`. */
  level: string;
}

export function IucnLevelPill({ level, children }: IucnLevelProps): ReactElement {
  return (
    <GroupPill group={level} groupColorMap={LEVEL_COLORS}>
      {children}
    </GroupPill>
  );
}

export function IucnLevelCircle({ level, children }: IucnLevelProps): ReactElement {
  return (
    <GroupCircle group={level} groupColorMap={LEVEL_COLORS}>
      {children}
    </GroupCircle>
  );
}

export interface IucnLevelCircleRowProps {
  level: string;
  circleText?: ReactNode;
  rowText?: ReactNode;
}

export function IucnLevelCircleRow({
  level,
  circleText,
  rowText = "",
}: IucnLevelCircleRowProps): ReactElement {
  return <GroupCircleRow group={level} groupColorMap={LEVEL_COLORS} {...{ circleText, rowText }} />;
}

export function IucnActivitiesCard(): ReactElement {
  const ACTIVITIES = Object.fromEntries(
    Object.values(iucnActivities).map(({ id, display }) => [id, display]),
  );
  return <SketchAttributesCard autoHide mappings={{ ACTIVITIES }} />;
}

/** These words go through the project's own translations. */
const WORDS: Record<string, string> = {
  full: "Full",
  high: "High",
  category: "Category",
  activity: "Activity",
};

const categories = () =>
  Object.values(iucnCategoriesList).sort((a, b) => a.category.localeCompare(b.category));

export function IucnDesignationTable(): ReactElement {
  const { t } = useTranslation();
  const columns: Column<ReturnType<typeof categories>[number]>[] = [
    {
      Header: t(WORDS.category),
      accessor: ({ category, name }) => (
        <>
          <Pill>{category}</Pill> {t(name)}
        </>
      ),
    },
    {
      Header: t("Protection level"),
      accessor: ({ level }) => <IucnLevelPill level={level}>{t(WORDS[level])}</IucnLevelPill>,
    },
  ];
  return <Table columns={columns} data={categories()} disableSortBy />;
}

/** Which activities each category allows. */
export function IucnMatrix(): ReactElement {
  const { t } = useTranslation();
  type Activity = { id: string; display: string };
  const all = categories().map(({ category, level }, i) => ({
    level,
    Header: category,
    style: { textAlign: "center" } as const,
    accessor: ({ id }: Activity) => {
      const rank = activityRanks[iucnActivityCategories[id][i]];
      const mark = rank.id.startsWith("no") ? rank.display : <b>{rank.display}</b>;
      return <span title={t(rank.desc)}>{mark}</span>;
    },
  }));
  const columns: Column<Activity>[] = [
    { Header: t(WORDS.activity), accessor: ({ display }) => t(display) },
    ...["full", "high"].map((level) => ({
      Header: <IucnLevelPill level={level}>{t(WORDS[level])}</IucnLevelPill>,
      columns: all.filter((column) => column.level === level),
    })),
  ];
  return (
    <Table columns={columns} data={Object.values(iucnActivities)} manualPagination disableSortBy />
  );
}
