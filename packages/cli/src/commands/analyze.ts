import { basename } from "node:path";
import { GpError, type Project, projectReport, type SketchInput } from "@gp/core";
import { readSketch as readSketchAt, writeFileAtomic } from "@gp/core/node";
import type { Report } from "@gp/core/present";
import { type ReadOptions, readSketchFile } from "@gp/data";
import { type Command, Option } from "commander";
import { isUrl } from "gp-internal/files";
import { type Analysed, FORMATS, formatOf, type OutputFlags } from "../output/formats.js";
import { printWarnings, withProgress } from "../output/status.js";
import {
  addReadOptions,
  collect,
  openProject,
  type ProjectFlags,
  projectOption,
} from "./options.js";
import { interruptible, settle } from "./prompts.js";

interface AnalyzeFlags extends ProjectFlags, ReadOptions, OutputFlags {
  geography?: string;
  metric?: string[];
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
      formatOf(flags).isReport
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

async function analyze(files: string[], flags: AnalyzeFlags): Promise<void> {
  const format = formatOf(flags);
  const project = await openProject(flags);
  const reports: Report[] = [];
  for (const file of files) reports.push(await analyzeFile(project, file, flags));
  const warnings = reports.flatMap(({ analysis }) => analysis.warnings);
  printWarnings([...new Set([...project.warnings, ...warnings])]);
  const content = await format.write(withDistinctTitles(reports, files), project, flags);
  if (flags.out === undefined) return void process.stdout.write(content);
  // Excel reads a CSV file as UTF-8 only if it starts with a byte-order mark.
  await writeFileAtomic(flags.out, format === FORMATS.csv ? `\ufeff${content}` : content);
  if (format === FORMATS.html) process.stderr.write(`Open ${flags.out} in a browser.\n`);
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
    .option("--language <code>", "the language of an HTML or PDF report (default: EN)")
    .option(
      "--font <file>",
      "PDF: a font for a script that gp's own lack; can be repeated",
      collect,
    )
    .addOption(new Option("--paper <size>", "PDF: default A4").choices(["A4", "letter"]))
    .option("--out <file>", "write to this file, not to standard output");
  addReadOptions(command)
    .addHelpText(
      "after",
      "\nExample:\n  gp analyze network.json alternative.json --project examples/fiji",
    )
    .action(analyze);
}
