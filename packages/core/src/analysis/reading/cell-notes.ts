/** What the cells of a zone are like, from which an analysis warns of a likely mistake. */
import { show } from "../../base/errors.js";
import { settingsOf } from "../../config/class-settings.js";
import type { ProjectConfig } from "../../config/project-config.js";
import type { Datasource } from "../../config/schemas.js";
import { type CellDoubts, describeDoubts } from "../../raster/doubts.js";
import { type Quantity, quantityKey } from "../quantity.js";

export interface CellNotes extends CellDoubts {
  /** The sums that take in a cell below 0. They are looked for only in totals. */
  negative?: string[];
}

export const NEGATIVE_VALUES =
  "it has negative values, so a share of its total can mislead, and can be below 0 or above 100%. Give a range, such as [0, null], to take one sign only.";

export function mergeDoubts(notes: readonly CellNotes[]): CellDoubts | undefined {
  const fills = [...new Set(notes.flatMap((one) => one.fills ?? []))].sort((a, b) => a - b);
  const infinite = notes.some((one) => one.infinite);
  return infinite || fills.length > 0
    ? { ...(infinite && { infinite }), ...(fills.length > 0 && { fills }) }
    : undefined;
}

/** A likely fill value that a class names is a category. */
export function cellWarnings(
  { metricGroups }: ProjectConfig,
  { datasourceId, measurementType }: Datasource,
  doubts: CellDoubts | undefined,
): string[] {
  if (!doubts) return [];
  const named = metricGroups
    .flatMap((group) => group.classes.map((dataClass) => settingsOf(group, dataClass)))
    .filter(
      (settings) => measurementType === "categorical" && settings.datasourceId === datasourceId,
    )
    .map(({ classId, numericClassId }) => numericClassId ?? Number(classId));
  const fills = doubts.fills?.filter((fill) => !named.includes(fill));
  return describeDoubts({ ...doubts, fills }, `Datasource ${show(datasourceId)}`);
}

export function isNegative(notes: readonly CellNotes[], quantity: Quantity): boolean {
  return notes.some(({ negative }) => negative?.includes(quantityKey(quantity)));
}
