/** Which bands to import, and what to call each. */
import { GpError } from "@gp/core";
import { AmbiguityError } from "../ambiguity.js";
import type { FoundClass } from "../conversion.js";
import type { ConvertOptions } from "../options.js";
import type { SourceBand } from "./reader.js";

const MAX_ID_LENGTH = 40;

/** An alpha band holds no data of its own, so it is taken only if it is named. */
export function chooseBands(
  name: string,
  bands: readonly SourceBand[],
  given: ConvertOptions["band"],
): SourceBand[] {
  const opaque = bands.filter(({ isAlpha }) => !isAlpha);
  const measured = opaque.length > 0 ? opaque : [...bands];
  if (given === "all" || (given === undefined && measured.length === 1)) return measured;
  const numbers = [...new Set([given ?? []].flat())];
  const unknown = numbers.find((number) => !bands[number - 1]);
  if (numbers.length > 0 && unknown === undefined)
    return numbers.map((number) => bands[number - 1]);
  const count = measured.length;
  const cause =
    unknown === undefined ? `${name} has ${count} bands.` : `${name} has no band ${unknown}.`;
  const several = count > 1 ? ', or take each as a class with `band: "all"`' : "";
  throw new AmbiguityError(`${cause} Choose one with \`band\`, from 1 to ${count}${several}.`, {
    option: "band",
    prompt: `Band (1 to ${count})`,
  });
}

/** For data that is read where it is. */
export function chooseBand(name: string, count: number, given: ConvertOptions["band"]): number {
  if (typeof given === "string" || Array.isArray(given))
    throw new GpError("INVALID_ARGUMENT", `Give one \`band\` for ${name}.`);
  const bands = Array.from({ length: count }, (_, i) => ({ band: i + 1, isAlpha: false }));
  return chooseBands(name, bands, given)[0].band;
}

function idOf(description = ""): string {
  const words = description.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
  return (words.match(/[a-z0-9]+/g) ?? []).join("-").slice(0, MAX_ID_LENGTH);
}

/** Ids follow the bands' descriptions if those tell all the bands apart, and else their numbers. */
export function partOf({ band, description }: SourceBand, all: readonly SourceBand[]): FoundClass {
  const ids = all
    .filter((each) => !each.isAlpha || each.band === band)
    .map((each) => idOf(each.description));
  const areDistinct = new Set(ids).size === ids.length && !ids.includes("");
  return {
    classId: areDistinct ? idOf(description) : `band-${band}`,
    display: description || `Band ${band}`,
  };
}
