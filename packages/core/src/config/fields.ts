/** Fields that several project files share. */
import * as z from "zod/mini";

/** What each setting means. Editors show it, through the JSON Schemas. */
export const descriptions: z.core.$ZodRegistry<Record<string, unknown>> = z.registry();

/** `more` is further JSON Schema, such as the values to offer. */
export function about<T extends z.core.$ZodType>(
  description: string,
  schema: T,
  more: object = {},
): T {
  descriptions.add(schema as z.core.$ZodType, { description, ...more });
  return schema;
}

export const text = (remedy: string): z.ZodMiniString<string> => z.string({ error: remedy });
export const id = (remedy: string): z.ZodMiniString<string> =>
  text(remedy).check(z.minLength(1, { error: remedy }));
export const optionalText = (
  description: string,
  more?: object,
): z.ZodMiniOptional<z.ZodMiniString<string>> =>
  about(description, z.optional(text("Give text in quotes, or leave it out")), more);
export const textList = (
  description: string,
  more?: object,
): z.ZodMiniOptional<z.ZodMiniArray<z.ZodMiniString<string>>> =>
  about(
    description,
    z.optional(z.array(text("Give text in quotes"), { error: 'Give a list, such as ["a", "b"]' })),
    more,
  );
export const flag = (description: string): z.ZodMiniOptional<z.ZodMiniBoolean<boolean>> =>
  about(description, z.optional(z.boolean({ error: "Give true or false, without quotes" })));
/** A number of 0 or more. */
export const size = (
  description: string,
  error: string,
): z.ZodMiniOptional<z.ZodMiniNumber<number>> =>
  about(description, z.optional(z.number({ error }).check(z.gte(0, { error }))));
export const OBJECT = { error: "Give an object, in { }" };
export const LIST = { error: "Give a list, in [ ]" };
export const DISPLAY = "Give the name that planners will see";

const BOX = { error: "Give [west, south, east, north] in degrees" };
export const box = z
  .array(z.number(BOX), BOX)
  .check(
    z.refine(
      (numbers) =>
        numbers.length === 4 &&
        numbers[1] <= numbers[3] &&
        numbers.every((n) => Math.abs(n) <= 720),
      BOX,
    ),
  );

const FILTER = { error: 'Give { "property": "name", "values": ["a", "b"] }' };
const oneFilter = z.looseObject({
  property: about("The property to test.", z.string()),
  values: about(
    'The values to keep. They compare as text, so 1 matches "1".',
    z.array(z.union([z.string(), z.number(), z.boolean(), z.null()])),
  ),
});
export const filters = {
  propertyFilter: about(
    "Use only the features whose property has one of these values. With a list of filters, all must match.",
    z.optional(z.union([oneFilter, z.array(oneFilter)], FILTER)),
  ),
  bboxFilter: about(
    "Use only the features that meet this box, each whole: [west, south, east, north] in degrees.",
    z.optional(box),
  ),
};
