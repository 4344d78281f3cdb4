/** A table in a text file, with a point or a WKT geometry on each row. */
import { readFileSync } from "node:fs";
import { decodeText, GpError } from "@gp/core";
import { isUrl } from "gp-internal/files";
import { readStart, type Source, type Workplace } from "../source/source.js";
import type { Table } from "../tables/features.js";
import { dataRows, findHeader, MAX_ROWS_ABOVE_HEADER, noHeader } from "../tables/table.js";
import type { Format, VectorData } from "./format.js";

/** The last stands for any run of spaces. */
const DELIMITERS = [",", ";", "\t", "|", " "];

/** The delimiter is the one under which some early row is a header with geometry in it. */
async function readTable(text: string, { name, options }: Source, work: Workplace): Promise<Table> {
  const { default: Papa } = await import("papaparse");
  const parse = (delimiter: string, preview = 0): Papa.ParseResult<string[]> => {
    const spaced = (): string =>
      text.replace(/"[^"]*"|[ \t]+/g, (run) => (run[0] === '"' ? run : " ")).replace(/^ | $/gm, "");
    return Papa.parse<string[]>(delimiter === " " ? spaced() : text, {
      delimiter,
      newline: "\n",
      preview,
    });
  };
  const tops: string[][][] = [];
  const found = DELIMITERS.flatMap((delimiter) => {
    // Any title could pass for a header when it is cut at its spaces.
    const isLikely =
      delimiter !== " " || !/[,;\t|]/.test(text.trimEnd().slice(-200).split("\n").at(-1) ?? "");
    const top = isLikely ? parse(delimiter, MAX_ROWS_ABOVE_HEADER + 20).data : [];
    if (delimiter !== " ") tops.push(top);
    const header = findHeader(top, options);
    return header ? { delimiter, header } : [];
  });
  // Under the wrong delimiter, a whole line such as "lat;lon" reads as the heading of one column.
  const best = found.find(({ header }) => header.names.length > 1) ?? found[0];
  if (!best) {
    const widthOf = (top: string[][]): number =>
      top.findLast((row) => row.some(Boolean))?.length ?? 0;
    const headedWidth = (top: string[][]): number =>
      top.filter(({ length }) => length === widthOf(top)).length > top.length / 2
        ? widthOf(top)
        : 0;
    throw noHeader(
      tops.reduce((most, top) => (headedWidth(top) > headedWidth(most) ? top : most)),
      name,
      options,
    );
  }
  const { delimiter, header } = best;
  const { data, errors } = parse(delimiter);
  const broken = errors.find(({ type, row = 0 }) => type === "Quotes" && row > header.at);
  if (broken)
    throw new GpError(
      "CORRUPT_FILE",
      `${name}, row ${(broken.row ?? 0) + 1}: a quotation mark is not closed properly. Correct it there.`,
    );
  const rows = dataRows(data, header, name, work.warn);
  const long = rows.find(({ cells }) =>
    cells.slice(header.names.length).some((cell) => String(cell).trim() !== ""),
  );
  if (long)
    throw new GpError(
      "CORRUPT_FILE",
      `${name}, row ${long.number}: it has more cells than the header. Put quotes around values that hold ${JSON.stringify(delimiter)}.`,
    );
  return { header, rows, mayBeEuropean: delimiter === ";" };
}

async function read(source: Source, work: Workplace): Promise<VectorData> {
  const { path, name, options } = source;
  const text = decodeText(readFileSync(path), name, {
    encoding: options.encoding,
    onWarning: work.warn,
  });
  // Some old programs end a file with Ctrl-Z.
  const table = await readTable(text.replace(/\r\n?/g, "\n").replace(/\cZ$/, ""), source, work);
  return (await import("../tables/features.js")).featuresOf(table, source, work);
}

/** ArcGIS saves an ASCII grid as .txt, which is otherwise a table. */
function isTextGrid(path: string): boolean {
  return /^\W*ncols\s+\d/i.test(readStart(path, 64).toString("latin1").replaceAll("\0", ""));
}

export const csv: Format = {
  name: "CSV",
  endings: [".csv"],
  recognises: ({ path, ending }) =>
    !isUrl(path) && (/^\.[ct]svp?$/.test(ending) || (ending === ".txt" && !isTextGrid(path))),
  layers: (source, work) => [{ kind: "vector", read: () => read(source, work) }],
};
