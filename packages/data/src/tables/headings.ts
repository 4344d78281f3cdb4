/** What a column's heading says about coordinates. */
import { type Axis, type Side, sideOf } from "./angles.js";
import { type Cell, plain } from "./values.js";

export interface Heading {
  /** Both, in their order, for a column such as "Lat, Long". */
  axes: Axis[];
  /** True for a name such as x, which is less sure than lon. */
  isPlanar: boolean;
  part?: "degrees" | "minutes" | "seconds" | "maximum";
  /** As in "Latitude (S)". */
  side?: Side;
  /** Set if it says that a number holds minutes, or seconds too, as in "DDMM.mm". */
  packed?: "minutes" | "seconds";
  /** Its other words outside brackets, such as "start". */
  rest: string;
}

const LONGITUDE = "longitude|longitudine|longitud|langengrad|lange|long|lng|lon";
const LATITUDE = "latitude|latitudine|latitud|breitengrad|breite|lat";
const AXES: [RegExp, Axis, isPlanar: boolean][] = [
  [new RegExp(`^(${LONGITUDE}|долгота|经度|経度)$`), 0, false],
  [new RegExp(`^(${LATITUDE}|широта|纬度|緯度)$`), 1, false],
  [/^(x|eastings?)$/, 0, true],
  [/^(y|northings?)$/, 1, true],
];
const PARTS: [RegExp, Heading["part"]][] = [
  [/^(m|mm|mins?|minutes?|minut[oe][sn])$/, "minutes"],
  [/^(ss|se[ck]s?|seconde?s?|segundos|sekunden)$/, "seconds"],
  [/^max(imum)?$/, "maximum"],
  [/^(d|degs?|degrees?|degres?|gra[du]o?s?)$/, "degrees"],
];
const FILLER = /^(dec|decimal|decimals|d{2,}|ddm|dm|dms|d+m+s*|wgs|point|coords?|coordinates?|in)$/;
/** Words that are run together in names such as DECIMALLATITUDE, latdeg and xcoord. */
const RUN_TOGETHER = new RegExp(
  `^(decimal|dec|point|coord)?(${LONGITUDE}|${LATITUDE}|x|y)(${LONGITUDE}|${LATITUDE}|dd|deg|degrees|min|sec|hem|dir|ns|ew|[dmnsew]|wgs|coord|coordinate)?$`,
);

function wordsOf(text: string): string[] {
  return text
    .replace(/°/g, " deg ")
    .replace(/(?<!\p{L})(["″”]|''|′′)/gu, " sec ")
    .replace(/(?<!\p{L})['′]/gu, " min ")
    .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
    .normalize("NFD")
    .toLowerCase()
    .replace(/\p{M}/gu, "")
    .split(/\P{L}+/u)
    .flatMap((word) => RUN_TOGETHER.exec(word)?.slice(1) ?? word)
    .filter(Boolean);
}

export function readHeading(cell: Cell): Heading {
  const text = plain(cell).slice(0, 200);
  const [outside, all] = [wordsOf(text.replace(/[([].*/s, "")), wordsOf(text)];
  const axesIn = (words: string[]): typeof AXES =>
    words.flatMap((word) => AXES.filter(([pattern]) => pattern.test(word)));
  const named = axesIn(outside).length > 0 ? axesIn(outside) : axesIn(all);
  const axes = [...new Set(named.map(([, axis]) => axis))];
  const parts = PARTS.filter(([pattern]) => all.some((word) => pattern.test(word))).map(
    ([, part]) => part,
  );
  const sides = new Set(all.flatMap((word) => sideOf(word) ?? []));
  const [side] = sides;
  const notation = all.find((word) => /^d+m+s*$/.test(word));
  const isKnown = (word: string): boolean =>
    [...AXES, ...PARTS].some(([pattern]) => pattern.test(word)) ||
    FILLER.test(word) ||
    !!sideOf(word);
  return {
    axes,
    isPlanar: named.length > 0 && named.every(([, , isPlanar]) => isPlanar),
    // "Lat (deg min)" is a whole angle.
    part: parts.length === 1 && !notation ? parts[0] : undefined,
    // "S is negative" and "N/S" say nothing of the numbers' own side.
    side: sides.size === 1 && !/neg|minus|[-−]\s*=|=\s*[-−]/i.test(text) ? side : undefined,
    packed: notation
      ? all.some((word) => /^(d+m+)?s+$/.test(word) && word !== "s")
        ? "seconds"
        : "minutes"
      : undefined,
    rest: outside.filter((word) => !isKnown(word)).join(" "),
  };
}

/** True for text such as "degrees_north" or "Min", which stands under a heading and is no value. */
export function isUnit(cell: Cell): boolean {
  const text = plain(cell);
  const hasNumber = /\d/.test(text.replace(/wgs ?-?84|epsg:? ?\d+/i, ""));
  const rest = readHeading(text).rest.replace(/\b(met(er|re)s?|km|ft|feet|epsg)\b/g, "");
  return !hasNumber && wordsOf(text).length > 0 && rest.trim() === "";
}
