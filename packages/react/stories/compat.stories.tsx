import "../src/styles.css";
import * as gp from "../src/compat/index.js";

export default { title: "SeaSketch's names", decorators: [gp.ReportDecorator] };

export const Controls = () => (
  <gp.ToolbarCard
    title="Reefs"
    items={
      <>
        <gp.LayerToggle layerId="reefs" label="Map" simple />
        <gp.DataDownload data={[{ reef: 1 }]} addTimestamp={false} />
      </>
    }
  >
    <gp.LayerToggle layerId="zones" label="Show the zones" />
    <gp.ErrorStatus msg="One layer is missing." />
    <gp.Tooltip text="Counted in 2024">
      <gp.GreenPill>12 reefs</gp.GreenPill>
    </gp.Tooltip>{" "}
    <gp.Dropdown titleElement="Settings">
      <gp.SimpleButton>Reset</gp.SimpleButton>
    </gp.Dropdown>
    <gp.HorizontalStackedBar
      rows={[
        [[12], [9]],
        [[31], [4]],
      ]}
      rowConfigs={[{ title: "Near" }, { title: "Far" }]}
      blockGroupNames={["Full", "High"]}
      target={30}
      targetReachedColor="#4a9d6e"
    />
    <gp.Skeleton />
  </gp.ToolbarCard>
);

export const Classifications = () => (
  <gp.Card title="Classifications">
    <gp.RbcsZoneClassPanel value={2} />
    <gp.VerticalSpacer />
    <gp.RbcsMpaClassPanel value={4.26} displayName="Highly Protected Area" />
    <gp.IucnDesignationTable />
    <gp.IucnMatrix />
  </gp.Card>
);

export const Waters = () => (
  <gp.Card title="Waters">
    <gp.WatersDiagram />
  </gp.Card>
);
