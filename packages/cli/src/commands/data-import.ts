import { parse } from "node:path";
import { GpError } from "@gp/core";
import {
  type CallOptions,
  type FoundClass,
  type ImportOptions,
  type ImportResult,
  importData,
  reimportData,
} from "@gp/data";
import { type Command, InvalidArgumentError, Option } from "commander";
import { countOf, listNames } from "gp-internal/words";
import { withFlags } from "../output/flags.js";
import { printError, printWarnings, say, withProgress } from "../output/status.js";
import { oneLine } from "../output/text.js";
import {
  addReadOptions,
  collect,
  openProject,
  type ProjectFlags,
  projectOption,
  toNumber,
} from "./options.js";
import { ask, canPrompt, confirm, interruptible, settle } from "./prompts.js";

type ImportFlags = Omit<ImportOptions, "id"> & ProjectFlags & { id?: string };

const EXTRA_FORMATS: NonNullable<ImportOptions["format"]> = ["fgb", "json", "subdivided"];

/** A list flag can be repeated, or hold several values between commas. */
function collectList(text: string, earlier: string[] = []): string[] {
  return [
    ...earlier,
    ...text
      .split(",")
      .map((item) => item.trim())
      .filter(Boolean),
  ];
}

function collectFormats(text: string, earlier?: typeof EXTRA_FORMATS): typeof EXTRA_FORMATS {
  const formats = collectList(text.replaceAll("geojson", "json"), earlier) as typeof EXTRA_FORMATS;
  if (formats.every((format) => EXTRA_FORMATS.includes(format))) return formats;
  throw new InvalidArgumentError(`Use ${EXTRA_FORMATS.join(", ")}.`);
}

function collectSelections(text: string, earlier: object = {}): object {
  const [, axis, value] = /^([^=]+)=(.+)$/s.exec(text) ?? [];
  if (!axis) throw new InvalidArgumentError("Give AXIS=VALUE, such as time=2020-02-01.");
  if (Object.hasOwn(earlier, axis.trim()))
    throw new InvalidArgumentError("Select on an axis once; a range is A..B.");
  return { ...earlier, [axis.trim()]: value.trim() };
}

function toBands(text: string): ImportOptions["band"] {
  if (text === "all") return text;
  const bands = text
    .split(",")
    .map(toNumber((band) => Number.isInteger(band) && band > 0, "Bands count from 1."));
  return bands.length === 1 ? bands[0] : bands;
}

/** Runs one import, with progress and questions, and prints what it did. `pause` makes way for a prompt. */
export async function runImport<Options extends object>(
  options: Options,
  run: (options: Options & CallOptions, pause: () => void) => Promise<ImportResult>,
): Promise<void> {
  const { notes } = await settle(options, async (settled) => {
    const warnings: string[] = [];
    const onWarning = (message: string): void => void warnings.push(message);
    const result = await interruptible((signal) =>
      withProgress((onProgress, clear) =>
        run({ ...settled, signal, onProgress, onWarning }, () => {
          clear();
          printWarnings(warnings.splice(0));
        }),
      ),
    );
    printWarnings(warnings);
    return result;
  });
  say(withFlags(notes.join(" ")));
}

/** An id made from a file's or a layer's name. */
export function idFrom(name: string): string {
  return parse(name.split("?")[0])
    .name.normalize("NFC")
    .replace(/[^\p{L}\p{N}_]+/gu, "-")
    .slice(0, 60)
    .replace(/^-|-$/g, "");
}

async function importFile(
  files: string[],
  { project, id: givenId, ...flags }: ImportFlags,
  command: Command,
): Promise<void> {
  const suggestion = idFrom(files[0]);
  if (givenId === undefined && !canPrompt())
    command.error(`give the datasource an id, such as --id ${suggestion || "reefs"}`);
  const id = givenId?.normalize("NFC") ?? (await ask("Datasource id", suggestion));
  let hint = "";
  const offer = async (classes: FoundClass[]): Promise<boolean> => {
    const what =
      classes.length > 0
        ? `its ${countOf(classes.length, "class", "classes")} (${listNames(classes.map(({ classId, display }) => display ?? classId))})`
        : "it";
    if (canPrompt()) return confirm(`Add a metric group that measures ${what}?`, true);
    hint = ` To add a metric group that measures ${what}, run this again with --replace --metric-group.`;
    return false;
  };
  const isMeasured =
    flags.replace &&
    (await openProject({ project }).catch(() => undefined))?.metricGroups.some((group) =>
      [group, ...group.classes].some(({ datasourceId }) => datasourceId === id),
    );
  const isSettled = flags.metricGroup !== undefined || isMeasured || flags.geography;
  await runImport({ ...flags, id }, (options, pause) => {
    const afterPause = (classes: FoundClass[]): Promise<boolean> => {
      pause();
      return offer(classes);
    };
    return importData(
      project,
      files,
      isSettled ? options : { ...options, metricGroup: afterPause },
    );
  });
  process.stderr.write(`${oneLine(`Next, gp precalc stores its totals.${hint}`)}\n`);
}

async function reimport(ids: string[], flags: ProjectFlags): Promise<void> {
  const project = await openProject(flags);
  const datasources =
    ids.length > 0
      ? ids.map((id) => project.getDatasourceById(id))
      : project.datasources.filter(({ src, url }) => src && !url);
  let failures = 0;
  for (const datasource of datasources) {
    try {
      await runImport({}, (options) =>
        reimportData(flags.project, datasource.datasourceId, options),
      );
    } catch (error) {
      // One missing source should not hold up the others.
      if (!(error instanceof GpError) || datasources.length === 1) throw error;
      printError(`${datasource.datasourceId}: ${error.message}`);
      failures++;
    }
  }
  if (failures > 0)
    throw new GpError(
      "READ_FAILED",
      `${failures} of ${datasources.length} datasources could not be imported, and are unchanged.`,
    );
  if (datasources.length === 0)
    process.stdout.write("No datasource has a src file to import again.\n");
}

export function addDataImport(program: Command): void {
  const command = program
    .command("data:import")
    .alias("import:data")
    .description("turn a vector or raster file into a datasource, or register the URL of one")
    .argument(
      "<file...>",
      "a vector file, table, raster or NetCDF file; a zip, folder or list of them; or a URL",
    )
    .addOption(projectOption())
    .option("--id <id>", "the datasource's id")
    .option("--replace", "replace a datasource that has this id")
    .option(
      "--metric-group [id]",
      "add a metric group for the data's classes (default id: the datasource's)",
    )
    .option("--no-metric-group", "do not offer to")
    .option("--geography", "also add the polygons as a geography")
    .option("--as-is", "take indexed FlatGeobuf or a GeoTIFF without converting it")
    .optionsGroup("Vector:")
    .option(
      "--class-key <property>",
      "a property whose values are classes, or a column of a raster's attribute table; can be repeated",
      collect,
    )
    .option(
      "--keep <properties>",
      "the properties to keep besides class keys, between commas (default: all)",
      collectList,
    )
    .option("--format <formats>", "also write json or subdivided", collectFormats)
    .optionsGroup("Raster:")
    .option(
      "--band <n>",
      "the band, from 1; or several between commas, or all, as the classes of one group",
      toBands,
    )
    .option(
      "--nodata <value>",
      "a value that is missing, besides the file's own nodata",
      toNumber(Number.isFinite, "Give a number; NaN is always missing."),
    )
    .addOption(
      new Option("--type <type>", "what the values are (default: quantitative)").choices([
        "quantitative",
        "categorical",
      ]),
    )
    .option(
      "--select <axis=value>",
      "NetCDF, Zarr: a value of an axis, or a range A..B; can be repeated",
      collectSelections,
    )
    .addOption(
      new Option("--reduce <how>", "NetCDF, Zarr: fold the axes that are left").choices([
        "mean",
        "min",
        "max",
        "sum",
      ]),
    )
    .addOption(
      new Option("--resample <how>", "put a grid that gp cannot place on a regular one").choices([
        "nearest",
        "bilinear",
        "average",
      ]),
    );
  addReadOptions(command)
    .addHelpText(
      "after",
      "\nExample:\n  gp data:import habitats.zip --id habitats --class-key class --metric-group",
    )
    .action(importFile);

  program
    .command("data:reimport")
    .alias("reimport:data")
    .description("import datasources again from their sources, with the same options")
    .argument("[id...]", "default: all that have a source file")
    .addOption(projectOption())
    .action(reimport);
}
