import fc from "fast-check";
import { expect, test } from "vitest";
import { calendarOf, showStamp } from "../../src/grids/cf/calendar.js";
import { parsePeriod, timeDecoder } from "../../src/grids/cf/dates.js";

const standard = calendarOf("standard");
const decode = (value, units, calendar = "standard") =>
  showStamp(timeDecoder(units, calendarOf(calendar))(value));

test("the proleptic calendar agrees with Date, and what is shown can be typed", () => {
  const proleptic = calendarOf("proleptic_gregorian");
  const toStamp = timeDecoder("seconds since 1970-01-01", proleptic);
  fc.assert(
    fc.property(fc.noBias(fc.integer({ min: -6e10, max: 2e11 })), (seconds) => {
      const shown = showStamp(toStamp(seconds));
      expect(Date.parse(shown.includes("T") ? `${shown}Z` : shown)).toBe(seconds * 1000);
      expect(parsePeriod(shown, proleptic).start).toBe(toStamp(seconds));
    }),
    { seed: 18, numRuns: 500 },
  );
});

test.each([
  [1, "days since 1582-10-04", "standard", "1582-10-15"],
  [-1, "days since 1582-10-15", "gregorian", "1582-10-04"],
  [17, "days since 1582-10-15", "standard", "1582-11-01"],
  [17_067_072, "hours since 1-1-1 00:00:0.0", "standard", "1948-01-01"],
  [1, "days since 1900-02-28", "julian", "1900-02-29"],
  [1, "days since 2020-02-28", "365_day", "2020-03-01"],
  [2, "days since 2021-02-28", "360_day", "2021-02-30"],
  [0, "seconds since 1989-12-31 18:00:00 -6", "standard", "1990-01-01"],
  [0, "Minutes since 2020-01-01T05:30:00+05:30", "standard", "2020-01-01"],
  [0, "hours since 2020-01-01 00:00:00 0:00", "standard", "2020-01-01"],
  [1, "hours since 2020-01-01 00:00:00.000 UTC", "standard", "2020-01-01T01:00"],
  [1, "days since 2020-01-01 UTC", "standard", "2020-01-02"],
  [1, "days since 1-JAN-1980 12:00", "standard", "1980-01-02T12:00"],
  [0.999999999, "days since 2020-01-31", "standard", "2020-02-01"],
  [1.5e18, "nanoseconds since 1970-01-01", "standard", "2017-07-14T02:40"],
  [13, "months since 2019-01-01", "standard", "2020-02-01"],
  [721.5, "months since 1960-01-01", "360", "2020-02-16"],
  [2, "years since 2018-07-01", "standard", "2020-07-01"],
  [20_200_201.5, "day as %Y%m%d.%f", "standard", "2020-02-01T12:00"],
  [Number.NaN, "months since 2019-01-01", "standard", "no time"],
  [1e300, "years since 2019-01-01", "standard", "no time"],
])("%d %s in the %s calendar is %s", (value, units, calendar, date) => {
  expect(decode(value, units, calendar)).toBe(date);
});

test.each([
  [
    "2020-02-13",
    [
      "2020-2-13",
      "2020/02/13",
      "20200213",
      "13 Feb 2020",
      "February 13th, 2020",
      "13-FEB-2020",
      "13.02.2020",
      "13/02/2020",
      "2/13/2020",
    ],
  ],
  ["2020-02-01", ["2020-02", "202002", "Feb 2020", "02/2020", "1.2.2020"]],
  [
    "2020-02-13T18:00",
    [
      "2020-02-13 18:00",
      "2020-02-13T18",
      "2020-02-13 6pm",
      "20200213T180000Z",
      "2020-02-14T06:00+12:00",
      "13 Feb 2020 18:00",
    ],
  ],
])("%s can be typed in many ways", (date, texts) => {
  expect(texts.map((text) => showStamp(parsePeriod(text, standard)?.start))).toEqual(
    texts.map(() => date),
  );
});

test.each(["01/02/2020", "01/02/20", "2020-13", "2020-02-32", "Feb 1", "soon", "2020-02-01 25:00"])(
  "%s is not taken for a date",
  (text) => expect(parsePeriod(text, standard)).toBeUndefined(),
);
