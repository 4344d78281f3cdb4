/** Sketches classified by their `GEAR_TYPES`, `AQUACULTURE` and `BOATING` attributes. */
import { firstMatchingMetric } from "../metrics/helpers.js";
import { createMetric, type Metric } from "../metrics/metric.js";
import { getUserAttribute } from "../sketch/helpers.js";
import { getJsonUserAttribute, toNullSketchArray } from "./members.js";
import { classifyMPA, type RbcsMpaProtectionLevel, rbcsConstants, type Zone } from "./rbcs.js";
import type { LegacyNullPlan, LegacyNullSketch, LegacyPlan, LegacySketch } from "./sketch-types.js";

export interface RegBasedClassificationMetric extends Omit<Metric, "extra"> {
  sketchId: string;
  extra?: { gearTypes?: string[]; aquaculture?: string; boating?: string; label?: string };
}

type Classified = RegBasedClassificationMetric;

export function sketchToZone({ properties }: LegacySketch | LegacyNullSketch, area: number): Zone {
  const { GEAR_TYPES, AQUACULTURE_AND_BOTTOM_EXPLOITATION, BOATING_AND_ANCHORING } = rbcsConstants;
  return [
    getJsonUserAttribute<string[]>(properties, "GEAR_TYPES", []).map((gear) => GEAR_TYPES[gear]),
    AQUACULTURE_AND_BOTTOM_EXPLOITATION[getUserAttribute(properties, "AQUACULTURE", "")],
    BOATING_AND_ANCHORING[getUserAttribute(properties, "BOATING", "")],
    area,
  ];
}

export function rbcsZoneToMetric(sketchId: string, zone: Zone, value: number): Classified {
  const [gearTypes, aquaculture, boating] = zone;
  const metric = createMetric({ metricId: "rbcs", classId: "zone", value });
  return { ...metric, sketchId, extra: { gearTypes, aquaculture, boating } };
}

export function rbcsMpaToMetric(sketchId: string, value: number, label: string): Classified {
  const metric = createMetric({ metricId: "rbcs", classId: "mpa", value });
  return { ...metric, sketchId, extra: { label } };
}

function zonesOf(sketch: LegacyPlan | LegacyNullPlan, areas: Metric[]): [string, Zone][] {
  return toNullSketchArray(sketch).map((member) => {
    const { id } = member.properties;
    const { value } = firstMatchingMetric(areas, ({ sketchId }) => `${sketchId}` === `${id}`);
    return [id, sketchToZone(member, value)];
  });
}

function mpaMetric(sketchId: string, zones: Zone[]): Classified {
  const { index, indexLabel } = classifyMPA(zones);
  return rbcsMpaToMetric(sketchId, index, indexLabel);
}

/** Each member as a zone, then a collection as one protected area. */
export function zoneClassMetrics(sketch: LegacyNullPlan, areas: Metric[] = []): Classified[] {
  const members = zonesOf(sketch, areas);
  const zones = members.map(([, zone]) => zone);
  const { scores } = classifyMPA(zones);
  const metrics = members.map(([id, zone], i) => rbcsZoneToMetric(id, zone, scores[i]));
  return sketch.type === "Feature" ? metrics : [...metrics, mpaMetric(sketch.properties.id, zones)];
}

/** One sketch as a zone, then as a protected area. */
export function mpaClassMetric(sketch: LegacyNullSketch, area: Metric): Classified[] {
  const areas = [{ ...area, sketchId: sketch.properties.id }];
  return [...zoneClassMetrics(sketch, areas), ...mpaClassMetrics(sketch, areas)];
}

/** Each member as a protected area of its own. */
export function mpaClassMetrics(
  sketch: LegacyPlan | LegacyNullPlan,
  areas: Metric[] = [],
): Classified[] {
  return zonesOf(sketch, areas).map(([id, zone]) => mpaMetric(id, [zone]));
}

export function getSketchToMpaProtectionLevel(
  sketch: LegacyPlan | LegacyNullPlan,
  areas: Metric[],
): Record<string, RbcsMpaProtectionLevel> {
  return Object.fromEntries(
    mpaClassMetrics(sketch, areas).map(({ sketchId, extra }) => [
      sketchId,
      extra?.label as RbcsMpaProtectionLevel,
    ]),
  );
}
