/** Coordinates as people type them. */
import { type Cell, type DecimalMark, parseNumber, plain } from "./values.js";

/** 0 is longitude or x, and 1 latitude or y. */
export type Axis = 0 | 1;

/** A hemisphere's axis, and its sign. */
export interface Side {
  axis: Axis;
  sign: 1 | -1;
}

export interface Angle {
  /** With the sign that was typed, but not yet that of its side. */
  value: number;
  side?: Side;
  /** Set if it was typed as one number: how many digits stand before the decimal mark. */
  digits?: number;
}

/** A lone O is west in French and Spanish, and east in German, so it is not read. */
const SIDES: [RegExp, Side][] = [
  [/^(n|north|nord|norte)$/i, { axis: 1, sign: 1 }],
  [/^(s|south|s[uü]d|sur|sul)$/i, { axis: 1, sign: -1 }],
  [/^(e|east|est|este|leste|ost)$/i, { axis: 0, sign: 1 }],
  [/^(w|west|ouest|oeste|ovest)$/i, { axis: 0, sign: -1 }],
];

export function sideOf(word: string): Side | undefined {
  return SIDES.find(([pattern]) => pattern.test(word))?.[1];
}

const NUMBER = String.raw`(\d+(?:[.,]\d*)?|[.,]\d+)`;
const SEXAGESIMAL = new RegExp(
  `^([-+]?) ?${NUMBER}(?:(?: ?[°:-] ?| )${NUMBER}(?:(?: ?[':-] ?| )${NUMBER} ?["']?| ?')?| ?°)?$`,
);

/** Spells the units as °, ' and ". */
function withPlainMarks(text: string): string {
  return (
    text
      .replace(/\s+/g, " ")
      .replace(/(?<=\d) ?(degrees?|deg\.?|d|o(?= ?\d)|\*)(?!\p{L})/giu, "°")
      .replace(/(?<=°.*\d) ?(minutes?|mins?\.?|m)(?!\p{L})/giu, "'")
      .replace(/(?<=\d) ?(seconds?|secs?\.?)(?!\p{L})/giu, '"')
      .replace(/[′`ʹʼ]/g, "'")
      .replace(/[“”ʺ]|''/g, '"')
      // A chart puts the mark before the decimals, as in 30'.25.
      .replace(/(\d)([°'"])([.,]\d+)/, "$1$3$2")
      .replace(/^([^\d]*\d{1,3})\.(\d\d)\.(\d\d(?:[.,]\d+)?)(?!\d)/, "$1 $2 $3")
  );
}

/** Undefined unless only the last part has a fraction, and minutes and seconds are at most 60. */
export function fromParts(parts: readonly number[]): number | undefined {
  const isFit = parts.every(
    (part, i) =>
      (i === 0 || Math.abs(part) <= 60) && (i === parts.length - 1 || Number.isInteger(part)),
  );
  if (!isFit) return undefined;
  const size = parts.reduce((total, part, i) => total + Math.abs(part) / 60 ** i, 0);
  return parts.some((part) => part < 0 || Object.is(part, -0)) ? -size : size;
}

/** 1730.25 is 17° 30.25′, as a GPS logs it, and 173015 is 17° 30′ 15″. */
export function unpack(value: number, hasSeconds: boolean): number | undefined {
  const size = Math.abs(value);
  const hundreds = Math.floor(size / 100);
  const parts = hasSeconds ? [Math.floor(hundreds / 100), hundreds % 100] : [hundreds];
  const angle = fromParts([...parts, size - hundreds * 100]);
  return angle && angle * Math.sign(value);
}

const digitsOf = (text: string): number =>
  /\d*(?=[.,]|\D*$)/.exec(text.replace(/^\D+/, ""))?.[0].length ?? 0;

/** A number, or an angle such as 17.5 S, S17 30.250 or 178°26'30"E. A lone mark in it is the decimal one. */
export function parseAngle(cell: Cell, mark: DecimalMark): Angle | undefined {
  const text = plain(cell);
  // An apostrophe also groups thousands in Switzerland, but then no letter or degree sign is near.
  const number = parseNumber(cell, mark);
  if (number !== undefined) return { value: number, digits: digitsOf(text) };
  if (text.length > 60) return undefined;
  // In 17d30m15s, the last letter is for seconds.
  const spelt = withPlainMarks(text.replace(/(\d ?[mM] ?[\d.,]+) ?s(?![a-z])/, '$1"'));
  const [, before, body, after] =
    /^(\p{L}*)[ .]?(.*?) ?(\p{L}*)\.?$/u.exec(spelt.replace(/^[.,]/, "0$&")) ?? [];
  const side = sideOf(before || after || "");
  if ((before && after) || ((before || after) && !side)) return undefined;
  const [, sign, ...typed] = SEXAGESIMAL.exec(body ?? "") ?? [];
  const parts = typed.filter(Boolean).map((part) => Number(part.replace(",", ".")));
  const size = parts.length > 0 ? fromParts(parts) : undefined;
  if (size === undefined) return undefined;
  const digits = parts.length === 1 ? digitsOf(typed[0]) : undefined;
  return { value: sign === "-" ? -size : size, side, digits };
}

/** Two coordinates in one cell, in the order typed. Undefined unless it splits in just one way. */
export function parsePair(cell: Cell): [Angle, Angle] | undefined {
  const text = plain(cell).replace(/^[([]|[)\]]$/g, "");
  if (text.length > 120) return undefined;
  for (const separator of [/ *[;/|] */g, /, +/g, /,/g, / +/g, /(?<=[NS])(?=\d)/g]) {
    const pairs = [...text.matchAll(separator)]
      .map(({ index, 0: gap }) =>
        [text.slice(0, index), text.slice(index + gap.length)].map((half) =>
          parseAngle(half, half.includes(",") ? "comma" : "point"),
        ),
      )
      .filter(([a, b]) => a && b && !a.side === !b.side && !a.digits === !b.digits);
    if (pairs.length > 0) return pairs.length === 1 ? (pairs[0] as [Angle, Angle]) : undefined;
  }
  return undefined;
}
