/** Times in the calendars of climate models. */
import { countUp } from "../dataset.js";

/**
 * A date and time as a number of seconds in a calendar whose months all have 31 days. So stamps
 * sort as dates do and compare across calendars, but their differences are not durations.
 */
export type Stamp = number;

export const DAY = 86_400;
export const MONTH: number = 31 * DAY;
export const YEAR: number = 12 * MONTH;

export const stampOf = (year: number, month = 1, day = 1, seconds = 0): Stamp =>
  year * YEAR + (month - 1) * MONTH + (day - 1) * DAY + seconds;

export const modulo = (value: number, period: number): number =>
  value - period * Math.floor(value / period);

/** The year, month and day, and the seconds into that day. */
function partsOf(stamp: Stamp): [number, number, number, number] {
  const within = (part: number, whole: number): number =>
    Math.floor(modulo(stamp, whole) / part) + 1;
  return [Math.floor(stamp / YEAR), within(MONTH, YEAR), within(DAY, MONTH), modulo(stamp, DAY)];
}

/** As `2020-02-01` or `2020-02-01T12:30`, with seconds only if it has some. */
export function showStamp(stamp: Stamp): string {
  if (!Number.isFinite(stamp)) return "no time";
  const [year, month, day, seconds] = partsOf(stamp);
  const pad = (value: number, digits = 2): string =>
    String(Math.floor(value)).padStart(digits, "0");
  const time = `T${pad(seconds / 3600)}:${pad((seconds / 60) % 60)}:${pad(seconds % 60)}`;
  const date = `${year < 0 ? "-" : ""}${pad(Math.abs(year), 4)}-${pad(month)}-${pad(day)}`;
  return seconds === 0 ? date : date + time.replace(/:00$/, "");
}

/** Counts the days from its own origin to the first of a month. */
export type Calendar = (year: number, month: number) => number;

const DAYS_BEFORE = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334];

/** `leapDays` counts those up to the end of a year. */
const withLeapDays =
  (leapDays: (year: number) => number): Calendar =>
  (year, month) =>
    365 * year + DAYS_BEFORE[month - 1] + leapDays(month > 2 ? year : year - 1);

const gregorian = withLeapDays(
  (year) => Math.floor(year / 4) - Math.floor(year / 100) + Math.floor(year / 400),
);
const julian = withLeapDays((year) => Math.floor(year / 4) - 2);
/** Julian until 4 October 1582, which the 15th follows. */
const mixed: Calendar = (year, month) =>
  (year * 12 + month <= 1582 * 12 + 10 ? julian : gregorian)(year, month);
const REFORM: Stamp = stampOf(1582, 10, 5);
const DAYS_DROPPED = 10;

const CALENDARS: [RegExp, Calendar][] = [
  [/^(standard|gregorian|)$/, mixed],
  [/^(proleptic.gregorian|utc|tai|iso.?8601)$/, gregorian],
  [/^julian$/, julian],
  [/^(no.?leap|365(.days?)?)$/, withLeapDays(() => 0)],
  [/^(all.?leap|366(.days?)?)$/, withLeapDays((year) => year)],
  [/^360(.days?)?$/, (year, month) => 360 * year + 30 * (month - 1)],
];

/** Undefined for `none`, and for a calendar of the file's own making. */
export const calendarOf = (name: string): Calendar | undefined =>
  CALENDARS.find(([pattern]) => pattern.test(name.toLowerCase()))?.[1];

const isAfterReform = (calendar: Calendar, stamp: Stamp): boolean =>
  calendar === mixed && stamp >= REFORM && stamp < stampOf(1582, 11);

/** The time that is some seconds later, to the nearest second. */
export function addSeconds(calendar: Calendar, from: Stamp, seconds: number): Stamp {
  const [fromYear, fromMonth, fromDay, intoDay] = partsOf(from);
  const total = Math.round(intoDay + seconds);
  // Beyond any real date, a year would be too small a step for the search below.
  if (!(Math.abs(from) + Math.abs(total) < 1e15)) return Number.NaN;
  const dropped = isAfterReform(calendar, from) ? DAYS_DROPPED : 0;
  const days = calendar(fromYear, fromMonth) + fromDay - 1 - dropped + Math.floor(total / DAY);
  let year = Math.floor((days * 400) / (calendar(2400, 1) - calendar(2000, 1)));
  while (calendar(year, 1) > days) year--;
  while (calendar(year + 1, 1) <= days) year++;
  const month = countUp(12, 1).findLast((one) => calendar(year, one) <= days) as number;
  const stamp = stampOf(year, month, days - calendar(year, month) + 1, modulo(total, DAY));
  return isAfterReform(calendar, stamp) ? stamp + DAYS_DROPPED * DAY : stamp;
}

/** Whole months are those of the calendar, as the writers of such files mean them. */
export function addMonths(calendar: Calendar, from: Stamp, months: number): Stamp {
  const whole = Math.floor(months + 1e-6);
  const [year, month, day, seconds] = partsOf(from + whole * MONTH);
  const next = month === 12 ? calendar(year + 1, 1) : calendar(year, month + 1);
  const length = next - calendar(year, month);
  const start = stampOf(year, month, Math.min(day, length), seconds);
  return addSeconds(calendar, start, Math.max(0, months - whole) * length * DAY);
}
