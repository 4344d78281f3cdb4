/** @module \@gp/react/pdf */
import { buffer } from "node:stream/consumers";
import { GpError, type ReportData } from "@gp/core";
import { describeReport } from "../content/report.js";
import { baseTranslations } from "../i18n/all.js";
import { entriesFor, isRightToLeft, localeOf } from "../i18n/codes.js";
import { instanceOf, type Strings } from "../i18n/instance.js";
import { Fonts } from "./fonts.js";
import { Pages } from "./pages.js";
import { drawReport } from "./report.js";
import { Typesetter } from "./text.js";

export interface PdfOptions {
  /** Default `"EN"`. */
  language?: string;
  /** The project's own strings, by language code. They win over the library's. */
  translations?: Readonly<Record<string, Strings>>;
  /** The tag by which numbers are written. Default: the language. */
  numberLocale?: string;
  /** Font files, as paths or bytes, for scripts besides Latin, Greek, Cyrillic, Arabic, Devanagari and Simplified Chinese. */
  fonts?: readonly (string | Uint8Array)[];
  /** Default `"A4"`. */
  paper?: "A4" | "letter";
  /** Shown under the title. Default: now. */
  date?: Date;
  /** Told of a language with no translations, and of letters that no font has. */
  onWarning?(message: string): void;
}

/**
 * A report as a PDF, with selectable text. It runs under Node, and needs no browser. Several reports
 * are compared side by side.
 *
 * @example
 * await writeFileAtomic("report.pdf", await renderPdf([await projectReport(project, network)]));
 */
export async function renderPdf(
  reports: readonly (ReportData & { title?: string })[],
  options: PdfOptions = {},
): Promise<Uint8Array> {
  if (reports.length === 0)
    throw new GpError("INVALID_ARGUMENT", "There is no report to write. Give at least one.");
  const {
    language: wanted = "EN",
    translations = {},
    paper = "A4",
    date = new Date(),
    onWarning,
  } = options;
  const isEnglish = /^en\b/i.test(wanted);
  const layers = isEnglish
    ? []
    : [baseTranslations, translations].flatMap((table) => entriesFor(table, wanted) as Strings[]);
  const language = isEnglish || layers.length > 0 ? wanted : "en";
  if (language !== wanted)
    onWarning?.(
      `There are no translations for ${JSON.stringify(wanted)}, so the report is in English.`,
    );
  const translator = instanceOf(language, [...entriesFor(translations, "en"), ...layers]);
  const content = describeReport(reports, translator, localeOf(options.numberLocale ?? language));

  const { default: PDFDocument } = await import("pdfkit");
  const document = new PDFDocument({
    size: paper,
    margin: 0,
    bufferPages: true,
    pdfVersion: "1.7",
    lang: localeOf(language),
    displayTitle: true,
    info: { Title: content.title, Creator: "gp", CreationDate: date },
  });
  const fonts = new Fonts(document, options.fonts ?? []);
  const isMirrored = isRightToLeft(language);
  const pages = new Pages(document, new Typesetter(document, fonts, isMirrored), isMirrored);
  drawReport(
    pages,
    content,
    translator.t,
    date.toLocaleDateString(localeOf(language), { dateStyle: "long" }),
  );
  const lacking = fonts.warning();
  if (lacking) onWarning?.(lacking);
  document.end();
  return buffer(document);
}
