import type { ClassSummary, MetricGroup } from "@gp/core";
import { heldOf, isOfClass, shareOf } from "@gp/core/present";
import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { Card } from "../components/cards.js";
import { Bar, Figure } from "../components/charts.js";
import { LayerToggle } from "../components/controls.js";
import { DataDownload } from "../components/DataDownload.js";
import { Collapse } from "../components/layout.js";
import { type Column, Table } from "../components/Table.js";
import { blocksOf, type Plan, type PlansProps, useFormats } from "./plan.js";

interface GroupCardProps extends PlansProps {
  group: MetricGroup;
  hasMap: boolean;
}

/** A member or a level, with what it holds of each class. */
interface Part {
  name: string;
  values: number[];
}

function membersOf({ analysis }: Plan, classes: readonly ClassSummary[]): Part[] {
  const byClass = classes.map((summary) =>
    analysis.metrics.filter((metric) => isOfClass(metric, summary)),
  );
  return analysis.sketch.members.map(({ name, id }, i) => ({
    name: name ?? id ?? "",
    values: byClass.map((metrics) => metrics[i].value),
  }));
}

export function GroupCard({ plans, levels, group, hasMap }: GroupCardProps): ReactElement {
  const { t } = useTranslation();
  const [first] = plans;
  const format = useFormats(first);
  const classes = first.analysis.classes.filter(({ metricId }) => metricId === group.metricId);
  const layerOf = ({ classId }: ClassSummary): string | undefined =>
    hasMap ? (group.classes.find((one) => one.classId === classId)?.layerId as string) : undefined;
  const shareCell = (value: number, { total }: ClassSummary): ReactElement =>
    total === 0 ? (
      <span title={t("There is no total to compare with.")}>–</span>
    ) : (
      <Figure>{format.share(shareOf(value, total))}</Figure>
    );
  const planColumns = (plan: Plan): Column<ClassSummary>[] => [
    {
      Header: t("Amount"),
      accessor: (row) => <Figure>{format.amount(heldOf(plan.analysis, row), row)}</Figure>,
    },
    {
      Header: t("Share"),
      style: { width: `${26 / plans.length + 8}%` },
      accessor: (row) => (
        <div className="gp-chart-row">
          <Bar blocks={blocksOf(plan, row, levels)} max={1} />
          {shareCell(heldOf(plan.analysis, row), row)}
        </div>
      ),
    },
  ];
  const columns: Column<ClassSummary>[] = [
    { Header: t("Class"), accessor: ({ display }) => <bdi>{t(display)}</bdi> },
    ...(plans.length === 1
      ? planColumns(first)
      : plans.map((plan) => ({ Header: <bdi>{plan.title}</bdi>, columns: planColumns(plan) }))),
    ...(classes.some(layerOf)
      ? [
          {
            accessor: (row: ClassSummary) => (
              <LayerToggle layerId={layerOf(row)} simple size="small" />
            ),
          },
        ]
      : []),
  ];
  const breakdown = (
    title: string,
    heading: string,
    partsOf: (plan: Plan) => Part[],
  ): ReactElement => {
    const data = plans.flatMap((plan) =>
      plan.analysis.sketch.isCollection
        ? partsOf(plan).map((part) => ({ ...part, plan: plan.title }))
        : [],
    );
    const partColumns: Column<Part & { plan: string }>[] = [
      {
        Header: heading,
        accessor: ({ name, plan }) => <bdi>{plans.length > 1 ? `${plan}: ${name}` : name}</bdi>,
      },
      ...classes.map((summary, i) => ({
        Header: <bdi>{t(summary.display)}</bdi>,
        accessor: ({ values }: Part) => shareCell(values[i], summary),
      })),
    ];
    return (
      <Collapse title={title}>
        <Table columns={partColumns} data={data} manualPagination disableSortBy />
      </Collapse>
    );
  };
  const levelsIn = ({ analysis }: Plan): Part[] =>
    analysis.sketch.levels.map(({ level }) => ({
      name: t(level),
      values: classes.map((summary) => heldOf(analysis, summary, level)),
    }));
  const records = plans.flatMap(({ title, analysis }) =>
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
  );
  const items = (
    <>
      <LayerToggle layerId={hasMap ? (group.layerId as string) : undefined} size="small" />
      <DataDownload data={records} filename={group.metricId} formats={["csv"]} />
    </>
  );
  return (
    <Card title={<bdi>{t(group.display ?? group.metricId)}</bdi>} items={items}>
      <Table columns={columns} data={classes} manualPagination disableSortBy />
      {plans.some(({ analysis }) => analysis.sketch.isCollection) && (
        <>
          {breakdown(t("By protection level"), t("Protection level"), levelsIn)}
          {breakdown(t("By sketch"), t("Name"), (plan) => membersOf(plan, classes))}
        </>
      )}
    </Card>
  );
}
