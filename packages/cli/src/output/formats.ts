/** What gp analyze can write. */
import { extname } from "node:path";
import { GpError, type Project, type ReportData } from "@gp/core";
import { type Report, resultRows, toCsv } from "@gp/core/present";
import { encodeWorkbook } from "@gp/data";
import { readStrings } from "@gp/i18n-poeditor";
import { translationFiles } from "../client/translations.js";
import { printWarnings } from "./status.js";
import { formatTable } from "./table.js";

/** For a format that `isReport`, it has all that a report shows. */
export type Analysed = Report & Partial<ReportData>;

export interface OutputFlags {
  project: string;
  format?: string;
  out?: string;
  language?: string;
  font?: string[];
  paper?: "A4" | "letter";
}

interface Format {
  endings: string[];
  isReport?: boolean;
  isBinary?: boolean;
  write(
    reports: Analysed[],
    project: Project,
    flags: OutputFlags,
  ): string | Promise<string | Uint8Array>;
}

export const FORMATS: Record<string, Format> = {
  table: { endings: ["", ".txt", ".text", ".log", ".out"], write: formatTable },
  json: {
    endings: [".json"],
    write(reports) {
      const analyses = reports.map(({ analysis }) => analysis);
      return `${JSON.stringify(analyses.length === 1 ? analyses[0] : analyses, null, 2)}\n`;
    },
  },
  csv: {
    endings: [".csv"],
    write: (reports, { metricGroups }) => toCsv(resultRows(reports, metricGroups)),
  },
  html: {
    endings: [".html", ".htm"],
    isReport: true,
    write: async (reports, _, flags) =>
      (await import("./html.js")).formatHtml(reports as ReportData[], flags),
  },
  pdf: {
    endings: [".pdf"],
    isReport: true,
    isBinary: true,
    write: async (reports, _, { project, language, font, paper }) =>
      (await import("@gp/react/pdf")).renderPdf(reports as ReportData[], {
        ...{ language, paper, fonts: font },
        translations: Object.fromEntries(
          translationFiles(project).map(([code, path]) => [code, readStrings(path)]),
        ),
        onWarning: (message) => printWarnings([message]),
      }),
  },
  xlsx: {
    endings: [".xlsx"],
    isBinary: true,
    write: (reports, { metricGroups }) => encodeWorkbook(reports, metricGroups),
  },
};

export function formatOf({ format: name, out }: OutputFlags): Format {
  const ending = extname(out ?? "").toLowerCase();
  const format = name
    ? FORMATS[name]
    : Object.values(FORMATS).find(({ endings }) => endings.includes(ending));
  if (!format)
    throw new GpError(
      "UNSUPPORTED_FORMAT",
      `gp cannot write ${ending} files. End --out in .pdf, .html, .xlsx, .csv, .json or .txt, or give --format.`,
    );
  if (format.isBinary && out === undefined && process.stdout.isTTY)
    throw new GpError(
      "INVALID_ARGUMENT",
      `A terminal cannot show that. Give --out report${format.endings[0]}.`,
    );
  return format;
}
