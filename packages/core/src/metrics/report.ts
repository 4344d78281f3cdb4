/** What report functions take and give. */
import { GpError, show } from "../base/errors.js";
import type { NullSketch, NullSketchCollection } from "../sketch/types.js";
import type { Metric } from "./metric.js";

export type JSONValue =
  string | number | boolean | null | JSONValue[] | { [key: string]: JSONValue };

/** The parameters that SeaSketch's stock reports and preprocessors pass. */
export interface DefaultExtraParams {
  geographyIds?: string[];
  countryIds?: string[];
  eezNames?: string[];
  eezs?: string[];
}

export interface ReportResultBase {
  metrics: Metric[];
}

export interface ReportResult extends ReportResultBase {
  sketch?: NullSketch | NullSketchCollection;
}

/**
 * A parameter that is text, or the first item of one that is a list. It is undefined if absent or
 * empty, unless it is `required`.
 *
 * @example
 * const geographyId = getFirstFromParam("geographyIds", extraParams);
 */
export function getFirstFromParam<P extends object>(
  name: keyof P & string,
  params: P | undefined,
  options: { required: true },
): string;
export function getFirstFromParam<P extends object>(
  name: keyof P & string,
  params: P | undefined,
  options?: { required?: boolean },
): string | undefined;
export function getFirstFromParam(
  name: string,
  params: Record<string, unknown> | undefined,
  options: { required?: boolean } = {},
): string | undefined {
  const [first] = [params?.[name]].flat();
  if ((typeof first === "string" && first !== "") || typeof first === "number")
    return String(first);
  if ((first ?? "") === "" && !options.required) return undefined;
  throw new GpError(
    "INVALID_ARGUMENT",
    `The parameter ${name} is ${show(params?.[name])}. Give text, or a list of text.`,
  );
}
