/** `range`: a class of the cells, or of the features, whose values lie between two bounds. */
import type { ClassSettings } from "../../config/metric-schemas.js";
import type { Datasource } from "../../config/schemas.js";
import type { Quantity } from "../quantity.js";

/** Features have a range only of a named property. */
export function rangeOf(
  { range, valueProperty }: ClassSettings,
  { geo_type }: Datasource,
): Pick<Quantity, "range" | "valueProperty"> {
  if (!range) return {};
  if (geo_type === "raster") return { range };
  return valueProperty ? { range, valueProperty } : {};
}
