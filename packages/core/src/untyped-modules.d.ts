declare module "lerc" {
  interface Decoded {
    width: number;
    height: number;
    pixels: ArrayLike<number>[];
    /** 0 for each cell with no value. Absent if all have one. */
    mask?: Uint8Array | null;
  }
  const Lerc: {
    decode(blob: ArrayBuffer, options: { returnPixelInterleavedDims: boolean }): Decoded;
  };
  export default Lerc;
}

declare module "geobuf" {
  import type { GeoJSON } from "geojson";
  import type Pbf from "pbf";
  export function decode(reader: Pbf): GeoJSON;
  export function encode(geojson: GeoJSON, writer: Pbf): Uint8Array;
}
