/** @module \@gp/react */
export {
  Card,
  type CardProps,
  ReportError,
  ResultsCard,
  type ResultsCardProps,
} from "./components/cards.js";
export {
  HorizontalStackedBar,
  type HorizontalStackedBarProps,
  type HorizontalStackedBarRow,
} from "./components/charts.js";
export {
  ClassTable,
  type ClassTableColumnConfig,
  SketchClassTable,
} from "./components/class-tables.js";
export {
  GeographySwitcher,
  LayerToggle,
  SegmentControl,
} from "./components/controls.js";
export { DataDownload } from "./components/DataDownload.js";
export {
  Collapse,
  KeySection,
  ReportChartFigure,
  ReportPage,
  VerticalSpacer,
} from "./components/layout.js";
export {
  GroupCircleRow,
  GroupPill,
  InfoStatus,
  ObjectiveStatus,
  Pill,
  RbcsIcon,
} from "./components/marks.js";
export { SketchAttributesCard } from "./components/SketchAttributesCard.js";
export { type Column, Table } from "./components/Table.js";
export { LANGUAGE_CODES } from "./i18n/codes.js";
export { type Translations, Translator, type TranslatorOptions } from "./i18n/Translator.js";
export { ProjectReport, type ProjectReportProps } from "./report/ProjectReport.js";
export { ReportView, type ReportViewProps } from "./report/ReportView.js";
export { useLanguage, useSketchProperties, useVisibleLayers } from "./state/context.js";
export { ReportProvider, type ReportProviderProps } from "./state/ReportProvider.js";
export { SeaSketchBridge, type SeaSketchBridgeProps } from "./state/SeaSketchBridge.js";
export { type FunctionState, useFunction } from "./state/useFunction.js";
export {
  createReportDecorator,
  ReportDecorator,
  sampleSketchReportContextValue,
} from "./stories.js";
