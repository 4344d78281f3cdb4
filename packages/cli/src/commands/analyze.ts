import { basename } from "node:path";
import { GpError, type Project, projectReport, type ReportData, type SketchInput } from "@gp/core";
import { readSketch as readSketchAt, writeFileAtomic } from "@gp/core/node";
import type { Report } from "@gp/core/present";
import { type ReadOptions, readSketchFile } from "@gp/data";
import { type Command, Option } from "commander";
import { isUrl } from "gp-internal/files";
import { formatCsv } from "../output/csv.js";
import { printWarnings, withProgress } from "../output/status.js";
import { formatTable } from "../output/table.js";
import {
  addReadOptions,
  collect,
  openProject,
  type ProjectFlags,
  projectOption,
} from "./options.js";
import { interruptible, settle } from "./prompts.js";

const FORMATS = {
  table: formatTable,
  json: (reports: readonly Report[]): string => {
    const analyses = reports.map(({ analysis }) => analysis);
    return `${JSON.stringify(analyses.length === 1 ? analyses[0] : analyses, null, 2)}\n`;
  },
  csv: formatCsv,
  html: async (
    reports: readonly Analysed[],
    _project: Project,
    flags: AnalyzeFlags,
  ): Promise<string> =>
    (await import("../output/html.js")).formatHtml(reports as (Report & ReportData)[], flags),
};

type Format = "table" | "json" | "csv" | "html";

/** For HTML it has all that a report shows. */
type Analysed = Report & Partial<ReportData>;

interface AnalyzeFlags extends ProjectFlags, ReadOptions {
  geography?: string;
  metric?: string[];
  format?: Format;
  out?: string;
  language?: string;
}

function formatOf({ format, out }: AnalyzeFlags): Format {
  const extension = out?.split(".").pop()?.toLowerCase();
  return format ?? (["json", "csv", "html"] as const).find((name) => name === extension) ?? "table";
}

function readSketch(file: string, options: ReadOptions, project: Project): Promise<SketchInput> {
  const onWarning = (message: string): void => printWarnings([message]);
  if (isUrl(file)) return readSketchAt(file, options);
  return interruptible((signal) =>
    withProgress((onProgress) =>
      readSketchFile(file, { ...options, near: project.basic.bbox, signal, onProgress, onWarning }),
    ),
  );
}

async function analyzeFile(project: Project, file: string, flags: AnalyzeFlags): Promise<Analysed> {
  const sketch = await settle(flags, (options) => readSketch(file, options, project));
  try {
    const options = { geographyId: flags.geography, metricIds: flags.metric };
    const found = await withProgress(async (onProgress) =>
      formatOf(flags) === "html"
        ? projectReport(project, sketch, { ...options, onProgress })
        : { analysis: await project.analyze(sketch, { ...options, onProgress }) },
    );
    return { ...found, title: found.analysis.sketch.name ?? basename(file).replace(/\.\w+$/, "") };
  } catch (error) {
    if (!(error instanceof GpError && error.code === "INVALID_GEOMETRY")) throw error;
    throw new GpError(error.code, `Analysing ${file}: ${error.message}`, { cause: error });
  }
}

/** Versions of one plan often share a name, and are then told apart by their files. */
function withDistinctTitles(reports: readonly Report[], files: readonly string[]): Report[] {
  return reports.map((report, i) => {
    const twins = files.filter((_, other) => reports[other].title === report.title);
    const namesDiffer = new Set(twins.map((file) => basename(file))).size === twins.length;
    return twins.length === 1
      ? report
      : { ...report, title: namesDiffer ? basename(files[i]) : files[i] };
  });
}

async function writeReport(path: string, text: string, format: Format): Promise<void> {
  // Excel reads a CSV file as UTF-8 only if it starts with a byte-order mark.
  await writeFileAtomic(path, format === "csv" ? `\ufeff${text}` : text);
  if (format === "html") process.stderr.write(`Open ${path} in a browser.\n`);
}

async function analyze(files: string[], flags: AnalyzeFlags): Promise<void> {
  const project = await openProject(flags);
  const reports: Report[] = [];
  for (const file of files) reports.push(await analyzeFile(project, file, flags));
  printWarnings([...project.warnings, ...reports.flatMap(({ analysis }) => analysis.warnings)]);
  const format = formatOf(flags);
  const text = await FORMATS[format](withDistinctTitles(reports, files), project, flags);
  if (flags.out === undefined) process.stdout.write(text);
  else await writeReport(flags.out, text, format);
}

export function addAnalyze(program: Command): void {
  const command = program
    .command("analyze")
    .description(
      "measure sketches and judge the objectives; several sketches are compared side by side",
    )
    .argument("<sketch...>", "sketches or collections, in any vector format that data:import reads")
    .addOption(projectOption())
    .option(
      "--geography <id>",
      "the geography to clip to (default: the project's default boundary)",
    )
    .option("--metric <id>", "measure only this metric group; can be repeated", collect)
    .addOption(
      new Option("--format <format>", "default: by the ending of --out, or table").choices(
        Object.keys(FORMATS),
      ),
    )
    .option("--language <code>", "the language of an HTML report (default: EN)")
    .option("--out <file>", "write to this file, not to standard output");
  addReadOptions(command)
    .addHelpText(
      "after",
      "\nExample:\n  gp analyze network.json alternative.json --project examples/fiji",
    )
    .action(analyze);
}
