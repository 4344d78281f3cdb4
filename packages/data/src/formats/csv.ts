/** A table with a point or a WKT geometry on each row. */
import { readFileSync } from "node:fs";
import { decodeText, type Geometry, GpError } from "@gp/core";
import { wktToGeoJSON } from "betterknown";
import { listNames } from "gp-internal/words";
import Papa from "papaparse";
import { AmbiguityError } from "../ambiguity.js";
import type { ReadOptions } from "../options.js";
import { readStart, type Source, type Workplace } from "../source/source.js";
import {
  type DecimalMark,
  isBlank,
  markOf,
  parseCoordinate,
  typeColumn,
} from "../tables/values.js";
import type { Format, VectorData } from "./format.js";

const DELIMITERS = [",", ";", "\t", "|"];
/** Titles and notes can stand above the header. */
const MAX_ROWS_ABOVE_HEADER = 50;

const TOTAL = /^((grand|sub)[ -]?)?(totals?|totale|sum|summe|gesamt):?$/i;

/** The usual names of each kind of column, likeliest first. */
const USUAL_NAMES = {
  wktColumn: [/^wkt(geom|geometry)?$/, /^(the)?geom(etry)?$|^shape$/],
  xColumn: [
    /^(decimal)?(lon|lng|long|longitude|longitud|längengrad)(dd|deg|degrees|e|wgs84)?$/,
    /^(point|coord)?x(coord|coordinate)?$|^easting$/,
  ],
  yColumn: [
    /^(decimal)?(lat|latitude|latitud|breitengrad)(dd|deg|degrees|n|wgs84)?$/,
    /^(point|coord)?y(coord|coordinate)?$|^northing$/,
  ],
};

type ColumnKind = keyof typeof USUAL_NAMES;

interface Table {
  delimiter: string;
  header: string[];
  /** The position of the WKT column, or those of x and y. */
  geometry: number[];
  /** `number` counts as a spreadsheet's rows do. */
  rows: { number: number; cells: string[] }[];
}

function tidyName(name: string): string {
  return name.normalize("NFC").replace(/\s+/g, " ").trim();
}

function findColumn(header: readonly string[], kind: ColumnKind, options: ReadOptions): number {
  const chosen = options[kind];
  if (chosen !== undefined)
    return header.findIndex(
      (name) => tidyName(name).toLowerCase() === tidyName(chosen).toLowerCase(),
    );
  const keys = header.map((name) =>
    name
      .normalize("NFKC")
      .toLowerCase()
      .replace(/[([].*|[^\p{L}\d]/gu, ""),
  );
  return (
    USUAL_NAMES[kind]
      .map((pattern) => keys.findIndex((key) => pattern.test(key)))
      .find((found) => found >= 0) ?? -1
  );
}

function geometryColumns(header: readonly string[], options: ReadOptions): number[] | undefined {
  const wantsPoints = options.xColumn !== undefined || options.yColumn !== undefined;
  const wkt = wantsPoints ? [-1] : [findColumn(header, "wktColumn", options)];
  const points =
    options.wktColumn === undefined
      ? [findColumn(header, "xColumn", options), findColumn(header, "yColumn", options)]
      : [-1];
  const isNamedWkt = /wkt/i.test(header[wkt[0]] ?? "");
  return (isNamedWkt ? [wkt, points] : [points, wkt]).find((columns) => !columns.includes(-1));
}

function noColumns(text: string, { name, options }: Source): GpError {
  const rows = Papa.parse<string[]>(text, {
    preview: MAX_ROWS_ABOVE_HEADER,
    delimitersToGuess: DELIMITERS,
    skipEmptyLines: "greedy",
  }).data;
  const widest = Math.max(...rows.map((row) => row.filter(Boolean).length));
  const header = rows
    .find((row) => row.filter(Boolean).length === widest)
    ?.map(tidyName)
    .filter(Boolean);
  if (!header) return new GpError("TRUNCATED_FILE", `${name} is empty. Copy or export it again.`);
  const option =
    options.wktColumn !== undefined
      ? "wktColumn"
      : findColumn(header, "xColumn", options) < 0
        ? "xColumn"
        : "yColumn";
  return new AmbiguityError(
    `${name} has no columns that gp knows as coordinates. Name them with \`xColumn\` and \`yColumn\`, or \`wktColumn\`. It has: ${listNames(header)}.`,
    {
      option,
      prompt: {
        xColumn: "Longitude or x column",
        yColumn: "Latitude or y column",
        wktColumn: "WKT column",
      }[option],
      choices: header,
    },
  );
}

/** The delimiter is the one under which some early row is a header with geometry in it. */
function readTable(text: string, source: Source): Table {
  for (const delimiter of DELIMITERS) {
    const top = Papa.parse<string[]>(text, {
      delimiter,
      newline: "\n",
      preview: MAX_ROWS_ABOVE_HEADER,
    }).data;
    const at = top.findIndex((row) => geometryColumns(row, source.options));
    if (at < 0) continue;
    const { data, errors } = Papa.parse<string[]>(text, { delimiter, newline: "\n" });
    const broken = errors.find(({ type, row = 0 }) => type === "Quotes" && row > at);
    if (broken)
      throw new GpError(
        "CORRUPT_FILE",
        `${source.name}, row ${(broken.row ?? 0) + 1}: a quotation mark is not closed properly. Correct it there.`,
      );
    const header = data[at].map(tidyName);
    const isData = (cells: string[]): boolean =>
      cells.some((cell) => cell.trim() !== "") && cells.map(tidyName).join() !== header.join();
    const rows = data
      .map((cells, i) => ({ number: i + 1, cells }))
      .filter(({ cells }, i) => i > at && isData(cells));
    const long = rows.find(({ cells }) =>
      cells.slice(header.length).some((cell) => cell.trim() !== ""),
    );
    if (long) {
      throw new GpError(
        "CORRUPT_FILE",
        `${source.name}, row ${long.number}: it has more cells than the header. Put quotes around values that hold ${JSON.stringify(delimiter)}.`,
      );
    }
    return {
      delimiter,
      header,
      geometry: geometryColumns(header, source.options) as number[],
      rows,
    };
  }
  throw noColumns(text, source);
}

/** Coordinates show the file's decimal mark best. Failing those, any number does. */
function decimalMark({ delimiter, geometry, rows }: Table, { name, options }: Source): DecimalMark {
  if (options.decimal) return options.decimal;
  const coordinates =
    geometry.length === 2
      ? rows.flatMap(({ cells }) => geometry.map((column) => cells[column] ?? ""))
      : [];
  for (const cells of [coordinates, rows.flatMap((row) => row.cells)]) {
    const marks = new Set(cells.map(markOf));
    if (marks.has("point") !== marks.has("comma")) return marks.has("point") ? "point" : "comma";
  }
  const coordinate = coordinates.find((cell) => markOf(cell) === "either");
  if (coordinate !== undefined && options.crs === undefined)
    return coordinate.includes(",") ? "comma" : "point";
  const unclear = rows
    .flatMap(({ cells }) => cells)
    .find((cell) => markOf(cell) === "either" && (delimiter === ";" || cell.includes(",")));
  if (unclear === undefined) return "point";
  throw new AmbiguityError(
    `${name} has the number ${JSON.stringify(unclear)}, whose mark could be a decimal one or group thousands. Give \`decimal: "point"\` or \`decimal: "comma"\`.`,
    {
      option: "decimal",
      prompt: "Decimal mark",
      choices: ["point", "comma"],
    },
  );
}

function readGeometry(cells: readonly string[], mark: DecimalMark): Geometry | null | undefined {
  if (cells.every(isBlank)) return null;
  if (cells.length === 2) {
    const coordinates = cells.map((cell) => parseCoordinate(cell, mark));
    return coordinates.includes(undefined)
      ? undefined
      : { type: "Point", coordinates: coordinates as number[] };
  }
  try {
    return wktToGeoJSON(cells[0].trim().replace(/^SRID=\d+;/i, ""));
  } catch {
    return undefined;
  }
}

/** Names for the properties. A repeated one is numbered, so that no column is lost. */
function distinctNames(header: readonly string[]): string[] {
  return header.map((name, i) => {
    const earlier = header.slice(0, i).filter((other) => other === name).length;
    return name === "" ? `column_${i + 1}` : earlier > 0 ? `${name}_${earlier + 1}` : name;
  });
}

/** The features are in the table's own coordinates. `crs` is set if its WKT names them. */
function read(source: Source, work: Workplace): VectorData {
  const { path, name, options } = source;
  const text = decodeText(readFileSync(path), name, {
    encoding: options.encoding,
    onWarning: work.warn,
  });
  // Some old programs end a file with Ctrl-Z.
  const table = readTable(text.replace(/\r\n?/g, "\n").replace(/\cZ$/, ""), source);
  const { header, geometry, rows } = table;
  const last = rows.at(-1);
  if (rows.length > 1 && last && TOTAL.test(last.cells.find((cell) => cell.trim())?.trim() ?? "")) {
    work.warn(`${name}, row ${last.number}: it is a row of totals, and is left out.`);
    rows.pop();
  }
  const mark = decimalMark(table, source);
  const columns = distinctNames(header)
    .map((key, column) => ({
      key,
      values: geometry.includes(column)
        ? []
        : typeColumn(
            rows.map(({ cells }) => cells[column] ?? ""),
            mark,
          ),
    }))
    .filter(
      ({ values }, column) =>
        values.length > 0 && (header[column] !== "" || values.some((value) => value !== null)),
    );
  const features = rows.map(({ number, cells }, i) => {
    const given = geometry.map((column) => cells[column] ?? "");
    const shape = readGeometry(given, mark);
    if (shape === undefined) {
      const wanted = given.length === 2 ? "a pair of coordinates" : "WKT";
      throw new GpError(
        "INVALID_GEOMETRY",
        `${name}, row ${number}: ${listNames(given.map((cell) => cell.slice(0, 40)))} is not ${wanted}. Correct it, or leave it blank to skip the row.`,
      );
    }
    return {
      type: "Feature" as const,
      geometry: shape,
      properties: Object.fromEntries(columns.map(({ key, values }) => [key, values[i]])),
    };
  });
  return {
    features,
    crs:
      options.crs ??
      rows.map(({ cells }) => /^\s*SRID=(\d+);/i.exec(cells[geometry[0]] ?? "")?.[1]).find(Boolean),
  };
}

/** ArcGIS saves an ASCII grid as .txt, which is otherwise a table. */
function isTextGrid(path: string): boolean {
  return /^\W*ncols\s+\d/i.test(readStart(path, 64).toString("latin1").replaceAll("\0", ""));
}

export const csv: Format = {
  name: "CSV",
  endings: [".csv"],
  recognises: ({ path, ending }) =>
    /^\.[ct]sv$/.test(ending) || (ending === ".txt" && !isTextGrid(path)),
  layers: (source, work) => [{ kind: "vector", read: () => read(source, work) }],
};
