/** The names and colours of a raster's values, from tables of any origin. */
import { GpError } from "@gp/core";
import { listNames, matchName } from "gp-internal/words";
import type { FoundClass } from "../conversion.js";
import type { RasterJob } from "./job.js";

export interface Column {
  name: string;
  isText: boolean;
  /** GDAL's code for what the column is for. */
  usage?: number;
}

export interface ClassTable {
  columns: Column[];
  rows: string[][];
  /** With no column of values, each row is for the next `size` values from `first`. Default 0 and 1. */
  first?: number;
  size?: number;
}

const USAGES = { name: 2, min: 3, max: 4, value: 5, red: 6, green: 7, blue: 8 };
const VALUE_COLUMN = /^(value|pixel_?value|cell_?value|grid_?code|dn)$/i;
const COLOUR_COLUMN = /^(hex|rgb|(hex_?)?colou?r(_?hex)?)$/i;
/** From the likeliest. */
const NAME_COLUMNS = [
  /^(class_?)?names?$/i,
  /name|label/i,
  /class|categ|habitat|type|cover/i,
  /desc/i,
];

/** A table in which each row's position is its value. */
export function listedTable(
  names: readonly string[],
  colours: readonly (readonly number[])[],
): ClassTable[] {
  const parts = ["red", "green", "blue"] as const;
  const tables: ClassTable[] = [
    { columns: [{ name: "name", isText: true }], rows: names.map((name) => [name]) },
    {
      columns: parts.map((name) => ({ name, isText: false, usage: USAGES[name] })),
      rows: colours.map((colour) => colour.map(String)),
    },
  ];
  return tables.filter(({ rows }) => rows.length > 0);
}

/** The CF attributes, which GDAL carries from NetCDF into other formats. */
export function flagTable(values: string | undefined, meanings: string | undefined): ClassTable[] {
  const numbers = values?.match(/-?[\d.]+/g) ?? [];
  const names = meanings?.trim().split(/\s+/) ?? [];
  if (numbers.length === 0 || numbers.length !== names.length) return [];
  const columns = [
    { name: "value", isText: false },
    { name: "flag_meanings", isText: true },
  ];
  return [{ columns, rows: numbers.map((value, i) => [value, names[i].replaceAll("_", " ")]) }];
}

function columnOf({ columns }: ClassTable, usage: number, pattern: RegExp): number {
  const used = columns.findIndex((column) => column.usage === usage);
  return used >= 0 ? used : columns.findIndex(({ name }) => pattern.test(name));
}

function rowFinder(table: ClassTable): (value: number) => string[] | undefined {
  const { rows, first = 0, size = 1 } = table;
  const exact = columnOf(table, USAGES.value, VALUE_COLUMN);
  if (exact >= 0) {
    const byValue = new Map(rows.map((row) => [Number(row[exact]), row]));
    return (value) => byValue.get(value) ?? byValue.get(Number(value.toPrecision(7)));
  }
  const [min, max] = [columnOf(table, USAGES.min, /^min$/i), columnOf(table, USAGES.max, /^max$/i)];
  if (min >= 0 && max >= 0)
    return (value) => rows.find((row) => Number(row[min]) <= value && value <= Number(row[max]));
  return (value) => rows[Math.floor((value - first) / size)];
}

/** Columns of words, the likeliest to hold names first. */
function nameColumns({ columns, rows }: ClassTable): number[] {
  const rank = (i: number): number => {
    if (columns[i].usage === USAGES.name) return -1;
    const place = NAME_COLUMNS.findIndex((pattern) => pattern.test(columns[i].name));
    return place < 0 ? NAME_COLUMNS.length : place;
  };
  // A column that tells the rows apart, in words, beats one of groups or of codes.
  const variety = (i: number): number => new Set(rows.map((row) => row[i])).size;
  const length = (i: number): number => rows.reduce((sum, row) => sum + (row[i]?.length ?? 0), 0);
  return [...columns.keys()]
    .filter((i) => columns[i].isText && !COLOUR_COLUMN.test(columns[i].name))
    .filter((i) => rows.some((row) => /\p{L}/u.test(row[i] ?? "")))
    .sort((a, b) => rank(a) - rank(b) || variety(b) - variety(a) || length(b) - length(a));
}

function colourReader(table: ClassTable): (row: readonly string[]) => string | undefined {
  const parts = [
    columnOf(table, USAGES.red, /^r(ed)?$/i),
    columnOf(table, USAGES.green, /^g(reen)?$/i),
    columnOf(table, USAGES.blue, /^b(lue)?$/i),
  ];
  if (parts.includes(-1)) {
    const hex = table.columns.findIndex(({ name }) => COLOUR_COLUMN.test(name));
    return (row) =>
      /^#?([0-9a-f]{6})$/i
        .exec(row[hex] ?? "")?.[1]
        .toLowerCase()
        .replace(/^/, "#");
  }
  // ArcGIS and Imagine keep each part as a fraction.
  const scale = table.rows.every((row) => parts.every((i) => !(Number(row[i]) > 1))) ? 255 : 1;
  return (row) => {
    const bytes = parts.map((i) => Math.round(Number.parseFloat(row[i]) * scale));
    if (!bytes.every((byte) => byte >= 0 && byte <= 255)) return undefined;
    return `#${bytes.map((byte) => byte.toString(16).padStart(2, "0")).join("")}`;
  };
}

function chosenColumn(table: ClassTable, wanted: string | undefined): number {
  if (wanted === undefined) return nameColumns(table)[0] ?? -1;
  const names = table.columns.map(({ name }) => name);
  return names.indexOf(matchName(wanted, names) as string);
}

/** `files` has the tables of each file. The note says where the names come from, if there was a choice. */
export function nameClasses(
  classes: readonly FoundClass[],
  files: readonly (readonly ClassTable[])[],
  { name, options, work }: RasterJob,
): { classes: FoundClass[]; notes: string[] } {
  const [wanted] = options.classKey ?? [];
  const named = classes.map((found) => ({ ...found }));
  const notes = new Set<string>();
  if (wanted !== undefined && files.flat().every((table) => chosenColumn(table, wanted) < 0)) {
    const columns = new Set(
      files.flat().flatMap((table) => table.columns.map((each) => each.name)),
    );
    throw new GpError(
      "INVALID_ARGUMENT",
      `\`classKey\` is for vector data, or for a column of a categorical raster's attribute table, and ${name} has no column ${JSON.stringify(wanted)}. Its columns: ${listNames([...columns])}.`,
    );
  }
  for (const tables of files) {
    const displays = new Map<string, string>();
    for (const table of tables) {
      const [rowOf, colourOf, column] = [
        rowFinder(table),
        colourReader(table),
        chosenColumn(table, wanted),
      ];
      const others = nameColumns(table).filter((i) => i !== column);
      if (wanted === undefined && displays.size === 0 && others.length > 0) {
        notes.add(
          `The classes are named by the column ${JSON.stringify(table.columns[column].name)}. \`classKey\` chooses another: ${listNames(others.map((i) => table.columns[i].name))}.`,
        );
      }
      for (const found of named) {
        const row = rowOf(Number(found.classId));
        const [display, color] = [row?.[column]?.trim(), row && colourOf(row)];
        if (display && !displays.has(found.classId)) displays.set(found.classId, display);
        if (color) found.color ??= color;
      }
    }
    for (const found of named.filter(({ classId }) => displays.has(classId))) {
      const display = displays.get(found.classId);
      found.display ??= display;
      if (found.display === display) continue;
      work.warn(
        `The tiles of ${name} call the value ${found.classId} both ${JSON.stringify(found.display)} and ${JSON.stringify(display)}. They count as one class; check that the tiles number their classes alike.`,
      );
    }
  }
  return { classes: named, notes: [...notes] };
}
