/** Amounts as people read them. `locale` is a language tag, by default English. */
import type { ClassSummary } from "../analysis/result.js";
import type { Statistic } from "../config/schemas.js";

/** Three significant digits, and every digit before the point. */
function formatNumber(value: number, locale: string): string {
  const isLarge = Math.abs(value) >= 100;
  return value.toLocaleString(
    locale,
    isLarge ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 3 },
  );
}

/** @example formatArea(2.5e6); // "2.5 km²" */
export function formatArea(squareMetres: number, locale = "en"): string {
  const isSmall = squareMetres > 0 && squareMetres < 1e4;
  return isSmall
    ? `${formatNumber(squareMetres, locale)} m²`
    : `${formatNumber(squareMetres / 1e6, locale)} km²`;
}

/** @example formatDistance(850); // "850 m" */
export function formatDistance(metres: number, locale = "en"): string {
  return metres < 999.5
    ? `${formatNumber(Math.round(metres), locale)} m`
    : `${formatNumber(metres / 1000, locale)} km`;
}

/**
 * `unit` is the project's word for what the values are in. A count and a variance are not in it.
 *
 * @example formatStatistic(-1234.5, "mean", "m"); // "-1,235 m"
 */
export function formatStatistic(
  value: number,
  stat: Statistic,
  unit?: string,
  locale = "en",
): string {
  const hasUnit = unit && stat !== "count" && stat !== "variance";
  return hasUnit ? `${formatNumber(value, locale)} ${unit}` : formatNumber(value, locale);
}

/**
 * Areas are in m² and lengths in metres. `unit` is the project's word for what a sum or a count is of.
 *
 * @example formatAmount(1200, "sum", "hours"); // "1,200 hours"
 */
export function formatAmount(
  value: number,
  measure: ClassSummary["measure"],
  unit?: string,
  locale = "en",
): string {
  if (measure === "area") return formatArea(value, locale);
  if (measure === "length") return `${formatNumber(value / 1000, locale)} km`;
  return `${formatNumber(value, locale)} ${unit ?? (measure === "valid" ? "cells" : "")}`.trimEnd();
}

/**
 * A share that is short of `ceiling` is never rounded up to it.
 *
 * @example formatShare(0.29999, 0.3); // "29.9%"
 */
export function formatShare(share: number, ceiling = 1, locale = "en"): string {
  const percent = (value: number): string =>
    value.toLocaleString(locale, { style: "percent", minimumFractionDigits: 1 });
  if (share > 0 && share < 0.001) return `< ${percent(0.001)}`;
  const rounded = Math.round(share * 1000) / 1000;
  return percent(
    rounded >= ceiling && share < ceiling - 1e-9 ? Math.floor(share * 1000) / 1000 : rounded,
  );
}

/** @example formatTarget(0.3); // "30%" */
export function formatTarget(target: number, locale = "en"): string {
  return target.toLocaleString(locale, { style: "percent", maximumFractionDigits: 8 });
}
