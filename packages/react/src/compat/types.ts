/** Names for the props of components that the main entry has. */
import type { ComponentProps } from "react";
import type { HorizontalStackedBarProps } from "../components/charts.js";
import type {
  Collapse,
  KeySection,
  ReportChartFigure,
  ReportPage,
  VerticalSpacer,
} from "../components/layout.js";
import type { GroupCircleRow, GroupPill, RbcsIcon } from "../components/marks.js";

export type Block = number;
export type BlockGroup = readonly Block[];
export type RowConfig = NonNullable<HorizontalStackedBarProps["rowConfigs"]>[number];
export type StringOrNumber = string | number;
export type CollapseProps = ComponentProps<typeof Collapse>;
export type GroupCircleRowProps = ComponentProps<typeof GroupCircleRow>;
export type GroupPillProps = ComponentProps<typeof GroupPill>;
export type KeySectionProps = ComponentProps<typeof KeySection>;
export type RbcsIconProps = ComponentProps<typeof RbcsIcon>;
export type ReportChartFigureProps = ComponentProps<typeof ReportChartFigure>;
export type ReportPageProps = ComponentProps<typeof ReportPage>;
export type VerticalSpacerProps = ComponentProps<typeof VerticalSpacer>;
