/** Which protection level a member has. */
import type { Protection } from "../config/protection.js";
import { readAttribute } from "../sketch/attributes.js";
import type { Subject } from "../sketch/plan.js";

/** A choice may be saved as a list of one, and in older data as that list's JSON text. */
function choicesOf(value: unknown): unknown[] {
  if (Array.isArray(value)) return value;
  if (typeof value !== "string" || !value.startsWith("[")) return [value];
  try {
    return JSON.parse(value);
  } catch {
    return [value];
  }
}

/** The same for text that differs only in case, spacing or how its accents are encoded. */
function loosely(text: string): string {
  return text.normalize("NFKC").replace(/\s+/g, " ").trim().toLowerCase();
}

/** A member's own level, or else that of the nearest inner collection that has one. */
export function givenLevelOf(
  { properties, inherited = [] }: Subject,
  attribute: string,
): string | undefined {
  return [properties, ...inherited]
    .map((holder) =>
      choicesOf(readAttribute(holder, attribute) ?? "")
        .join(", ")
        .trim(),
    )
    .find(Boolean);
}

export function levelOf(member: Subject, { attribute, defaultLevel, levels }: Protection): string {
  const given = givenLevelOf(member, attribute) ?? defaultLevel;
  return levels.includes(given)
    ? given
    : (levels.find((level) => loosely(level) === loosely(given)) ?? given);
}
