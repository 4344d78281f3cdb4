import "../src/styles.css";
import type { ReportData } from "@gp/core";
import type { ComponentType } from "react";
import { createReportDecorator, ReportView } from "../src/index.js";
import { measuredReports, type Wanted } from "./measures.js";

interface Context {
  loaded: { reports: ReportData[] };
  parameters: Wanted & { report?: object };
}

export default {
  title: "Measures",
  loaders: [async ({ parameters }: Context) => ({ reports: await measuredReports(parameters) })],
  decorators: [
    (Story: ComponentType, { parameters }: Context) =>
      createReportDecorator(parameters.report)(Story),
  ],
};

const render = (_: object, { loaded }: Context) => <ReportView reports={loaded.reports} />;

export const Statistics = { render, parameters: { metricIds: ["depth"] } };
export const Histogram = { render, parameters: { metricIds: ["bands"] } };
export const Distance = { render, parameters: { metricIds: ["ports"] } };
export const FeatureList = { render, parameters: { metricIds: ["wrecks"] } };
export const DistinctCount = { render, parameters: { metricIds: ["flags"] } };
export const Buffered = { render, parameters: { metricIds: ["nearby"] } };
export const Cable = { render, parameters: { metricIds: ["cable"], plans: ["cable"] } };
export const Replicates = { render, parameters: { metricIds: ["habitat"] } };
export const SideBySide = { render, parameters: { plans: ["network", "park"] } };
export const AllRightToLeft = { render, parameters: { report: { language: "ar" } } };
