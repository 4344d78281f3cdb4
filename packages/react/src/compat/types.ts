/** SeaSketch's names for the types of props. */
import type { ComponentProps, CSSProperties, ReactElement } from "react";
import type { HorizontalStackedBarProps } from "../components/charts.js";
import type {
  Collapse,
  KeySection,
  ReportChartFigure,
  ReportPage,
  VerticalSpacer,
} from "../components/layout.js";
import type { GroupCircleRow, GroupPill, RbcsIcon } from "../components/marks.js";

import type { ClassTableColumnConfig } from "./class-tables.js";

type Formatter = (value: number) => string | ReactElement;

export type TargetFormatter = (target: number, row: number, rowCount: number) => Formatter;
export type Block = number;
export type BlockGroup = Block[];
export type RowConfig = { title: string | Formatter };
export type StringOrNumber = string | number;
export type CollapseProps = ComponentProps<typeof Collapse>;
export type GroupCircleRowProps = ComponentProps<typeof GroupCircleRow>;
export type GroupPillProps = ComponentProps<typeof GroupPill>;
export type KeySectionProps = ComponentProps<typeof KeySection>;
export type RbcsIconProps = ComponentProps<typeof RbcsIcon>;
export type ReportChartFigureProps = ComponentProps<typeof ReportChartFigure>;
export type ReportPageProps = ComponentProps<typeof ReportPage>;
export type VerticalSpacerProps = ComponentProps<typeof VerticalSpacer>;

// SeaSketch's types of these three names are narrower than ours, and a project's own chart relies on that.
export type LegacyHorizontalStackedBarRow = BlockGroup[];

export interface LegacyHorizontalStackedBarProps extends HorizontalStackedBarProps {
  rows: LegacyHorizontalStackedBarRow[];
  rowConfigs: RowConfig[];
  max: number;
  blockGroupNames: string[];
  blockGroupStyles?: CSSProperties[];
  valueFormatter?: Formatter;
  targetValueFormatter?: Formatter;
}

export interface LegacyClassTableColumnConfig extends ClassTableColumnConfig {
  valueLabel?: string | ((value: number | string) => string);
  targetValueFormatter?: TargetFormatter;
  chartOptions?: Partial<LegacyHorizontalStackedBarProps>;
}
