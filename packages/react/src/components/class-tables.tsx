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
import { type Column, Table } from "./Table.js";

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

/**
 * A row for each class that has a metric. Charts and goals take fractions.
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
  const data = metricGroup.classes.filter(({ classId }) =>
    rows.some((metric) => metric.classId === classId),
  );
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
        <span title={Number.isFinite(value) ? undefined : t("There is no total to compare with.")}>
          <Figure>
            {valueFormatter(value || 0, config.valueFormatter ?? "value", { locale })}
            {valueLabel && (
              <> {typeof valueLabel === "function" ? valueLabel(value) : valueLabel}</>
            )}
            {!Number.isFinite(value) && "*"}
          </Figure>
        </span>
      );
    const chart = (dataClass: DataClass, row: number): ReactNode => {
      const [value, share] = [valueIn(dataClass), targetOf(dataClass)];
      const target = share === undefined ? undefined : 100 * share;
      const targetLabel =
        target === undefined ? undefined : config.targetValueFormatter?.(target, row, data.length);
      return (
        <HorizontalStackedBar
          rows={[[[100 * (value || 0)]]]}
          target={target}
          valueFormatter={() => label(value)}
          targetValueFormatter={targetLabel}
          showTargetLabel={Boolean(targetLabel)}
          {...config.chartOptions}
        />
      );
    };
    const byType: Record<typeof type, Column<DataClass>> = {
      class: { Header: t("Class"), accessor: ({ display }) => t(display) },
      metricValue: { Header: t("Amount"), accessor: (row) => label(valueIn(row)), sortBy: valueIn },
      metricGoal: { Header: t("Target"), accessor: (row) => label(valueIn(row)), sortBy: valueIn },
      metricChart: { Header: t("Share"), accessor: chart, sortBy: valueIn },
      layerToggle: {
        accessor: ({ layerId }) => <LayerToggle layerId={layerId as string} simple size="small" />,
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
  const classes = metricGroup.classes.map(
    ({ classId, display }): Column => ({
      Header: t(display),
      accessor: (row) => <Figure>{format(Number(row[classId]) || 0)}</Figure>,
      sortBy: (row) => Number(row[classId]) || 0,
    }),
  );
  return (
    <Table columns={[{ Header: t("Name"), accessor: "sketchName" }, ...classes]} data={rows} />
  );
}
