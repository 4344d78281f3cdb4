/** CF flags as the names of classes. */
import type { FoundClass } from "../../conversion.js";
import { numbersOf, textOf, type Variable } from "../dataset.js";
import type { Packing } from "./packing.js";

export const hasFlags = (variable: Variable): boolean => textOf(variable, "flag_meanings") !== "";

/**
 * Flags that are bits combine, so a class for each of the `found` cell values takes the names of
 * all its bits. Undefined if there is not one meaning for each flag.
 */
export function classesOf(
  variable: Variable,
  packing: Packing,
  found: Iterable<number>,
): FoundClass[] | undefined {
  const text = textOf(variable, "flag_meanings");
  const [values, masks] = ["flag_values", "flag_masks"].map((key) =>
    numbersOf(variable, key).map((flag) => packing.withSign(flag)),
  );
  const names = [/[\s,]+/, /[,;]/]
    .map((gap) =>
      text
        .split(gap)
        .map((word) => word.replaceAll("_", " ").trim())
        .filter(Boolean),
    )
    .find(({ length }) => length === (masks.length || values.length));
  if (!names) return undefined;
  if (masks.length === 0)
    return values.map((value, i) => ({ classId: String(value), display: names[i] }));
  const isSet = (cell: number, i: number): boolean => {
    const bits = Number.isInteger(masks[i]) ? Number(BigInt(cell) & BigInt(masks[i])) : 0;
    return values.length > 0 ? bits === values[i] : bits !== 0;
  };
  return [...found]
    .filter(Number.isInteger)
    .sort((a, b) => a - b)
    .map((cell) => ({
      classId: String(cell),
      display: names.filter((_, i) => isSet(cell, i)).join(", ") || "no flag",
    }));
}
