/** Writes the tag directories of a classic little-endian TIFF. */
import { TAGS } from "./directory.js";

const FIELD_TYPES = {
  ascii: { code: 2, array: Uint8Array },
  short: { code: 3, array: Uint16Array },
  long: { code: 4, array: Uint32Array },
  double: { code: 12, array: Float64Array },
} as const;

export type Field = readonly [type: keyof typeof FIELD_TYPES, values: readonly number[]];
export type Fields = Partial<Record<keyof typeof TAGS, Field>>;

export function asciiField(text: string): Field {
  return ["ascii", [...Array.from(text, (character) => Math.min(255, character.charCodeAt(0))), 0]];
}

/** A directory for position `offset` in the file, followed by its values. The next follows unless `isLast`. */
export function encodeDirectory(fields: Fields, offset: number, isLast: boolean): Uint8Array {
  const entries = Object.entries(fields)
    .map(([name, [type, values]]) => ({
      tag: TAGS[name as keyof typeof TAGS],
      type: FIELD_TYPES[type].code,
      count: values.length,
      bytes: new Uint8Array(new FIELD_TYPES[type].array(values).buffer),
    }))
    .sort((a, b) => a.tag - b.tag);
  // Values must start on an even byte.
  const roomFor = ({ length }: Uint8Array): number => (length > 4 ? length + (length % 2) : 0);
  let free = 2 + entries.length * 12 + 4;
  const output = new Uint8Array(entries.reduce((size, { bytes }) => size + roomFor(bytes), free));
  const view = new DataView(output.buffer);
  view.setUint16(0, entries.length, true);
  view.setUint32(free - 4, isLast ? 0 : offset + output.length, true);
  entries.forEach(({ tag, type, count, bytes }, i) => {
    const at = 2 + i * 12;
    view.setUint16(at, tag, true);
    view.setUint16(at + 2, type, true);
    view.setUint32(at + 4, count, true);
    if (bytes.length > 4) view.setUint32(at + 8, offset + free, true);
    output.set(bytes, bytes.length > 4 ? free : at + 8);
    free += roomFor(bytes);
  });
  return output;
}
