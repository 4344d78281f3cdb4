/** What the files beside a raster call its bands and values: GDAL's `.aux.xml` and ArcGIS's `.vat.dbf`. */
import { existsSync, readFileSync } from "node:fs";
import { decodeText, GpError } from "@gp/core";
import { elementsAt, parseXml, textAt, type XmlElement } from "@gp/core/internal";
import { type ClassTable, flagTable, listedTable } from "./class-names.js";
import type { RasterJob } from "./job.js";

const TEXT_FIELD = "2";
const DBF_RECORD = 32;
const DELETED = 0x2a;

function firstThere(stems: readonly string[], ending: string): string | undefined {
  return stems.flatMap((stem) => [stem + ending, stem + ending.toUpperCase()]).find(existsSync);
}

/** The bands of the raster's `.aux.xml`, by their number. */
export async function notedBands(
  path: string,
  { options, work }: RasterJob,
): Promise<Map<number, XmlElement>> {
  const file = firstThere([path], ".aux.xml");
  const bytes = file ? readFileSync(file) : Buffer.alloc(0);
  const isUtf8 = !bytes.toString().includes("\ufffd");
  // A name that cannot be decoded must not stop measurements, which need none, from being imported.
  const text =
    isUtf8 || options.type === "categorical" || bytes.subarray(0, 4).includes(0)
      ? decodeText(bytes, file ?? "", {
          encoding: isUtf8 ? undefined : options.encoding,
          onWarning: work.warn,
        })
      : bytes.toString("latin1");
  const root = text.includes("<PAMDataset") ? await parseXml(text, file as string) : undefined;
  return new Map(
    elementsAt(root, "PAMRasterBand").map((band) => [Number(band.attributes.band), band]),
  );
}

/** A band of a `.aux.xml` or of a `.vrt`, which describe theirs alike. */
export function tablesOfBand(band: XmlElement | undefined): ClassTable[] {
  const attributeTables = elementsAt(band, "GDALRasterAttributeTable").map((table) => ({
    columns: elementsAt(table, "FieldDefn").map((field) => ({
      name: textAt(field, "Name") ?? "",
      isText: textAt(field, "Type") === TEXT_FIELD,
      usage: Number(textAt(field, "Usage")),
    })),
    rows: elementsAt(table, "Row").map((row) => elementsAt(row, "F").map(({ text }) => text)),
    first: Number(table.attributes.Row0Min ?? 0),
    size: Number(table.attributes.BinSize ?? 1),
  }));
  const item = (key: string): string | undefined =>
    elementsAt(band, "Metadata/MDI").find(({ attributes }) => attributes.key === key)?.text;
  return [
    ...attributeTables,
    ...listedTable(
      elementsAt(band, "CategoryNames/Category").map(({ text }) => text),
      elementsAt(band, "ColorTable/Entry").map(({ attributes: { c1, c2, c3 } }) =>
        [c1, c2, c3].map(Number),
      ),
    ),
    ...flagTable(item("flag_values"), item("flag_meanings")),
  ];
}

/** Each byte of the text is one character. */
function readDbf(bytes: Buffer, name: string): ClassTable {
  const [count, start, length] =
    bytes.length < DBF_RECORD
      ? [1, Infinity, 1]
      : [bytes.readUInt32LE(4), bytes.readUInt16LE(8), bytes.readUInt16LE(10)];
  if (start + count * length > bytes.length || length === 0) {
    throw new GpError(
      "TRUNCATED_FILE",
      `${name} is cut short or damaged. Copy it again, or delete it to import the values without their names.`,
    );
  }
  const fields: { name: string; isText: boolean; from: number; to: number }[] = [];
  for (let at = DBF_RECORD; at + DBF_RECORD <= start && bytes[at] !== 0x0d; at += DBF_RECORD) {
    const from = fields.at(-1)?.to ?? 1;
    const title = bytes.toString("latin1", at, at + 11).split("\0")[0];
    fields.push({
      name: title.trim(),
      isText: bytes[at + 11] === 0x43,
      from,
      to: from + bytes[at + 16],
    });
  }
  const rows = Array.from({ length: count }, (_, i) =>
    bytes.subarray(start + i * length, start + (i + 1) * length),
  )
    .filter((record) => record[0] !== DELETED)
    .map((record) =>
      fields.map(({ from, to }) => record.toString("latin1", from, to).replace(/^ +|[ \0]+$/g, "")),
    );
  return { columns: fields.map(({ name: title, isText }) => ({ name: title, isText })), rows };
}

export function valueAttributeTable(path: string, { options, work }: RasterJob): ClassTable[] {
  const file = firstThere([path, path.replace(/\.\w+$/, "")], ".vat.dbf");
  if (!file) return [];
  const table = readDbf(readFileSync(file), file);
  const codePage = firstThere([file.slice(0, -".dbf".length)], ".cpg");
  const encoding =
    options.encoding ?? (codePage && decodeText(readFileSync(codePage), codePage).trim());
  // The leading spaces keep the text from being taken for a byte-order mark.
  const joined = Buffer.from(
    `  ${table.rows
      .flat()
      .map((cell) => cell.replaceAll("\0", ""))
      .join("\0")}`,
    "latin1",
  );
  const cells = decodeText(joined, `The text in ${file}`, {
    encoding: encoding || undefined,
    onWarning: work.warn,
  })
    .slice(2)
    .split("\0");
  const width = table.columns.length;
  return [{ ...table, rows: table.rows.map((_, i) => cells.slice(i * width, (i + 1) * width)) }];
}
