/** The Regulation-Based Classification System of Horta e Costa and others, 2016. */
import { GpError, type Objective, type ObjectiveAnswer, percentWithEdge } from "@gp/core";
import {
  getMinYesCountMap,
  type RbcsMpaProtectionLevel,
  type RbcsObjective,
  rbcsAnchoringActivities,
  rbcsAquacultureActivities,
  rbcsConstants,
  rbcsGearTypes,
  rbcsScores,
} from "@gp/core/compat";
import type { ReactElement, ReactNode } from "react";
import { RbcsIcon } from "../components/marks.js";
import { SketchAttributesCard } from "./frames.js";
import { ObjectiveStatus, PointyCircle } from "./marks.js";
import { Table } from "./Table.js";
import type { RbcsIconProps } from "./types.js";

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

export type RbcsMpaObjectiveRenderMsgFunction = (
  objective: RbcsObjective,
  level: RbcsMpaProtectionLevel,
) => ReactNode;
export type RbcsNetworkObjectiveRenderMsgFunction = (
  objective: RbcsObjective,
  objectiveMet: ObjectiveAnswer,
) => ReactNode;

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

function zoneOf(value: number): { label: string; color: string } {
  const zone = rbcsScores[value as keyof typeof rbcsScores];
  if (zone) return zone;
  throw new GpError(
    "INVALID_ARGUMENT",
    `A zone's class is a whole number from 1 to 8, not ${value}.`,
  );
}

export function RbcsZoneRegIcon({
  value,
  size = 20,
  displayValue = true,
}: RbcsIconProps): ReactElement {
  return (
    <PointyCircle size={size} color={zoneOf(value).color}>
      {displayValue && value}
    </PointyCircle>
  );
}

export interface RbcsPanelProps {
  value: number;
  size?: number;
}

export function RbcsZoneClassPanel({ value, size = 24 }: RbcsPanelProps): ReactElement {
  return <Panel icon={<RbcsZoneRegIcon value={value} size={size} />} name={zoneOf(value).label} />;
}

export function RbcsActivitiesCard(): ReactElement {
  const mappings = {
    GEAR_TYPES: rbcsConstants.GEAR_TYPES,
    AQUACULTURE: rbcsConstants.AQUACULTURE_AND_BOTTOM_EXPLOITATION,
    BOATING: rbcsConstants.BOATING_AND_ANCHORING,
  };
  return <SketchAttributesCard autoHide mappings={mappings} />;
}

export interface RbcsLearnMoreProps {
  objectives: Objective[];
}

function Pairs({ headings, data }: { headings: string[]; data: unknown[][] }): ReactElement {
  const columns = headings.map((Header, i) => ({ Header, accessor: (row: unknown[]) => row[i] }));
  return <Table {...{ columns, data }} manualPagination disableSortBy />;
}

export function RbcsLearnMore({ objectives }: RbcsLearnMoreProps): ReactElement {
  const lowest = getMinYesCountMap(objectives);
  return (
    <>
      <p>Each objective counts only the areas that are protected well enough.</p>
      <Pairs
        headings={["Objective", "Lowest level that counts"]}
        data={objectives.map(({ objectiveId, shortDesc }) => [shortDesc, lowest[objectiveId]])}
      />
      <p>
        A zone is scored from 1 (no take, no entry) to 8 (unregulated) by what it allows: how many
        kinds of fishing gear, the most harmful of them, aquaculture and work on the seabed, and
        anchoring. An area's level follows from the mean score of its zones, weighted by their size.
        To raise it, allow less.
      </p>
      <Pairs
        headings={["Activity", "Impact"]}
        data={[rbcsGearTypes, rbcsAquacultureActivities, rbcsAnchoringActivities].flatMap(
          Object.entries,
        )}
      />
      <p>
        The method is the{" "}
        <a href="https://doi.org/10.1016/j.marpol.2016.06.021" target="_blank" rel="noreferrer">
          Regulation-Based Classification System
        </a>{" "}
        (Horta e Costa and others, Marine Policy 72, 2016).
      </p>
    </>
  );
}
