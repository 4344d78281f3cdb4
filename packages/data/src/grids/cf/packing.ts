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

function factorOf(variable: Variable, key: string, usual: number, name: string): number {
  const [value] = variable.attributes.has(key) ? numbersOf(variable, key) : [usual];
  if (Number.isFinite(value)) return shortestDecimal(value);
  throw new GpError(
    "CORRUPT_FILE",
    `The ${key} of ${JSON.stringify(variable.path)} in ${name} is not a number. Correct it, with ncatted for example.`,
  );
}

/** A float32 mark on doubles, or the reverse, differs from the cells in its last digits. */
const roundingsOf = (mark: number): number[] =>
  [mark, Math.fround(mark), Number(mark.toPrecision(7))].filter(
    (near) => near === mark || (near !== 0 && Math.fround(near) === Math.fround(mark)),
  );

const ANY_VALUE = [-Number.MAX_VALUE, Number.MAX_VALUE] as const;
/** Each attribute that limits the range: which of its numbers does, and at which end. */
const LIMITS = [
  ["valid_range", 0, 0],
  ["valid_range", 1, 1],
  ["valid_min", 0, 0],
  ["valid_max", 0, 1],
] as const;
/** In steps of the packing: how far rounding can have moved an unpacked attribute. */
const SLACK = 0.01;

export class Packing {
  /** The stored numbers that mark a missing cell. */
  readonly missing: number[];
  /** True if float32 holds its values. Packed ones have the type of their scale and offset. */
  readonly fitsFloat32: boolean;
  /** The distance between neighbouring values that it can store, or 0 if it is not packed. */
  readonly resolution: number;
  /** Of the cells unpacked so far: those kept, and those hidden by the valid range. */
  readonly tally = { valid: 0, outOfRange: 0 };
  private readonly scale: number;
  private readonly offset: number;
  /** How many integers the type has, and the least of them once `_Unsigned` is heeded. */
  private readonly integers: { count: number; least: number };
  private readonly hasOtherSign: boolean;
  /** The valid range, as stored numbers. */
  private range: readonly number[];

  /** `noData` is a further missing value, stored or unpacked. */
  constructor(
    private readonly variable: Variable,
    name: string,
    noData?: number,
  ) {
    const { type } = variable;
    const [bits, isInteger] = [Number(/\d+/.exec(type)), type.includes("int")];
    this.scale = factorOf(variable, "scale_factor", 1, name);
    this.offset = factorOf(variable, "add_offset", 0, name);
    const isPacked = isInteger && (this.scale !== 1 || this.offset !== 0);
    this.resolution = isPacked ? Math.abs(this.scale) : 0;
    const isSingle = (key: string): boolean => {
      const factor = variable.attributes.get(key);
      return typeof factor !== "object" || factor.type === "float32";
    };
    this.fitsFloat32 =
      bits <= (isInteger ? 16 : 32) && ["scale_factor", "add_offset"].every(isSingle);
    const isSigned = type.startsWith("int");
    this.hasOtherSign =
      isInteger && textOf(variable, "_Unsigned").toLowerCase() === String(isSigned);
    this.integers = {
      count: 2 ** bits,
      least: isSigned === this.hasOtherSign ? 0 : -(2 ** (bits - 1)),
    };
    this.missing = [...new Set(this.marksOf(noData))].filter(Number.isFinite);
    this.range = this.validRange();
  }

  /** Turns stored numbers into values in place, with NaN for missing cells. */
  unpack(cells: Float64Array): Float64Array {
    const { scale, offset, missing, tally } = this;
    const [low, high] = this.range;
    if (this.hasOtherSign)
      for (let i = 0; i < cells.length; i++) cells[i] = this.withSign(cells[i]);
    for (const mark of missing)
      for (let i = 0; i < cells.length; i++) if (cells[i] === mark) cells[i] = Number.NaN;
    let valid = 0;
    let outOfRange = 0;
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

  /** A stored number, with the sign that `_Unsigned` gives it. */
  withSign(stored: number): number {
    const { count, least } = this.integers;
    if (!this.hasOtherSign) return stored;
    return stored < least ? stored + count : stored >= least + count ? stored - count : stored;
  }

  /** For coordinates, whose stated ranges are often those of other longitudes or times. */
  withoutRange(): this {
    this.range = ANY_VALUE;
    return this;
  }

  private pack(value: number): number {
    return (shortestDecimal(value) - this.offset) / this.scale;
  }

  /** The integer that unpacks to a value, if there is one. */
  private packExactly(value: number): number | undefined {
    const stored = Math.round(this.pack(value));
    return this.resolution > 0 &&
      this.canStore(stored) &&
      Math.abs(this.pack(value) - stored) < SLACK
      ? stored
      : undefined;
  }

  private canStore(value: number): boolean {
    const { count, least } = this.integers;
    return Number.isInteger(value) && value >= least && value < least + count;
  }

  private asStored(value: number): number {
    return this.variable.type === "float32" ? Math.fround(value) : this.withSign(value);
  }

  private marksOf(noData: number | undefined): number[] {
    const { variable } = this;
    const usual = this.hasOtherSign ? [] : [variable.defaultFill ?? Number.NaN];
    const fills = variable.attributes.has("_FillValue") ? numbersOf(variable, "_FillValue") : usual;
    // A `missing_value` is a stored number, unless it cannot be one. A user means a value, if it can be.
    const marks = numbersOf(variable, "missing_value").map((mark) =>
      this.canStore(this.withSign(mark)) ? mark : (this.packExactly(mark) ?? mark),
    );
    if (noData !== undefined) marks.push(this.packExactly(noData) ?? noData);
    const all = [...fills, ...marks].map((mark) => this.asStored(mark));
    return variable.type === "float64" ? all.flatMap(roundingsOf) : all;
  }

  /** The range of packed integers is packed too, unless it is given in floats. */
  private validRange(): number[] {
    const range: number[] = [...ANY_VALUE];
    for (const [key, index, side] of LIMITS) {
      const limit = numbersOf(this.variable, key)[index];
      if (!Number.isFinite(limit)) continue;
      const end = this.scale < 0 ? 1 - side : side;
      if (this.resolution > 0 && isFloatAttribute(this.variable, key))
        range[end] = this.pack(limit) + (end === 0 ? -SLACK : SLACK);
      else range[side] = this.asStored(limit);
    }
    // A range with nothing inside it, such as 0 to 0, was never filled in.
    return range[0] < range[1] ? range : [...ANY_VALUE];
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
