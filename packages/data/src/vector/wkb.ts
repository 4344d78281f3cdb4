/** Well-known binary, in its ISO and PostGIS dialects. Heights and measures are dropped. */
import { GpError } from "@gp/core";
import { SQL_TYPE, type SqlGeometry, toGeoJsonGeometry, withContext } from "@gp/core/internal";
import type { Geometry, Position } from "geojson";

const [HAS_Z, HAS_M, HAS_SRID] = [0x80000000, 0x40000000, 0x20000000];
const MAX_NESTING = 32;

class WkbReader {
  private readonly view: DataView;
  private at = 0;
  private isLittleEndian = true;

  constructor(bytes: Uint8Array) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  }

  geometry(depth = 0): SqlGeometry {
    const order = this.view.getUint8(this.at++);
    if (order > 1 || depth > MAX_NESTING) throw new RangeError("It is not WKB.");
    this.isLittleEndian = order === 1;
    const code = this.integer();
    if (code & HAS_SRID) this.integer();
    const [type, thousands] = [(code & 0xffff) % 1000, Math.floor((code & 0xffff) / 1000)];
    const size =
      2 + (code & HAS_Z || thousands & 1 ? 1 : 0) + (code & HAS_M || thousands & 2 ? 1 : 0);
    const path = (): Position[] => this.list(() => this.position(size));
    switch (type) {
      case SQL_TYPE.point:
        // An empty point is written as not-a-number.
        return {
          type,
          paths: [[this.position(size)].filter(([x]) => !Number.isNaN(x))],
          parts: [],
        };
      case SQL_TYPE.lineString:
      case SQL_TYPE.circularString:
        return { type, paths: [path()], parts: [] };
      case SQL_TYPE.polygon:
      case SQL_TYPE.triangle:
        return { type, paths: this.list(path), parts: [] };
      default:
        return { type, paths: [], parts: this.list(() => this.geometry(depth + 1)) };
    }
  }

  private integer(): number {
    this.at += 4;
    return this.view.getUint32(this.at - 4, this.isLittleEndian);
  }

  private position(size: number): Position {
    const { view, at, isLittleEndian } = this;
    this.at += 8 * size;
    return [view.getFloat64(at, isLittleEndian), view.getFloat64(at + 8, isLittleEndian)];
  }

  private list<T>(item: () => T): T[] {
    const items: T[] = [];
    for (let left = this.integer(); left > 0; left--) items.push(item());
    return items;
  }
}

/** Null for an empty geometry. `name` is for messages. */
export function parseWkb(bytes: Uint8Array, name: string): Geometry | null {
  if (bytes.length === 0) return null;
  try {
    return toGeoJsonGeometry(new WkbReader(bytes).geometry());
  } catch (cause) {
    if (!(cause instanceof RangeError)) throw withContext(cause, name);
    throw new GpError(
      "CORRUPT_FILE",
      `${name} has a geometry that is damaged or cut short. Copy or export it again.`,
      { cause },
    );
  }
}
