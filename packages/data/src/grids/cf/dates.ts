/** Dates as people type them, and as files give them in the units of time. */
import {
  addMonths,
  addSeconds,
  type Calendar,
  DAY,
  MONTH,
  type Stamp,
  stampOf,
  YEAR,
} from "./calendar.js";

/** From `start` up to, but without, `end`. "2020-02" is all of that month. */
export interface Period {
  start: Stamp;
  end: Stamp;
  /** True for a month with no year, which is that month of every year. */
  isYearly?: boolean;
}

const MONTH_NAMES =
  "january february march april may june july august september october november december".split(
    " ",
  );
const TIME_OF_DAY =
  /^(.*?\d)(?:t|_|,?\s+)(\d\d?)(?::(\d\d?)(?::(\d\d?(?:\.\d*)?))?)?\s*([ap]m)?\s*(?:z|utc|gmt)?\s*(?:([+-]|(?<=\s))(\d\d?):?(\d\d)?)?$/;

const monthNamed = (word: string): number =>
  word.length < 3 ? 0 : MONTH_NAMES.findIndex((name) => name.startsWith(word)) + 1;

/** The year, and the month and day if they are given. Undefined if their order is in doubt. */
function dateParts(text: string): number[] | undefined {
  const compact = /^(\d{4})(\d\d)(\d\d)?$/.exec(text)?.slice(1).filter(Boolean);
  const words =
    compact ?? text.replace(/(?<=\d)(st|nd|rd|th)\b/, "").match(/^-\d+|\d+|[a-z]+/g) ?? [];
  if (words.length === 0 || words.length > 3 || /[^\w\s,./-]/.test(text)) return undefined;
  const digits = words.filter((word) => /\d/.test(word));
  const numbers = digits.map(Number);
  const isYearLast =
    digits.length > 1 && digits[0].length <= 2 && (digits.at(-1) as string).length > 2;
  if (digits.length < words.length) {
    const month = monthNamed(words.find((word) => !/\d/.test(word)) as string);
    if (words.length - digits.length > 1 || !digits.some((word) => word.length > 2))
      return undefined;
    const [year, ...day] = isYearLast ? numbers.toReversed() : numbers;
    return [year, month, ...day];
  }
  if (!isYearLast) return numbers;
  const [a, b, year] = numbers;
  if (year === undefined) return [b, a];
  if (a > 12 || a === b || text.includes(".")) return [year, b, a];
  return b > 12 ? [year, a, b] : undefined;
}

function datePeriod(text: string): Period | undefined {
  const parts = dateParts(text);
  if (!parts) return undefined;
  const [year, month = 1, day = 1] = parts;
  if (month < 1 || month > 12 || day < 1 || day > 31) return undefined;
  const start = stampOf(year, month, day);
  return { start, end: start + [YEAR, MONTH, DAY][parts.length - 1] };
}

/** Undefined if the text is no date, or one that can be read in two ways, as 01/02/2020 can. */
export function parsePeriod(text: string, calendar: Calendar): Period | undefined {
  return /\d{3}|^\D*$/.test(text) ? periodOf(text, calendar) : undefined;
}

/** Also takes a short year, as the "1-1-1" of a file's units. */
function periodOf(given: string, calendar: Calendar): Period | undefined {
  const text = given
    .trim()
    .toLowerCase()
    .replace(
      /^(\d{8})t?(\d\d)(\d\d)(\d\d)?/,
      (_, date, h, m, s) => `${date}t${h}:${m}${s ? `:${s}` : ""}`,
    );
  if (monthNamed(text) > 0) {
    const start = stampOf(0, monthNamed(text));
    return { start, end: start + MONTH, isYearly: true };
  }
  const whole = datePeriod(text.replace(/\s*(z|utc|gmt)$/, ""));
  const [, date, hour, minute, second, half, sign, zoneHours, zoneMinutes] =
    TIME_OF_DAY.exec(text) ?? [];
  const day = date === undefined ? undefined : datePeriod(date);
  if (whole || !day || day.end - day.start !== DAY) return whole;
  const [h, m, s, zh, zm] = [hour, minute, second, zoneHours, zoneMinutes].map((part) =>
    Number(part ?? 0),
  );
  if (h > 24 || m > 59 || s >= 61) return undefined;
  const hours = half ? (h % 12) + (half === "pm" ? 12 : 0) : h;
  const zone = (sign === "-" ? -1 : 1) * (zh * 3600 + zm * 60);
  const start = addSeconds(calendar, day.start, hours * 3600 + m * 60 + s - zone);
  return { start, end: start + (second ? 1 : minute ? 60 : 3600) };
}

const SECONDS_IN: [RegExp, number][] = [
  [/^weeks?$/, 7 * DAY],
  [/^(days?|d)$/, DAY],
  [/^(hours?|hrs?|h)$/, 3600],
  [/^(minutes?|mins?)$/, 60],
  [/^(seconds?|secs?|s)$/, 1],
  [/^(millisec(ond)?s?|msecs?|ms)$/, 1e-3],
  [/^(microsec(ond)?s?|us)$/, 1e-6],
  [/^(nanosec(ond)?s?|ns)$/, 1e-9],
];

/** Float32 holds a recent midnight, in seconds since 1970, only to the minute. */
function roundest(seconds: number): number {
  const rounded = [DAY, 3600, 60].map((unit) => Math.round(seconds / unit) * unit);
  return rounded.find((one) => Math.abs(one - seconds) <= Math.abs(seconds) * 2 ** -24) ?? seconds;
}

/** What turns the numbers of a coordinate into times. Undefined if its units are not those of a time. */
export function timeDecoder(
  units: string,
  calendar: Calendar,
  isFloat32 = false,
): ((value: number) => Stamp) | undefined {
  // CDO writes dates as numbers such as 20200201.5.
  if (/^day as %Y%m%d/.test(units))
    return (value) => {
      const day = stampOf(
        Math.floor(value / 1e4),
        Math.floor(value / 100) % 100,
        Math.floor(value) % 100,
      );
      return addSeconds(calendar, day, (value % 1) * DAY);
    };
  const [, unit, date] =
    /^(\w+)\s+(?:since|after|from|ref|@)\s*(.+)$/s.exec(units.toLowerCase()) ?? [];
  const origin = date && periodOf(date, calendar);
  if (!origin || origin.isYearly) return undefined;
  const months = /^(months?|mon)$/.test(unit) ? 1 : /^((common_)?years?|yrs?)$/.test(unit) ? 12 : 0;
  if (months) return (value) => addMonths(calendar, origin.start, value * months);
  const seconds = SECONDS_IN.find(([pattern]) => pattern.test(unit))?.[1];
  if (!seconds) return undefined;
  return (value) =>
    addSeconds(calendar, origin.start, isFloat32 ? roundest(value * seconds) : value * seconds);
}
