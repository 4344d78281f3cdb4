/** Cells that may not be what they seem: infinite ones, and fill values that no nodata declares. */

/** What is doubtful about the blocks that a zone touches. It is plain JSON. */
export interface CellDoubts {
  infinite?: true;
  /** Raw values, before any scale and offset. */
  fills?: number[];
}

/** A value that programs often use to fill cells. */
export interface Suspect {
  value: number;
  /** It is doubted only if all other values are on one side of it, at least this far away. */
  gap: number;
  /** True for a value that is also common as data. */
  isWeak: boolean;
  /** True if it fills so many cells that it is doubted whatever other blocks hold. */
  isPlain?: boolean;
}

/** What decoding noticed in the raw cells of one block, or of several. */
export interface Survey {
  /** Of the cells that are neither missing nor suspect. */
  min: number;
  max: number;
  hasInfinite: boolean;
  suspects: readonly Suspect[];
}

const HUGE = 1e15;
const INTEGER_LIMITS = [15, 16, 31, 32].flatMap((bits) => {
  const size = 2 ** bits;
  return bits % 2 === 0 ? [size - 1, Math.fround(size - 1)] : [-size, 1 - size, size - 1, size];
});
/** Such as -999, -99.9, -9999, -8888, 99999, -999.25 and 1e10. */
const MADE_UP = /^(-?(9{4,}0*|9{3}0{5,}|9{2,}\.9+|10{9,})|-(999(\.25)?|8{4,}|7{4,}))$/;
const WEAK = [-128, -99, 255, 999];

/** The shortest decimal that stands for a cell. */
function plainly(value: number): number {
  if (Math.fround(value) !== value || Number.isSafeInteger(value)) return value;
  for (let digits = 1; ; digits++) {
    const short = Number(value.toPrecision(digits));
    if (Math.fround(short) === value) return short;
  }
}

export function asSuspect(value: number, takesWeak: boolean): Suspect | undefined {
  const size = Math.abs(value);
  if (!(size >= 99 && size < Infinity)) return undefined;
  if (size >= HUGE) return { value, gap: size * 0.999, isWeak: false };
  if (WEAK.includes(value)) return takesWeak ? { value, gap: size / 2, isWeak: true } : undefined;
  const short = Number(value.toPrecision(6));
  const text = String(Math.fround(short) === value ? short : value);
  const isUsual = INTEGER_LIMITS.includes(value) || MADE_UP.test(text);
  return isUsual ? { value, gap: size / 10, isWeak: false } : undefined;
}

export function standsApart({ value, gap }: Suspect, min: number, max: number): boolean {
  return value < 0 ? min - value >= gap : value - max >= gap;
}

export function hasDoubt(survey: Survey | undefined): boolean {
  return survey !== undefined && (survey.hasInfinite || survey.suspects.length > 0);
}

export function mergeSurveys(surveys: Iterable<Survey | undefined>): Survey {
  const suspects = new Map<number, Suspect>();
  let [min, max, hasInfinite] = [Infinity, -Infinity, false];
  for (const survey of surveys) {
    if (!survey) continue;
    min = Math.min(min, survey.min);
    max = Math.max(max, survey.max);
    hasInfinite ||= survey.hasInfinite;
    for (const suspect of survey.suspects)
      if (!suspects.get(suspect.value)?.isPlain) suspects.set(suspect.value, suspect);
  }
  return { min, max, hasInfinite, suspects: [...suspects.values()] };
}

/** So many different suspects are data of a great size, and not fills. */
const MAX_FILLS = 4;

export function doubtsOf({ min, max, hasInfinite, suspects }: Survey): CellDoubts | undefined {
  // A picture of a mask holds only 0 and 255.
  const hasOtherData = min <= max && (min !== 0 || max !== 0);
  const fills = suspects
    .filter((one) => one.isPlain || (standsApart(one, min, max) && (hasOtherData || !one.isWeak)))
    .map(({ value }) => plainly(value))
    .sort((a, b) => a - b);
  const hasFills = fills.length > 0 && fills.length <= MAX_FILLS;
  if (!hasInfinite && !hasFills) return undefined;
  return { ...(hasInfinite && { infinite: true }), ...(hasFills && { fills }) };
}

/** `subject` starts each sentence, such as `The datasource "depth"`. */
export function describeDoubts({ infinite, fills = [] }: CellDoubts, subject: string): string[] {
  return [
    ...(infinite ? [`${subject} has infinite cells. They count as missing.`] : []),
    ...fills.map(
      (fill) =>
        `${subject} has cells of ${fill}, which looks like a fill value but counts as data. If it marks missing cells, import with --nodata ${fill}, or give it as the datasource's noDataValue or openRaster's noData.`,
    ),
  ];
}
