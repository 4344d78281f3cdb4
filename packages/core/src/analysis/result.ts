/** The result of an analysis. */
import type { LineString } from "geojson";
import type { Protection } from "../config/protection.js";
import type { ObjectiveAnswer, Statistic } from "../config/schemas.js";
import type { Earth } from "../geometry/earth.js";
import type { Metric } from "../metrics/metric.js";
import type { Coverage } from "../raster/coverage/rasterize.js";

/**
 * `area` is in m² and `length` in metres. `count` is of features, or of all cells; `valid` is of
 * cells with data. These are also the metric ids of `precalc.json`.
 */
export type Measure = "area" | "length" | "count" | "valid" | "sum";

/** The settings that change a project's numbers. */
export interface Method {
  earth: Earth;
  coverage: Coverage;
}

/** A sketch or a collection as it was analysed. Areas are in m². */
export interface SketchSummary {
  id: string | null;
  name: string | null;
  /** Within the geography. */
  area: number;
  /** Of its lines within the geography, in metres, if it has any. */
  length?: number;
}

export interface PlanSummary extends SketchSummary {
  isCollection: boolean;
  /** For a lone sketch, the sketch itself. */
  members: (SketchSummary & { level: string })[];
  /** The area held at each protection level, highest first. */
  levels: { level: string; area: number }[];
}

/** One class of one metric group. */
export interface ClassLabel {
  metricId: string;
  classId: string;
  display: string;
  datasourceId: string;
  /** Set if the class was measured within this distance of the sketch. */
  bufferMeters?: number;
  /** Set if the class is the values from the first, up to but not including the second. */
  range?: [number | null, number | null];
}

/** A class whose amount is a share of the geography's. */
export interface ClassSummary extends ClassLabel {
  measure: Measure;
  /** The amount in the whole geography. */
  total: number;
  /** `"unchecked"` is a total in `precalc.json` that does not say what data it came from. */
  totalSource: "precalc" | "unchecked" | "computed";
  /** Set if each value of this property counts once, and not each feature. */
  distinctBy?: string;
  /** Set for a `featureList`, whose amount is the count of all the features met. */
  list?: {
    /** The columns of its entries in `features`. */
    properties: string[];
    /** The most that are listed for one sketch. */
    maxFeatures: number;
    /** For each sketch that meets more than that, how many are left out. */
    unlisted: { sketchId: string | null; count: number }[];
  };
}

/** Something about the whole plan, and about each of `sketch.members` and `sketch.levels`, in order. */
export interface AcrossPlan<T> {
  plan: T;
  members: T[];
  levels: T[];
}

/** Empty where there is no data. */
export type StatisticValues = Partial<Record<Statistic, number>>;

/** A class of a `statistics` group. */
export interface StatisticsSummary extends ClassLabel, AcrossPlan<StatisticValues> {
  stats: Statistic[];
  geography: StatisticValues;
}

/** The nearest feature to a sketch. */
export interface Nearest {
  meters: number;
  /** From the sketch to the feature, by the shortest way. Its longitudes may run past ±180°. */
  line: LineString;
  /** Those of the feature that the class names in `properties`. */
  properties: Record<string, unknown>;
}

/** A class of a `distance` group. Null stands for a sketch, or a class, with nothing in it. */
export interface DistanceSummary extends ClassLabel, AcrossPlan<Nearest | null> {}

/** A feature that a sketch meets. */
export interface ListedFeature {
  metricId: string;
  classId: string;
  sketchId: string | null;
  properties: Record<string, unknown>;
}

/** How a plan does on one objective, for one class of data. Shares are fractions of `total`. */
export interface ObjectiveResult {
  objectiveId: string;
  shortDesc: string;
  metricId: string;
  classId: string;
  target: number;
  /** The share held at levels that count as "yes". */
  share: number;
  /** The further share held at levels that count as "maybe". */
  maybeShare: number;
  /** Whether `share` reaches the target, and any `replicates` are met. */
  met: boolean;
  /** `"maybe"` if the target is reached only with `maybeShare`. */
  status: ObjectiveAnswer;
  /** The amount behind `share`, in the class's unit. */
  value: number;
  total: number;
  /** How much more is needed at levels that count as "yes", in the class's unit. */
  shortfall: number;
  /** Set if the objective asks for replicates. They are the areas at levels that count as "yes". */
  replicates?: {
    count: number;
    /** The longest link that joining them all needs, edge to edge. 0 for fewer than two. */
    largestGapMeters: number;
    met: boolean;
    /** What the objective asks for. `minimum` is in the class's unit. */
    required: { count: number; minimum?: number; spacingMeters?: number };
  };
}

/** The result of `project.analyze`. It is plain JSON. */
export interface Analysis {
  formatVersion: 1;
  /**
   * For each class: the members, the collection, then the collection again for each protection
   * level, which is the `groupId`. The same follow as `{metricId}Perc`, in fractions of the total.
   * Statistics are named like `{metricId}Mean`. They and distances have no fractions.
   */
  metrics: Metric[];
  objectives: ObjectiveResult[];
  sketch: PlanSummary;
  geography: { geographyId: string; display: string; area: number };
  classes: ClassSummary[];
  /** This and the next two are there only if a metric group asks for them. */
  statistics?: StatisticsSummary[];
  distances?: DistanceSummary[];
  /** For each class of a `featureList`: the members' features, then the collection's. */
  features?: ListedFeature[];
  method: Method & { protection: Protection; engine: string };
  /** For each datasource that was read, text that differs whenever its data does. */
  dataVersions: Record<string, string>;
  warnings: string[];
}

export function shareOf(value: number, total: number): number {
  return total === 0 || value === 0 ? 0 : value / total;
}

/** The `metricId` of a statistic's metrics, such as `depthMean`. */
export function statisticId(metricId: string, stat: Statistic): string {
  return `${metricId}${stat[0].toUpperCase()}${stat.slice(1)}`;
}
