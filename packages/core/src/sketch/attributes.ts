import { isRecord } from "../base/collections.js";

/** A form answer by its export id, or else the plain property of that name; undefined if null. */
export function readAttribute(
  properties: Readonly<Record<string, unknown>>,
  exportId: string,
): unknown {
  const { userAttributes } = properties;
  const answer = Array.isArray(userAttributes)
    ? userAttributes.find((attribute) => isRecord(attribute) && attribute.exportId === exportId)
    : undefined;
  return (
    answer?.value ??
    (Object.hasOwn(properties, exportId) ? properties[exportId] : null) ??
    undefined
  );
}
