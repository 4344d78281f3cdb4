import type * as z from "zod/mini";
import { isRecord } from "../base/collections.js";
import { GpError, show } from "../base/errors.js";
import { nearName } from "./near-name.js";

const ID_KEYS = [
  "classId",
  "geographyId",
  "metricId",
  "objectiveId",
  "criterionId",
  "regionId",
  "datasourceId",
];

/** Such as `[3].classes[0].display (in "habitat")`, and the value that is there. */
export function describeField(
  json: unknown,
  path: readonly PropertyKey[],
): { field: string; value: unknown } {
  let value = json;
  let field = "";
  const owners: string[] = [];
  for (const step of path) {
    const holder = value;
    const owner = isRecord(holder)
      ? ID_KEYS.map((key) => holder[key]).find((id) => typeof id === "string")
      : undefined;
    if (owner) owners.push(show(owner));
    field += typeof step === "number" ? `[${step}]` : `${field && "."}${String(step)}`;
    value = (holder as Record<PropertyKey, unknown> | null | undefined)?.[step];
  }
  return {
    field: `${field || "the content"}${owners.length > 0 ? ` (in ${owners.join(" > ")})` : ""}`,
    value,
  };
}

/** Names a key that is there, and is nearly the one that is missing. */
function slipFor(json: unknown, path: readonly PropertyKey[]): string {
  const keys = Object.keys(describeField(json, path.slice(0, -1)).value ?? {});
  const slip = keys.find((key) => nearName(key, [String(path.at(-1))]));
  return slip ? `, though there is ${show(slip)}` : "";
}

/** Checks a project file. An error names the file, the field and the remedy. */
export function validateFile<T>(schema: z.ZodMiniType<T>, json: unknown, file: string): T {
  const result = schema.safeParse(json);
  if (result.success) return result.data;
  const { issues } = result.error;
  const { field, value } = describeField(json, issues[0].path);
  const found = value === undefined ? `missing${slipFor(json, issues[0].path)}` : show(value);
  const others =
    issues.length > 1
      ? ` The file has ${issues.length - 1} more ${issues.length > 2 ? "problems" : "problem"}.`
      : "";
  throw new GpError(
    "INVALID_CONFIG",
    `${file}: ${field} is ${found}. ${issues[0].message}.${others}`,
    { cause: result.error },
  );
}

export function checkUnique<K extends string>(
  items: readonly Record<K, string>[],
  key: K,
  where: string,
): void {
  const seen = new Set<string>();
  for (const item of items) {
    if (seen.has(item[key])) {
      throw new GpError(
        "INVALID_CONFIG",
        `${where}: the ${key} ${show(item[key])} is used twice. Rename or remove one.`,
      );
    }
    seen.add(item[key]);
  }
}
