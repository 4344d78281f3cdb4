/** From stored numbers to values: signs, missing cells, valid ranges, and scale and offset. */
import { GpError } from "@gp/core";
import { numbersOf, productOf, textOf, type Variable, wholeOf } from "../dataset.js";

/** Coordinates are held whole. This many take 256 MB. */
export const MAX_HELD_CELLS: number = 2 ** 25;

const isFloatAttribute = ({ attributes }: Variable, name: string): boolean => {
  const value = attributes.get(name);
  return typeof value === "string" ? value.includes(".") : /^float/.test(value?.type ?? "");
};

/** A float32 stands for its shortest decimal: a scale of 0.01 is not 0.009999999776. */
export function shortestDecimal(value: number): number {
  if (Math.fround(value) !== value || Number.isInteger(value)) return value;
  for (let digits = 1; digits <= 7; digits++) {
    const short = Number(value.toPrecision(digits));
    if (Math.fround(short) === value) return short;
  }
  return value;
}

export class Packing {
  readonly scale: number;
  readonly offset: number;
  /** The stored numbers that mark a missing cell. */
  readonly missing: number[];
  /** True if float32 holds its values as well as the file does. */
  readonly fitsFloat32: boolean;
  /** The distance between neighbouring values that it can store, or 0 if it is not packed. */
  readonly resolution: number;
  /** Of the cells unpacked so far: those kept, and those hidden by the valid range. */
  readonly tally = { valid: 0, outOfRange: 0 };
  /** The valid range, as stored numbers. */
  private readonly range: [number, number];
  /** Integers of the wrong sign lie outside `[least, least + turn)`, and are moved into it. */
  private readonly least: number = -Infinity;
  private readonly turn: number = Infinity;

  /** `noData` is a further missing value, stored or unpacked. */
  constructor(variable: Variable, name: string, noData?: number) {
    const { type, attributes, defaultFill } = variable;
    const [bits, isInteger] = [Number(/\d+/.exec(type)), type.includes("int")];
    const factor = (key: string, usual: number): number => {
      const [value] = attributes.has(key) ? numbersOf(variable, key) : [usual];
      if (Number.isFinite(value)) return shortestDecimal(value);
      throw new GpError(
        "CORRUPT_FILE",
        `The ${key} of ${JSON.stringify(variable.path)} in ${name} is not a number. Correct it, with ncatted for example.`,
      );
    };
    [this.scale, this.offset] = [factor("scale_factor", 1), factor("add_offset", 0)];
    const isPacked = isInteger && (this.scale !== 1 || this.offset !== 0);
    this.resolution = isPacked ? Math.abs(this.scale) : 0;
    this.fitsFloat32 = isPacked
      ? bits <= 16 && Math.abs(this.offset) < this.resolution * 2 ** 17
      : bits <= (isInteger ? 16 : 32);

    const isOtherSign = textOf(variable, "_Unsigned").toLowerCase() === String(type[0] === "i");
    if (isInteger && isOtherSign)
      [this.least, this.turn] = [type[0] === "i" ? 0 : -(2 ** (bits - 1)), 2 ** bits];
    const asStored = (value: number): number =>
      type === "float32" ? Math.fround(value) : this.withSign(value);
    const pack = (value: number): number => (value - this.offset) / this.scale;
    const packedIfExact = (value: number): number[] =>
      isPacked && Math.abs(pack(value) - Math.round(pack(value))) < 0.01
        ? [Math.round(pack(value))]
        : [];

    const fills = numbersOf(variable, "_FillValue");
    const marks = numbersOf(variable, "missing_value");
    const unpacked = [
      ...marks.filter((mark) => !Number.isInteger(mark) || Math.abs(mark) > 2 ** bits),
      ...(noData === undefined ? [] : [noData]),
    ];
    const stored = [
      ...(fills.length > 0 || isOtherSign || defaultFill === undefined ? fills : [defaultFill]),
      ...marks,
      ...(noData === undefined ||
      (isPacked && packedIfExact(noData).length > 0 && Math.abs(pack(noData)) < 2 ** (bits - 1))
        ? []
        : [noData]),
    ];
    // A float32 mark on a double, or the reverse, differs from the cells in its last digits.
    const widened =
      type === "float64"
        ? stored.flatMap((mark) =>
            [Math.fround(mark), Number(mark.toPrecision(7))].filter(
              (near) => near !== 0 && Math.fround(near) === Math.fround(mark),
            ),
          )
        : [];
    this.missing = [
      ...new Set([...stored.map(asStored), ...widened, ...unpacked.flatMap(packedIfExact)]),
    ].filter(Number.isFinite);

    // The range of packed integers is packed too, unless it is given in floats.
    this.range = [-Number.MAX_VALUE, Number.MAX_VALUE];
    const limits = [
      ["valid_range", 0, 0],
      ["valid_range", 1, 1],
      ["valid_min", 0, 0],
      ["valid_max", 0, 1],
    ] as const;
    for (const [key, index, side] of limits) {
      const limit = numbersOf(variable, key)[index];
      if (!Number.isFinite(limit)) continue;
      if (isPacked && isFloatAttribute(variable, key)) {
        const end = this.scale < 0 ? 1 - side : side;
        this.range[end] = pack(shortestDecimal(limit)) + (end === 0 ? -0.01 : 0.01);
      } else this.range[side] = asStored(limit);
    }
  }

  /** Turns stored numbers into values in place, with NaN for missing cells. */
  unpack(cells: Float64Array): Float64Array {
    const { scale, offset, missing, tally } = this;
    const [low, high] = this.range;
    if (this.turn !== Infinity)
      for (let i = 0; i < cells.length; i++) cells[i] = this.withSign(cells[i]);
    for (const mark of missing)
      for (let i = 0; i < cells.length; i++) if (cells[i] === mark) cells[i] = Number.NaN;
    let [valid, outOfRange] = [0, 0];
    for (let i = 0; i < cells.length; i++) {
      const cell = cells[i];
      if (cell >= low && cell <= high) {
        cells[i] = cell * scale + offset;
        valid++;
      } else {
        if (Number.isFinite(cell)) outOfRange++;
        cells[i] = Number.NaN;
      }
    }
    tally.valid += valid;
    tally.outOfRange += outOfRange;
    return cells;
  }

  /** An attribute that has the variable's own type, with the sign that its cells have. */
  withSign(stored: number): number {
    if (stored < this.least) return stored + this.turn;
    return stored >= this.least + this.turn ? stored - this.turn : stored;
  }

  /** For coordinates, whose stated ranges are often those of other longitudes or times. */
  withoutRange(): this {
    this.range.splice(0, 2, -Number.MAX_VALUE, Number.MAX_VALUE);
    return this;
  }
}

/** All the values of a coordinate or of its bounds, with NaN where one is missing. */
export async function readCoordinate(variable: Variable, name: string): Promise<Float64Array> {
  const cells = productOf(variable.shape);
  if (cells > MAX_HELD_CELLS)
    throw new GpError(
      "LIMIT_EXCEEDED",
      `The coordinate ${JSON.stringify(variable.path)} in ${name} has ${cells.toLocaleString("en")} values, too many to hold in memory. Cut out the part that you need, with ncks for example.`,
    );
  if (cells === 0) return new Float64Array(0);
  const values = Float64Array.from(await variable.read(wholeOf(variable)));
  return new Packing(variable, name).withoutRange().unpack(values);
}
