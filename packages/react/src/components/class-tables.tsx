import {
  type DataClass,
  type Metric,
  type MetricGroup,
  type Objective,
  percentWithEdge,
  type ValueFormatter,
  valueFormatter,
} from "@gp/core";
import type { CSSProperties, ReactElement, ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { useNumberLocale } from "../i18n/Translator.js";
import { Figure, HorizontalStackedBar, type HorizontalStackedBarProps } from "./charts.js";
import { LayerToggle } from "./controls.js";
import { Sign } from "./marks.js";
import { Tooltip } from "./popups.js";
import { type Column, DetailedTable, Table } from "./Table.js";

export interface ClassTableColumnConfig {
  type: "class" | "metricValue" | "metricChart" | "metricGoal" | "layerToggle";
  metricId?: string;
  columnLabel?: string;
  /** A unit, after the value. */
  valueLabel?: ReactNode | ((value: number) => ReactNode);
  /** Percent of the table. */
  width?: number;
  colStyle?: CSSProperties;
  valueFormatter?: ValueFormatter;
  /** Gives the formatter of the target's label, for a row. */
  targetValueFormatter?(
    target: number,
    row: number,
    rowCount: number,
  ): (target: number) => ReactNode;
  chartOptions?: Partial<HorizontalStackedBarProps>;
}

export interface ClassTableProps {
  rows: readonly Metric[];
  metricGroup: MetricGroup;
  columnConfig: readonly ClassTableColumnConfig[];
  objective?: Objective | readonly Objective[];
}

/** In the order of the rows, except that numbers which were sorted as text go back to 1, 2, 10. */
function classesOf(rows: readonly Metric[], { classes }: MetricGroup): DataClass[] {
  const ids = [...new Set(rows.map(({ classId }) => String(classId)))];
  if (ids.every((id, i) => /^\d+$/.test(id) && (i === 0 || ids[i - 1] < id)))
    ids.sort((a, b) => Number(a) - Number(b));
  return ids.flatMap((id) => classes.find(({ classId }) => classId === id) ?? []);
}

/**
 * A row for each class that has a metric, in the order of `rows`. A group's `layerId` has its toggle
 * on the first row. Charts and goals take fractions.
 *
 * @example
 * <ClassTable rows={metrics} metricGroup={group} columnConfig={[{ type: "class" }, { type: "metricValue", metricId: "reefs" }]} />
 */
export function ClassTable({
  rows,
  metricGroup,
  columnConfig,
  objective = [],
}: ClassTableProps): ReactElement {
  const { t } = useTranslation();
  const locale = useNumberLocale();
  const data = classesOf(rows, metricGroup);
  const targetOf = ({ objectiveId = metricGroup.objectiveId }: DataClass): number | undefined =>
    (
      [objective].flat().find((one) => one.objectiveId === objectiveId) ??
      (Array.isArray(objective) ? undefined : (objective as Objective))
    )?.target;
  const columnOf = (config: ClassTableColumnConfig): Column<DataClass> => {
    const { type, metricId = metricGroup.metricId, valueLabel } = config;
    const valueIn = (dataClass: DataClass): number | undefined =>
      type === "metricGoal"
        ? targetOf(dataClass)
        : rows.find(
            (metric) => metric.classId === dataClass.classId && metric.metricId === metricId,
          )?.value;
    const label = (value: number | undefined): ReactNode =>
      value !== undefined && (
        <>
          <Figure>
            {valueFormatter(value || 0, config.valueFormatter ?? "value", { locale })}
            {valueLabel && (
              <> {typeof valueLabel === "function" ? valueLabel(value) : valueLabel}</>
            )}
          </Figure>
          {!Number.isFinite(value) && (
            <Tooltip text={t("There is no total to compare with.")}>
              <Sign kind="info" size={14} />
            </Tooltip>
          )}
        </>
      );
    const chart = (dataClass: DataClass, row: number): ReactNode => {
      const [value, share] = [valueIn(dataClass), targetOf(dataClass)];
      const target = share === undefined ? undefined : 100 * share;
      const targetLabel =
        target === undefined ? undefined : config.targetValueFormatter?.(target, row, data.length);
      const { showTitle, showTotalLabel = true } = config.chartOptions ?? {};
      const isReached = Boolean(share) && (value ?? 0) >= (share as number);
      return (
        <HorizontalStackedBar
          rows={[[[100 * (value || 0)]]]}
          target={target}
          valueFormatter={() => (
            <>
              {isReached && <Sign kind="yes" label={t("Met")} size={14} />}
              {label(value)}
            </>
          )}
          targetValueFormatter={targetLabel ?? (() => undefined)}
          {...config.chartOptions}
          // In a table, a bar's title is its value.
          showTotalLabel={showTitle || showTotalLabel}
        />
      );
    };
    const byType: Record<typeof type, Column<DataClass>> = {
      class: { Header: t("Class"), accessor: ({ display }) => t(display) },
      metricValue: { Header: t("Amount"), accessor: (row) => label(valueIn(row)), sortBy: valueIn },
      metricGoal: { Header: t("Target"), accessor: (row) => label(valueIn(row)), sortBy: valueIn },
      metricChart: { Header: t("Share"), accessor: chart, sortBy: valueIn },
      layerToggle: {
        accessor: ({ layerId }, row) => {
          const own = metricGroup.layerId ? row === 0 && metricGroup.layerId : layerId;
          return <LayerToggle layerId={(own || undefined) as string} simple size="small" />;
        },
        disableSortBy: true,
      },
    };
    const style = { width: config.width && `${config.width}%`, ...config.colStyle };
    return {
      ...byType[type],
      Header: (config.columnLabel ?? (byType[type].Header as string))?.trim(),
      style,
    };
  };
  return <Table columns={columnConfig.map(columnOf)} data={data} />;
}

export interface SketchClassTableProps {
  /** From `flattenBySketchAllClass`. */
  rows: readonly Record<string, unknown>[];
  metricGroup: MetricGroup;
  /** Shows fractions as percentages. */
  formatPerc?: boolean;
}

/** @example <SketchClassTable rows={flattenBySketchAllClass(metrics, group.classes, members)} metricGroup={group} /> */
export function SketchClassTable({
  rows,
  metricGroup,
  formatPerc,
}: SketchClassTableProps): ReactElement {
  const { t } = useTranslation();
  const locale = useNumberLocale();
  const format = (value: number): string =>
    formatPerc ? percentWithEdge(value, { locale }) : value.toLocaleString(locale);
  // Text that a card has formatted already stays as it is.
  const cell = (value: unknown): string =>
    typeof value === "string" && Number.isNaN(Number(value)) ? value : format(Number(value) || 0);
  const classes = metricGroup.classes.map(
    ({ classId, display }): Column => ({
      Header: t(display),
      accessor: (row) => <Figure>{cell(row[classId])}</Figure>,
      sortBy: (row) => Number(row[classId]) || 0,
    }),
  );
  return (
    <DetailedTable
      frameClass="gp-sticky"
      columns={[{ Header: t("Name"), accessor: "sketchName" }, ...classes]}
      data={rows}
    />
  );
}
