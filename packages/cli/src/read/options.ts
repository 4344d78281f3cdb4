import { GpError, type Progress } from "@gp/core";

/** What settles how a file is read. Each is a flag of the same name. */
export interface ReadOptions {
  layer?: string;
  /** Replaces the file's coordinate system. */
  crs?: string;
  encoding?: string;
  /** Undefined asks, if the axes look swapped. */
  swapAxes?: boolean;
  /** For CSV: the names of the columns that hold the geometry, and the decimal mark. */
  xColumn?: string;
  yColumn?: string;
  wktColumn?: string;
  decimal?: "point" | "comma";
}

/** Those options alone, out of a wider set. */
export function readOptionsOf({
  layer,
  crs,
  encoding,
  swapAxes,
  xColumn,
  yColumn,
  wktColumn,
  decimal,
}: ReadOptions): ReadOptions {
  return { layer, crs, encoding, swapAxes, xColumn, yColumn, wktColumn, decimal };
}

/** What a reader has to work with. */
export interface Workplace {
  /** A folder for temporary files. */
  scratch: string;
  /** The planning area, against which swapped axes can be seen. */
  projectBox?: readonly number[];
  warn(message: string): void;
  report(progress: Progress): void;
}

/** What to ask at a terminal, and the option that takes the answer. */
export interface Question {
  option: string;
  prompt: string;
  /** Absent for free text, and `"yes/no"` for a flag. */
  choices?: readonly string[] | "yes/no";
}

/** The input can be read in more than one way. The message names the flag that settles it. */
export class Ambiguity extends GpError {
  constructor(
    message: string,
    readonly question: Question,
  ) {
    super("AMBIGUOUS_INPUT", message);
  }
}

export function askForCrs(cause: string): Ambiguity {
  return new Ambiguity(
    `${cause} Give its coordinate system with --crs, such as --crs EPSG:32760, or EPSG:4326 for degrees.`,
    {
      option: "crs",
      prompt: "Coordinate system (such as EPSG:4326)",
    },
  );
}

const MAX_NAMES_SHOWN = 20;

export function listNames(names: readonly string[]): string {
  const shown = names
    .slice(0, MAX_NAMES_SHOWN)
    .map((name) => JSON.stringify(name))
    .join(", ");
  return names.length > MAX_NAMES_SHOWN ? `${shown}, …` : shown || "none";
}

/** The one name that is spelt so, or else the one that differs only in case or accent encoding. */
export function matchName(wanted: string, names: readonly string[]): string | undefined {
  const plain = (name: string): string => name.normalize("NFC").trim().toLowerCase();
  const alike = names.filter((name) => plain(name) === plain(wanted));
  return names.includes(wanted) ? wanted : alike.length === 1 ? alike[0] : undefined;
}

/** The chosen layer, or the only one. */
export function chooseLayer(
  file: string,
  layers: readonly string[],
  chosen: string | undefined,
): string {
  const layer =
    chosen === undefined && layers.length === 1 ? layers[0] : matchName(chosen ?? "", layers);
  if (layer !== undefined) return layer;
  if (layers.length === 0)
    throw new GpError(
      "UNSUPPORTED_FORMAT",
      `${file} holds no spatial data that gp can read. Check that it is the right file.`,
    );
  const cause =
    chosen === undefined
      ? `${file} has ${layers.length} layers.`
      : `${file} has no layer ${JSON.stringify(chosen)}.`;
  throw new Ambiguity(`${cause} Choose one with --layer: ${listNames(layers)}.`, {
    option: "layer",
    prompt: "Layer",
    choices: layers,
  });
}
