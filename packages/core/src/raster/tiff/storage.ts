/** How a GeoTIFF stores its bands, and what it calls them. */
import type { Directory } from "./directory.js";
import type { Image } from "./image.js";
import { type BandNotes, readItems } from "./notes.js";

export interface Storage {
  /** Such as `"int16"` or `"float32"`. */
  type: string;
  bands: readonly BandNotes[];
  /** True if a copy of any one band, without the side files, means the same. */
  isPlain: boolean;
  hasSideFiles: boolean;
  /** GDAL's notes, in XML's escapes, and red, green and blue from 0 to 255 for each value. */
  readLabels(): Promise<{ items: Awaited<ReturnType<typeof readItems>>; palette: number[][] }>;
}

export function describeStorage(
  directory: Directory,
  { kind, bits }: Image,
  bands: readonly BandNotes[],
  about: Pick<Storage, "isPlain" | "hasSideFiles">,
): Storage {
  const readLabels: Storage["readLabels"] = async () => {
    const shades = await directory.numbers("colorMap");
    const count = Math.floor(shades.length / 3);
    // Some writers use only the low byte of each shade.
    const shift = shades.some((shade) => shade > 255) ? 8 : 0;
    const palette = Array.from({ length: count }, (_, value) =>
      [0, 1, 2].map((part) => shades[part * count + value] >> shift),
    );
    return { items: await readItems(directory), palette };
  };
  return { type: `${kind}${bits}`, bands, ...about, readLabels };
}
