import type { ClassSummary } from "@gp/core";

/** Three significant digits, and every digit before the point. */
function formatNumber(value: number): string {
  const isLarge = Math.abs(value) >= 100;
  return value.toLocaleString(
    "en",
    isLarge ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 3 },
  );
}

export function formatArea(squareMetres: number): string {
  const isSmall = squareMetres > 0 && squareMetres < 1e4;
  return isSmall ? `${formatNumber(squareMetres)} m²` : `${formatNumber(squareMetres / 1e6)} km²`;
}

/** `unit` is the project's word for what a sum or a count is of. */
export function formatAmount(
  value: number,
  measure: ClassSummary["measure"],
  unit?: string,
): string {
  if (measure === "area") return formatArea(value);
  if (measure === "length") return `${formatNumber(value / 1000)} km`;
  return `${formatNumber(value)} ${unit ?? (measure === "valid" ? "cells" : "")}`.trimEnd();
}

/** A share that is short of `ceiling` is never rounded up to it. */
export function formatShare(share: number, ceiling = 1): string {
  if (share > 0 && share < 0.001) return "< 0.1%";
  const rounded = Math.round(share * 1000) / 1000;
  const shown =
    rounded >= ceiling && share < ceiling - 1e-9 ? Math.floor(share * 1000) / 1000 : rounded;
  return `${(shown * 100).toFixed(1)}%`;
}

export function formatTarget(target: number): string {
  return `${Number((target * 100).toPrecision(10))}%`;
}
