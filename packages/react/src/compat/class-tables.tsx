import { createMetric, type PercentEdgeOptions } from "@gp/core";
import { formatTarget } from "@gp/core/present";
import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import {
  ClassTable as MainClassTable,
  type ClassTableColumnConfig as MainColumnConfig,
  type ClassTableProps as MainProps,
  SketchClassTable as MainSketchTable,
  type SketchClassTableProps,
} from "../components/class-tables.js";
import { useNumberLocale } from "../i18n/Translator.js";

export interface ClassTableColumnConfig extends MainColumnConfig {
  /** Accepted, and without effect, as in SeaSketch. */
  percentFormatterOptions?: PercentEdgeOptions;
}

export interface ClassTableProps extends MainProps {
  columnConfig: readonly ClassTableColumnConfig[];
}

/** A metric that is absent shows as 0, and the last bar names its target. */
export function ClassTable({ rows, columnConfig, ...table }: ClassTableProps): ReactElement {
  const { t } = useTranslation();
  const locale = useNumberLocale();
  const classIds = [...new Set(rows.map(({ classId }) => classId))];
  const zeros = columnConfig.flatMap(({ metricId }) =>
    metricId ? classIds.map((classId) => createMetric({ metricId, classId })) : [],
  );
  const targetValueFormatter: MainColumnConfig["targetValueFormatter"] =
    (target, row, rowCount) => () =>
      row === rowCount - 1 && `${t("Target")} ${formatTarget(target / 100, locale)}`;
  const columns = columnConfig.map((column) => ({
    targetValueFormatter,
    width: 100 / columnConfig.length,
    ...(column.type === "layerToggle" && { columnLabel: t("Map") }),
    ...column,
  }));
  return <MainClassTable {...table} rows={[...rows, ...zeros]} columnConfig={columns} />;
}

/** In order of name. */
export function SketchClassTable({ rows, ...table }: SketchClassTableProps): ReactElement {
  const byName = [...rows].sort((a, b) => String(a.sketchName).localeCompare(String(b.sketchName)));
  return <MainSketchTable {...table} rows={byName} />;
}
