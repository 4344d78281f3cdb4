import type { ClassSummary, ReportData } from "@gp/core";
import {
  formatAmount,
  formatArea,
  formatShare,
  formatTarget,
  heldOf,
  type Report,
  shareOf,
} from "@gp/core/present";
import { useTranslation } from "react-i18next";
import { type BarProps, seriesColor } from "../components/charts.js";
import { useNumberLocale } from "../i18n/Translator.js";

export interface Plan extends ReportData, Report {}

export interface PlansProps {
  /** At least one. All are of one project and one geography. */
  plans: readonly Plan[];
  /** The protection levels that any of them has, highest first. */
  levels: readonly string[];
}

export interface Formats {
  area(squareMetres: number): string;
  share(fraction: number, ceiling?: number): string;
  target(fraction: number): string;
  amount(value: number, summary: ClassSummary): string;
}

export function useFormats({ metricGroups }: ReportData): Formats {
  const { t } = useTranslation();
  const locale = useNumberLocale();
  return {
    area: (value) => formatArea(value, locale),
    share: (fraction, ceiling) => formatShare(fraction, ceiling, locale),
    target: (fraction) => formatTarget(fraction, locale),
    amount(value, { metricId, measure }) {
      const unit = metricGroups.find((group) => group.metricId === metricId)?.unit;
      return formatAmount(value, measure, unit ? t(unit) : "", locale);
    },
  };
}

/** A plan's share of a class, as a block for each protection level. */
export function blocksOf(
  { analysis }: Plan,
  summary: ClassSummary,
  levels: readonly string[],
): BarProps["blocks"] {
  const { sketch } = analysis;
  const held = (level: string): number =>
    sketch.isCollection
      ? heldOf(analysis, summary, level)
      : sketch.members[0].level === level
        ? heldOf(analysis, summary)
        : 0;
  return levels.map((level, i) => ({
    value: shareOf(held(level), summary.total),
    style: { backgroundColor: seriesColor(i) },
  }));
}
