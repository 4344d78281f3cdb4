import { isRecord } from "../base/collections.js";
import { GpError, show } from "../base/errors.js";

/** Keeps features whose property has one of the values. Values compare as text: 1 matches "1". */
export interface PropertyFilter {
  property: string;
  values: readonly (string | number | boolean | null)[];
}

/** One filter, or several that must all match. */
export type PropertyFilters = PropertyFilter | readonly PropertyFilter[];

export type Properties = Readonly<Record<string, unknown>> | null | undefined;
export type PropertyTest = (properties: Properties) => boolean;

/** A property's value as the text by which it is matched, or null if it has none. */
export function propertyText(properties: Properties, name: string): string | null {
  const value = properties && Object.hasOwn(properties, name) ? properties[name] : null;
  if (value == null) return null;
  return typeof value === "object" ? JSON.stringify(value) : String(value);
}

export function listFilters(...filters: (PropertyFilters | undefined)[]): PropertyFilter[] {
  return filters.flatMap((filter) => filter ?? []);
}

export function compileFilters(filters: PropertyFilters | undefined): PropertyTest {
  const tests = listFilters(filters).map((filter): PropertyTest => {
    if (!isRecord(filter) || typeof filter.property !== "string" || !Array.isArray(filter.values)) {
      throw new GpError(
        "INVALID_ARGUMENT",
        `propertyFilter is ${show(filter)}. Give { property: "name", values: [...] }.`,
      );
    }
    const wanted = new Set(filter.values.map((value) => (value === null ? null : String(value))));
    return (properties) => wanted.has(propertyText(properties, filter.property));
  });
  return (properties) => tests.every((test) => test(properties));
}
