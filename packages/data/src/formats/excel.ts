/** A workbook. Each sheet is a table, read as a CSV file is. */
import { readFileSync } from "node:fs";
import type { CellObject, WorkBook, WorkSheet } from "@e965/xlsx";
import { GpError } from "@gp/core";
import { messageOf } from "@gp/core/internal";
import { isUrl } from "gp-internal/files";
import { listNames, matchName } from "gp-internal/words";
import { MAX_VECTOR_BYTES, type Source, tooLarge, type Workplace } from "../source/source.js";
import { dataRows, findHeader, noHeader } from "../tables/table.js";
import type { Cell } from "../tables/values.js";
import type { Format, VectorData, VectorLayer } from "./format.js";

type Library = typeof import("@e965/xlsx");

const ENDINGS = [".xlsx", ".xlsm", ".xlsb", ".xls", ".ods"];
const SECONDS_IN_A_DAY = 86_400;

const twoDigits = (value: number): string => `${value < 10 ? "0" : ""}${value}`;

/** A spreadsheet takes an angle typed as 178:30:15 for a time, so the hours do not wrap. */
function asTime(days: number): string {
  const thousandths = Math.round(Math.abs(days) * SECONDS_IN_A_DAY * 1000);
  const parts = [
    Math.floor(thousandths / 3_600_000),
    Math.floor(thousandths / 60_000) % 60,
    (thousandths % 60_000) / 1000,
  ];
  return `${days < 0 ? "-" : ""}${parts.map(twoDigits).join(":")}`;
}

/** The value as it is stored, however few decimals are shown, unless its format is part of its meaning. */
function cellOf(cell: CellObject | undefined, { SSF }: Library, date1904: boolean): Cell {
  if (cell?.v === undefined || cell.t === "z") return "";
  if (cell.t === "e") return "#N/A";
  if (typeof cell.v !== "number")
    return cell.t === "b" ? String(cell.v).toUpperCase() : String(cell.v);
  const format = String(cell.z ?? "General");
  if (format === "General") return cell.v;
  const sections = format.split(";");
  const section = sections[cell.v < 0 && sections.length > 1 ? 1 : 0];
  const literals = [...section.matchAll(/"([^"]*)"|\\(.)/g)]
    .map(([, run, one]) => run ?? one)
    .join("")
    .trim();
  if (SSF.is_date(format)) {
    const codes = section.replace(/"[^"]*"|\\.|\[[^hms\]][^\]]*\]/gi, "");
    if (!/[dy]|mmm/i.test(codes)) return `${asTime(cell.v)}${/[NSEW]$/.exec(literals)?.[0] ?? ""}`;
    const { y, m, d } = SSF.parse_date_code(cell.v, { date1904 }) ?? {};
    const time = cell.v % 1 === 0 ? "" : `T${asTime(cell.v % 1)}`;
    return y === undefined ? cell.v : `${y}-${twoDigits(m)}-${twoDigits(d)}${time}`;
  }
  // Codes such as 007, and angles such as 173015 shown as 17°30'15".
  if ((/^00+$/.test(format) && Number.isInteger(cell.v)) || /[°º].*[0#]/.test(section))
    return SSF.format(format, cell.v);
  const side = /^[°º ]*([SW])$/.exec(literals)?.[1];
  return side ? `${Math.abs(cell.v)} ${side}` : cell.v;
}

function gridOf(sheet: WorkSheet, library: Library, date1904: boolean): Cell[][] {
  const data: (CellObject[] | undefined)[] = sheet["!data"] ?? [];
  const grid = Array.from(data, (row = []) =>
    Array.from(row, (cell) => cellOf(cell, library, date1904)),
  );
  // A cell merged down several rows holds for each of them.
  for (const { s: first, e: last } of sheet["!merges"] ?? [])
    for (const row of grid.slice(first.r + 1, last.r + 1).filter(({ length }) => length > 0)) {
      while (row.length < first.c) row.push("");
      row[first.c] = grid[first.r][first.c] ?? "";
    }
  return grid;
}

async function openWorkbook(
  { path, name, bytes: size }: Source,
  library: Library,
  work: Workplace,
): Promise<WorkBook> {
  const limit = Math.min(MAX_VECTOR_BYTES, work.limits?.unpackedBytes ?? Infinity);
  if (size > limit) throw tooLarge(name, size, limit);
  const bytes = readFileSync(path);
  const { unzipSync } = await import("fflate");
  let unpacked = 0;
  try {
    const addUp = ({ originalSize }: { originalSize: number }): boolean => {
      unpacked += originalSize;
      return false;
    };
    if (bytes.toString("latin1", 0, 2) === "PK") unzipSync(bytes, { filter: addUp });
    if (unpacked <= limit)
      // Without WTF, a damaged sheet would be left out in silence.
      return library.read(bytes, {
        dense: true,
        cellNF: true,
        cellText: false,
        sheetStubs: true,
        raw: true,
        WTF: true,
      });
  } catch (cause) {
    const remedy = /password|encrypt/i.test(messageOf(cause))
      ? "Save it without a password"
      : "Open it in a spreadsheet, and save it again";
    throw new GpError(
      "CORRUPT_FILE",
      `${name} cannot be read as a workbook (${messageOf(cause).slice(0, 80)}). ${remedy}.`,
      { cause },
    );
  }
  throw new GpError(
    "LIMIT_EXCEEDED",
    `${name} unpacks to over ${Math.ceil(limit / 2 ** 20)} MB. Save the sheet as CSV.`,
  );
}

/** A script writes formulas with no results, which only a spreadsheet works out. */
function checkFormulas(sheet: WorkSheet, name: string): void {
  const data: (CellObject[] | undefined)[] = sheet["!data"] ?? [];
  const row = data.findIndex((cells) =>
    cells?.some((cell) => cell?.f && (cell.v === undefined || cell.t === "z")),
  );
  if (row >= 0)
    throw new GpError(
      "CORRUPT_FILE",
      `${name}, row ${row + 1}: a formula has no stored result. Open the workbook in a spreadsheet, and save it again.`,
    );
}

async function layers(source: Source, work: Workplace): Promise<VectorLayer[]> {
  const library = await import("@e965/xlsx");
  const { SheetNames, Sheets, Workbook } = await openWorkbook(source, library, work);
  const { options } = source;
  const chosen = options.layer === undefined ? undefined : matchName(options.layer, SheetNames);
  const sheets = SheetNames.filter(
    (name, i) => (chosen ? name === chosen : !Workbook?.Sheets?.[i]?.Hidden) && Sheets[name],
  )
    .map((name) => ({
      name,
      grid: gridOf(Sheets[name], library, Boolean(Workbook?.WBProps?.date1904)),
    }))
    .filter(
      ({ name, grid }) => name === chosen || grid.some((row) => row.some((cell) => cell !== "")),
    )
    .map((sheet) => ({ ...sheet, header: findHeader(sheet.grid, options) }));
  const placed = sheets.filter(({ header }) => header);
  const others = sheets.filter(({ header }) => !header).map(({ name }) => name);
  return (placed.length > 0 ? placed : sheets).map(({ name: sheet, grid, header }) => ({
    kind: "vector",
    name: sheet,
    async read(): Promise<VectorData> {
      const name = `${source.name}, sheet ${JSON.stringify(sheet)}`;
      if (!header) throw noHeader(grid, name, options);
      checkFormulas(Sheets[sheet], name);
      if (others.length > 0)
        work.warn(
          `${source.name}: sheets with no columns that gp knows as coordinates are left out: ${listNames(others)}.`,
        );
      const table = { header, rows: dataRows(grid, header, name, work.warn), mayBeEuropean: false };
      return (await import("../tables/features.js")).featuresOf(table, { ...source, name }, work);
    },
  }));
}

export const excel: Format = {
  name: "Excel",
  // In an archive, a workbook beside spatial data is more often its description.
  endings: [],
  recognises: ({ path, ending }) => ENDINGS.includes(ending) && !isUrl(path),
  layers,
};
