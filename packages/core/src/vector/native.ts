import type { Feature } from "geojson";
import { type Crs, WGS84_CRS } from "../geometry/crs/resolve.js";
import { type FileInput, toSource } from "../io/input.js";
import { readExactly, viewOf } from "../io/source.js";
import { openVector } from "./open.js";

const HEADER_AT = 8;

export interface NativeFlatGeobuf {
  crs: Crs | undefined;
  extent: number[] | undefined;
  hasIndex: boolean;
  /** Those with a geometry, and how many had none. */
  read(): Promise<{ features: Feature[]; skipped: number }>;
}

/** Opens FlatGeobuf in its own coordinates, for a caller that converts them itself. */
export async function openNativeFlatGeobuf(input: FileInput): Promise<NativeFlatGeobuf> {
  const source = toSource(input, {});
  const file = await openVector(source, { crs: WGS84_CRS });
  const { decodeHeader } = await import("./flatgeobuf/decode.js");
  const { crsOf } = await import("./flatgeobuf/reader.js");
  const length = viewOf(await readExactly(source, HEADER_AT, 4)).getUint32(0, true);
  const header = decodeHeader(await readExactly(source, HEADER_AT, 4 + length));
  return {
    crs: crsOf(header),
    extent: header.envelope ? Array.from(header.envelope) : undefined,
    hasIndex: file.isIndexed,
    async read() {
      let skipped = 0;
      const onWarning = (message: string): void => {
        skipped = Number(/skipped (\d+) [^:]*$/.exec(message)?.[1]);
      };
      return { features: await file.features({ onWarning }), skipped };
    },
  };
}
