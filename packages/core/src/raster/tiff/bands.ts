/** What a TIFF's raw samples mean: which are missing, and how the rest are scaled. */
import type { BandMeaning, Meanings } from "../interpret.js";
import { markersOf, type Precision } from "../missing-cells.js";
import type { Image } from "./image.js";
import type { BandNotes, Notes } from "./notes.js";

function roundToHalf(value: number): number {
  const step = 2 ** (Math.max(-14, Math.floor(Math.log2(Math.abs(value)))) - 10);
  return Number.isFinite(value) ? Math.round(value / step) * step : value;
}

function differs(value: number, other: number = value): boolean {
  return Math.abs(value - other) > 1e-9 * Math.abs(value);
}

/** A side file's notes override the TIFF's own, but for a scale and offset, as in GDAL. */
export function combineNotes(
  own: Notes,
  side: Notes | undefined,
  { bandCount }: Image,
): Notes & { bands: BandNotes[]; hasTwoScales: boolean } {
  const together = side?.missingTogether ?? own.missingTogether;
  let hasTwoScales = false;
  const bands = Array.from({ length: bandCount }, (_, band): BandNotes => {
    const [inside, beside] = [own.bands[band], side?.bands[band]];
    const isScaled = (inside?.scale ?? inside?.offset) !== undefined;
    const { scale = 1, offset = 0 } = (isScaled ? inside : beside) ?? {};
    hasTwoScales ||= differs(scale, beside?.scale) || differs(offset, beside?.offset);
    return { ...inside, ...beside, scale, offset };
  });
  return {
    bands,
    hasTwoScales,
    missingTogether: together?.length === bandCount ? together : undefined,
  };
}

/** `extra` is a nodata that the user adds. */
export function meaningsOf(
  image: Image,
  { bands, missingTogether }: ReturnType<typeof combineNotes>,
  masks: readonly BandMeaning["mask"][],
  extra: number | undefined,
): Meanings {
  const { kind, bits, bandCount } = image;
  const precision: Precision = kind !== "float" ? "exact" : bits === 64 ? "float64" : "float32";
  const stored = (value: number | undefined): number | undefined =>
    value && kind === "float" && bits === 16 ? roundToHalf(value) : value;
  const alpha = bandCount > 1 ? bands.findLastIndex(({ isAlpha }) => isAlpha) : -1;
  return {
    bands: bands.map(({ noData, scale = 1, offset = 0 }, band) => ({
      markers: markersOf([stored(noData), stored(extra)], precision),
      precision,
      isUnmarked: bandCount === 1 && noData === undefined && extra === undefined && !masks[band],
      scale,
      offset,
      mask: masks[band],
    })),
    alpha: alpha < 0 ? undefined : alpha,
    missingTogether: missingTogether?.map((value) =>
      precision === "float32" ? Math.fround(value) : value,
    ),
  };
}
