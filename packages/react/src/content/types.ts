/** What a report says, translated and formatted, for any medium to lay out. */
import type { ObjectiveAnswer, ReportData } from "@gp/core";

export interface Plan extends ReportData {
  title: string;
}

export interface Cell {
  text: string;
  /** It stays on one line, and left to right. */
  isNumber?: boolean;
  /** Why there is no value. */
  hint?: string;
  /** Fractions of a full bar. The nth has the colour of the nth protection level. */
  bar?: number[];
}

export interface TextTable {
  /** A column with a `plan` stands under that title, with its neighbours of the same `planIndex`. */
  columns: { title: string; isText?: boolean; plan?: string; planIndex?: number }[];
  rows: Cell[][];
}

/** A table with a title of its own, which a screen may fold away. */
export interface Detail {
  title: string;
  table: TextTable;
  isOpen?: boolean;
  note?: string;
}

export interface Histogram {
  caption: string;
  bins: string[];
  /** The plans, then the geography. Each one's fractions add up to 1, or are all 0. */
  series: { name: string; isGeography?: boolean; bars: { fraction: number; text: string }[] }[];
}

/** What the plans hold of one metric group. */
export interface GroupContent {
  metricId: string;
  title: string;
  notes: string[];
  histogram?: Histogram;
  table: TextTable;
  details: Detail[];
  layerId?: string;
  /** For each row of `table`. */
  rowLayerIds: (string | undefined)[];
  /** The numbers as they were measured, for a CSV file. */
  records: object[];
}

/** In the units of the plan's `map`. `level` is a place among the report's levels. */
export interface MapContent {
  /** The lower levels first, so that the higher are drawn over them. */
  members: { name: string; level: number; area: string; line: string; points: number[][] }[];
  /** Those names that have room, by their centres. */
  labels: { text: string; x: number; y: number }[];
  labelSize: number;
  /** For each class of a distance group. A path ends at the nearest feature. */
  distances: { name: string; lines: { path: string; end: number[] }[] }[];
  scaleBar?: { text: string; length: number };
}

export interface Overview {
  plan: Plan;
  /** How many objectives are met, and what is short. Absent if there are none. */
  verdict?: { text: string; status: ObjectiveAnswer };
  /** The share of the geography, or the length of a line. */
  headline: string;
  facts: Cell[];
  levels: { name: string; level: number; share?: string }[];
  members?: Detail;
  /** Absent if there is nothing to draw. */
  map?: MapContent;
}

/** How one plan does on one class. */
export interface Outcome {
  label: string;
  status: ObjectiveAnswer;
  share: number;
  maybeShare: number;
  shareText: string;
  notes: string[];
  /** On replicates. */
  checks: { text: string; isMet: boolean }[];
}

export interface Objectives {
  /** The share at the end of every bar. */
  scale: number;
  scaleTexts: [start: string, end: string];
  /** What the solid part of a bar means, and the striped part if there is one. */
  legend: { yes: string; maybe?: string };
  list: { title: string; target: number; targetText: string; byPlan: Outcome[][] }[];
}

export interface ReportContent {
  title: string;
  geography: string;
  edited?: string;
  warnings: string[];
  overviews: Overview[];
  /** Of a group that is left out because it would repeat the overview. */
  overviewLayerId?: string;
  objectives?: Objectives;
  groups: GroupContent[];
  method: string;
  credits: { name: string; source: string }[];
}
