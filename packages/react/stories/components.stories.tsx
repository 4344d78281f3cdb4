import "../src/styles.css";
import { flattenBySketchAllClass, type ReportData } from "@gp/core";
import { type ComponentType, useState } from "react";
import * as gp from "../src/index.js";
import { exampleReport } from "./example.js";

export default {
  title: "Components",
  loaders: [async () => ({ report: await exampleReport() })],
  decorators: [
    (
      Story: ComponentType,
      { loaded, parameters }: { loaded: { report: ReportData }; parameters: { report?: object } },
    ) =>
      gp.createReportDecorator({
        exampleOutputs: [{ functionName: "projectReport", results: loaded.report }],
        ...parameters.report,
      })(Story),
  ],
};

const COLORS = { Full: "#0b6e99", Partial: "#e0912f" };

export const ProjectReport = () => <gp.ProjectReport />;
export const Loading = { render: ProjectReport, parameters: { report: { simulateLoading: true } } };
export const Failed = {
  render: ProjectReport,
  parameters: { report: { simulateError: "The data could not be read." } },
};
export const RightToLeft = { render: ProjectReport, parameters: { report: { language: "ar" } } };
export const Attributes = () => <gp.SketchAttributesCard />;

export const Comparison = () => (
  <gp.ResultsCard functionName="projectReport" useChildCard>
    {(report: ReportData) => <gp.ReportView reports={[report, { ...report, title: "Its twin" }]} />}
  </gp.ResultsCard>
);

export const Tables = () => (
  <gp.ResultsCard functionName="projectReport" title="Habitats">
    {({ analysis, metricGroups: [group] }: ReportData) => {
      const shares = analysis.metrics.filter(
        ({ metricId, groupId }) => metricId === "habitatPerc" && !groupId,
      );
      const members = analysis.sketch.members.map(({ id, name }) => ({
        id: String(id),
        name: String(name),
      }));
      return (
        <>
          <gp.ClassTable
            rows={shares.filter(({ sketchId }) => sketchId === "plan")}
            metricGroup={group}
            objective={{ objectiveId: "third", shortDesc: "", target: 0.3, countsToward: {} }}
            columnConfig={[
              { type: "class" },
              {
                type: "metricChart",
                metricId: "habitatPerc",
                valueFormatter: "percent",
                width: 50,
              },
              { type: "metricGoal", valueFormatter: "percent" },
              { type: "layerToggle" },
            ]}
          />
          <gp.Collapse title="By sketch" collapsed={false}>
            <gp.SketchClassTable
              rows={flattenBySketchAllClass(shares, group.classes, members)}
              metricGroup={group}
              formatPerc
            />
          </gp.Collapse>
          <gp.DataDownload data={shares} filename="habitats" />
        </>
      );
    }}
  </gp.ResultsCard>
);

export const Chart = () => (
  <gp.Card title="Protection" items={<gp.LayerToggle layerId="plan" />}>
    <gp.ReportChartFigure>
      <gp.HorizontalStackedBar
        rows={[
          [[12, 6], [9]],
          [[31], [4, 4]],
        ]}
        rowConfigs={[{ title: "Nearshore" }, { title: "Offshore" }]}
        blockGroupNames={Object.keys(COLORS)}
        target={30}
        valueFormatter={(value) => `${value}%`}
        targetValueFormatter={(value) => `Target ${value}%`}
      />
    </gp.ReportChartFigure>
  </gp.Card>
);

export function Marks() {
  const [tab, setTab] = useState("status");
  return (
    <>
      <gp.SegmentControl
        segments={["status", "groups"].map((id) => ({ id, label: id }))}
        value={tab}
        onClick={setTab}
      />
      <gp.ReportPage hidden={tab !== "status"}>
        <gp.Card>
          <gp.KeySection>One of three objectives is met.</gp.KeySection>
          {(["yes", "maybe", "no"] as const).map((status) => (
            <gp.ObjectiveStatus key={status} status={status} />
          ))}
          <gp.InfoStatus msg="These data are invented." />
        </gp.Card>
      </gp.ReportPage>
      <gp.ReportPage hidden={tab !== "groups"}>
        <gp.Card>
          <gp.GroupCircleRow group="Full" groupColorMap={COLORS} circleText={2} />
          <gp.VerticalSpacer />
          <gp.GroupPill group="Partial" groupColorMap={COLORS} /> <gp.Pill>Draft</gp.Pill>{" "}
          <gp.RbcsIcon value={2.5} />
        </gp.Card>
      </gp.ReportPage>
    </>
  );
}
