/**
 * The least, mean and other statistics of cells, or of a property. Values weigh by the ground that
 * they have in the sketch. Only where none has any do they weigh by length, or else by count.
 */
import type { Feature } from "geojson";
import { getOrCreate, sum } from "../../base/collections.js";
import { GpError, show } from "../../base/errors.js";
import { STATISTICS, type Statistic } from "../../config/metric-schemas.js";
import { suggestion } from "../../config/near-name.js";
import { readFigure } from "../../geometry/geojson.js";
import { quantileOf } from "../../raster/stats/quantiles.js";
import { ValueTable } from "../../raster/stats/value-table.js";
import { amountOf } from "../../vector/layer.js";
import type { Quantity } from "../quantity.js";
import { type Extent, extentsWithin } from "../reading/feature-extents.js";
import { lackingWarnings } from "../reading/feature-notes.js";
import type { StatisticValues } from "../result.js";
import type { MeasureKind } from "./measure.js";

const DEFAULT_STATS: readonly Statistic[] = ["min", "mean", "max"];

/** A feature, or the cells of one value under a line or a point. Null is no value. */
interface Sample extends Extent {
  value: number | null;
}

/** Values taken together: one sample, or the cells of a region. */
interface Group extends Extent {
  mean: number;
  variance: number;
  min: number;
  max: number;
}

interface Part {
  samples: Map<string, Sample>;
  cells?: Group & Pick<StatisticValues, "sum" | "median" | "mode">;
}

const isRank = (stat: Statistic): stat is "median" | "mode" => stat === "median" || stat === "mode";

function mergeSamples(parts: readonly Part[]): Sample[] {
  const merged = new Map<string, Sample>();
  for (const { samples } of parts)
    for (const [name, sample] of samples) addSample(merged, name, sample);
  return [...merged.values()];
}

function addSample(samples: Map<string, Sample>, name: string, sample: Sample): void {
  const { area = 0, length = 0, count = 0 } = samples.get(name) ?? {};
  samples.set(name, {
    value: sample.value,
    area: area + sample.area,
    length: length + sample.length,
    count: count + sample.count,
  });
}

function ranksOf(groups: readonly Group[], by: keyof Extent): StatisticValues {
  const table = new ValueTable(() => true);
  for (const group of groups) if (group[by] > 0) table.add(group.mean, group[by], 0);
  const distribution = table.distribution();
  const { values, weights } = distribution;
  const heaviest = weights.reduce((most, weight) => Math.max(most, weight));
  return {
    median: quantileOf(distribution, 0.5),
    mode: values[weights.findIndex((weight) => weight >= heaviest * (1 - 1e-12))],
  };
}

function statisticsOf(
  parts: readonly Part[],
  { datasource, stats = [] }: Quantity,
): StatisticValues {
  const cells = parts.flatMap((part) => part.cells ?? []);
  const samples = mergeSamples(parts).flatMap(({ value, ...extent }) =>
    value === null ? [] : { ...extent, mean: value, variance: 0, min: value, max: value },
  );
  const groups = [...cells, ...samples];
  const by = (["area", "length", "count"] as const).find((key) =>
    groups.some((group) => group[key] > 0),
  );
  if (!by) return {};
  const weight = sum(groups.map((group) => group[by]));
  const average = (of: (group: Group) => number): number =>
    sum(groups.map((group) => of(group) * (group[by] / weight)));
  const min = groups.reduce((least, group) => Math.min(least, group.min), Infinity);
  const max = groups.reduce((most, group) => Math.max(most, group.max), -Infinity);
  const mean = Math.max(
    min,
    Math.min(
      max,
      average((group) => group.mean),
    ),
  );
  const variance = average((group) => group.variance + (group.mean - mean) ** 2);
  const all: StatisticValues = {
    min,
    max,
    range: max - min,
    mean,
    variance,
    std: Math.sqrt(variance),
  };
  if (stats.some(isRank)) {
    const { median, mode } = cells[0] ?? ranksOf(groups, by);
    Object.assign(all, { median, mode });
  }
  if (datasource.geo_type === "vector")
    Object.assign(all, { sum: sum(samples.map((one) => one.mean)), count: samples.length });
  else if (cells.length > 0)
    Object.assign(all, {
      sum: sum(cells.map((one) => one.sum ?? 0)),
      count: sum(cells.map((one) => one.count)),
    });
  return Object.fromEntries(
    stats.flatMap((stat) => (all[stat] === undefined ? [] : [[stat, all[stat]]])),
  );
}

export const statistics: MeasureKind<Part> = {
  needs({ stats = DEFAULT_STATS, valueProperty }, { geo_type }) {
    const unknown = stats.find((stat) => !STATISTICS.includes(stat as Statistic));
    if (unknown !== undefined || stats.length === 0) {
      const fault =
        unknown === undefined
          ? "stats is empty."
          : `there is no statistic ${show(unknown)}.${suggestion(unknown, STATISTICS)}`;
      throw new GpError("INVALID_CONFIG", `${fault} Choose from: ${STATISTICS.join(", ")}.`);
    }
    if (geo_type === "vector" && !valueProperty)
      throw new GpError(
        "INVALID_CONFIG",
        "statistics of features are of a property. Give it as the valueProperty.",
      );
    return {
      stats: [...new Set(stats)] as Statistic[],
      ...(geo_type === "vector" && { valueProperty }),
    };
  },

  async inVector(near, quantity) {
    const parts: Part[] = [];
    for (const [i, met] of (await near.met(quantity)).entries()) {
      // The pieces of a subdivided polygon share their seams, and so are measured together.
      const wholes = new Map<string, Feature[]>();
      for (const { name, feature } of met)
        getOrCreate(wholes, name, (): Feature[] => []).push(feature);
      const figures = Array.from(wholes.values(), (pieces) => readFigure(pieces));
      const extents = await extentsWithin(near.pieces[i], figures, near.run);
      const samples = new Map<string, Sample>();
      for (const [k, [name, [feature]]] of [...wholes].entries())
        samples.set(name, {
          ...extents[k],
          value: amountOf(feature, quantity.valueProperty as string),
        });
      parts.push({ samples });
    }
    return parts;
  },

  async inRaster(under, quantity) {
    const ranks = quantity.stats?.filter(isRank) ?? [];
    const ground = await under.byArea(quantity, [
      "area",
      "valid",
      "sum",
      "mean",
      "variance",
      "min",
      "max",
      ...ranks,
    ]);
    const [lines, points] = [await under.alongLines(quantity), await under.atPoints(quantity)];
    return ground.map(({ valid, ...cells }, i) => {
      const samples = new Map<string, Sample>();
      for (const [value, length] of lines[i])
        addSample(samples, `${value}`, { value, area: 0, length, count: 0 });
      for (const [value, count] of points[i])
        addSample(samples, `${value}`, { value, area: 0, length: 0, count });
      return {
        samples,
        cells:
          cells.area > 0 ? ({ ...cells, length: 0, count: valid } as Part["cells"]) : undefined,
      };
    });
  },

  combine: (parts, quantity) => ({ statistics: statisticsOf(parts, quantity) }),
  // To combine the medians of cells would mean keeping every value.
  joins: ({ datasource, stats = [] }) =>
    datasource.geo_type === "vector" ? "neighbours" : stats.some(isRank) ? "all" : "none",
  doubts: (parts, { valueProperty = "" }, properties) =>
    lackingWarnings(
      mergeSamples(parts).filter(({ value }) => value === null).length,
      valueProperty,
      properties,
      "left out",
    ),
  sizeOf: ({ samples }) => 2 * samples.size,
};
