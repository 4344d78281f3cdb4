import { isRecord } from "../base/collections.js";

/** A shapefile cuts the names of its fields to this length, and may change their case. */
const SHAPEFILE_NAME_LENGTH = 10;

function plainProperty(properties: Readonly<Record<string, unknown>>, name: string): unknown {
  if (Object.hasOwn(properties, name)) return properties[name];
  const spellings = [name.toLowerCase(), name.toLowerCase().slice(0, SHAPEFILE_NAME_LENGTH)];
  return Object.entries(properties).find(([key]) => spellings.includes(key.toLowerCase()))?.[1];
}

/** A form answer by its export id, or else the plain property of that name; undefined if null. */
export function readAttribute(
  properties: Readonly<Record<string, unknown>>,
  exportId: string,
): unknown {
  const { userAttributes } = properties;
  const answer = Array.isArray(userAttributes)
    ? userAttributes.find((attribute) => isRecord(attribute) && attribute.exportId === exportId)
    : undefined;
  return answer?.value ?? plainProperty(properties, exportId) ?? undefined;
}

/** The names under which a sketch has form answers or plain properties. */
export function attributeNames(properties: Readonly<Record<string, unknown>>): string[] {
  const answers = Array.isArray(properties.userAttributes) ? properties.userAttributes : [];
  return [
    ...answers.filter(isRecord).map(({ exportId }) => String(exportId)),
    ...Object.keys(properties),
  ];
}
