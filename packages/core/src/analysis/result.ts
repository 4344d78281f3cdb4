import type { Limits } from "../base/limits.js";
import type { WorkOptions } from "../base/work.js";
import type { Metric } from "../metrics/metric.js";
import type { Finder } from "./findings.js";
import type { Protection } from "./levels.js";
import type { Method } from "./measure.js";
import type { ObjectiveResult } from "./objectives.js";
import type { Measure } from "./quantity.js";

export interface AnalyzeOptions extends WorkOptions {
  /** Default: the geography in the group `"default-boundary"`. */
  geographyId?: string;
  /** The metric groups to measure. Default: all. */
  metricIds?: readonly string[];
  limits?: Partial<Limits>;
  /** Called for each metric group, all at once. @internal */
  findElsewhere?: Finder;
}

/** A sketch or a collection as it was analysed. Areas are in m². */
export interface SketchSummary {
  id: string | null;
  name: string | null;
  /** Within the geography. */
  area: number;
}

export interface PlanSummary extends SketchSummary {
  isCollection: boolean;
  /** For a lone sketch, the sketch itself. */
  members: (SketchSummary & { level: string })[];
  /** The area held at each protection level, highest first. */
  levels: { level: string; area: number }[];
}

/** One class of one metric group. */
export interface ClassSummary {
  metricId: string;
  classId: string;
  display: string;
  datasourceId: string;
  measure: Measure;
  /** The amount in the whole geography. */
  total: number;
  /** `"unchecked"` is a total in `precalc.json` that does not say what data it came from. */
  totalSource: "precalc" | "unchecked" | "computed";
}

/** The result of `project.analyze`. It is plain JSON. */
export interface Analysis {
  formatVersion: 1;
  /**
   * For each class: the members, the collection, then the collection again for each protection
   * level, which is the `groupId`. The same follow as `{metricId}Perc`, in fractions of the total.
   */
  metrics: Metric[];
  objectives: ObjectiveResult[];
  sketch: PlanSummary;
  geography: { geographyId: string; display: string; area: number };
  classes: ClassSummary[];
  method: Method & { protection: Protection; engine: string };
  /** For each datasource that was read, text that differs whenever its data does. */
  dataVersions: Record<string, string>;
  warnings: string[];
}
