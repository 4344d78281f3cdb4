import { GpError } from "@gp/core";
import { listNames, matchName } from "gp-internal/words";

/** What to ask a person, and the option that takes the answer. */
export interface Question {
  option: string;
  prompt: string;
  /** Absent for free text, and `"yes/no"` for true or false. */
  choices?: readonly string[] | "yes/no";
}

/**
 * The input can be read in more than one way. Call again with the option that `question` names.
 *
 * @example
 * if (error instanceof AmbiguityError) showChoices(error.question.prompt, error.question.choices);
 */
export class AmbiguityError extends GpError {
  constructor(
    message: string,
    readonly question: Question,
  ) {
    super("AMBIGUOUS_INPUT", message);
  }
}

export function askForCrs(cause: string): AmbiguityError {
  return new AmbiguityError(
    `${cause} Give its coordinate system with \`crs\`, such as \`crs: "EPSG:32760"\`, or EPSG:4326 for degrees.`,
    {
      option: "crs",
      prompt: "Coordinate system (such as EPSG:4326)",
    },
  );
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
  throw new AmbiguityError(`${cause} Choose one with \`layer\`: ${listNames(layers)}.`, {
    option: "layer",
    prompt: "Layer",
    choices: layers,
  });
}
