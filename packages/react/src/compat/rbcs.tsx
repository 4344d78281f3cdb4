/** The Regulation-Based Classification System of Horta e Costa and others, 2016. */
import { type Objective, type ObjectiveAnswer, percentWithEdge } from "@gp/core";
import type { ReactElement, ReactNode } from "react";
import { RbcsIcon } from "../components/marks.js";
import { ObjectiveStatus, PointyCircle } from "./marks.js";

function Panel({ icon, name }: { icon: ReactNode; name: string }): ReactElement {
  return (
    <div className="gp-group-row" style={{ fontSize: "1.25em" }}>
      {icon}
      {name}
    </div>
  );
}

export interface RbcsMpaClassPanelProps {
  value: number;
  displayName: string;
  size?: number;
  displayValue?: boolean;
  /** With `groupColorMap`, a plain circle in the group's colour replaces the score. */
  group?: string;
  groupColorMap?: Record<string, string>;
}

export function RbcsMpaClassPanel({
  displayName,
  group,
  groupColorMap,
  ...score
}: RbcsMpaClassPanelProps): ReactElement {
  const icon =
    group && groupColorMap ? (
      <PointyCircle size={score.size} color={groupColorMap[group]} />
    ) : (
      <RbcsIcon {...score} />
    );
  return <Panel icon={icon} name={displayName} />;
}

const VERBS = {
  count: { yes: "counts", no: "does not count", maybe: "may count" },
  meet: { yes: "meets", no: "does not meet", maybe: "may meet" },
};

// Written as methods, so that a function of a narrower objective or level fits.
export type RbcsMpaObjectiveRenderMsgFunction = {
  render(objective: RbcsObjective, level: RbcsMpaProtectionLevel): ReactNode;
}["render"];
export type RbcsNetworkObjectiveRenderMsgFunction = {
  render(objective: RbcsObjective, objectiveMet: ObjectiveAnswer): ReactNode;
}["render"];
type RbcsObjective = Objective;
type RbcsMpaProtectionLevel = string;

export interface RbcsMpaObjectiveStatusProps {
  level: RbcsMpaProtectionLevel;
  objective: RbcsObjective;
  renderMsg?: RbcsMpaObjectiveRenderMsgFunction;
}

export function RbcsMpaObjectiveStatus({
  level,
  objective,
  renderMsg,
}: RbcsMpaObjectiveStatusProps): ReactElement {
  const status = objective.countsToward[level] ?? "no";
  const msg = renderMsg?.(objective, level) ?? (
    <>
      This area <b>{VERBS.count[status]}</b> toward the target of{" "}
      <b>{percentWithEdge(objective.target)}</b>.
    </>
  );
  return <ObjectiveStatus status={status} msg={msg} />;
}

export interface RbcsNetworkObjectiveProps {
  objective: RbcsObjective;
  objectiveMet: ObjectiveAnswer;
  renderMsg?: RbcsNetworkObjectiveRenderMsgFunction;
}

export function RbcsNetworkObjectiveStatus({
  objective,
  objectiveMet,
  renderMsg,
}: RbcsNetworkObjectiveProps): ReactElement {
  const msg = renderMsg?.(objective, objectiveMet) ?? (
    <>
      The plan <b>{VERBS.meet[objectiveMet]}</b> the target of{" "}
      <b>{percentWithEdge(objective.target)}</b>.
    </>
  );
  return <ObjectiveStatus status={objectiveMet} msg={msg} />;
}
