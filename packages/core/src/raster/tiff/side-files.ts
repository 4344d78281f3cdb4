/** A GeoTIFF together with the files beside it that change what it means. */
import { GpError, messageOf } from "../../base/errors.js";
import { hashJson } from "../../base/hash.js";
import type { Folder } from "../../io/folder.js";
import { HttpSource, isMissingFile, isRefusal } from "../../io/http.js";
import {
  type FileInput,
  isUrl,
  type OpenOptions,
  parseUrl,
  readAll,
  toSource,
} from "../../io/input.js";
import type { ByteSource } from "../../io/source.js";
import { type Directory, readDirectories } from "./directory.js";
import { parseSideNotes, readItems, type SideNotes } from "./notes.js";

export interface SideFileOptions extends OpenOptions {
  /** False to ignore `.aux.xml`, `.msk`, world and `.prj` files, which saves two requests over HTTP. */
  sideFiles?: boolean;
}

export interface MaskFile {
  source: ByteSource;
  directory: Directory;
  /** Its band, from 0, that masks each of the raster's. */
  bands: Map<number, number>;
}

/** Enough to tell a side file from whatever a server sends for every path. */
const START_BYTES = 4096;
/** The flag of a mask that all bands share. */
const PER_DATASET = 2;

/** Its `version` and `isCurrent` also cover each side file that has been looked for. */
export class RasterFile implements ByteSource {
  /** Side files that could not be looked for. */
  readonly warnings: string[] = [];
  private readonly sides: ByteSource[] = [];
  /** What each side file adds to the version, by its kind. */
  private readonly versions = new Map<string, () => Promise<unknown>>();

  /** `beside` is given a function that turns the file's name into the side file's. */
  constructor(
    private readonly main: ByteSource,
    private readonly beside?: (rename: (name: string) => string) => ByteSource,
    private readonly options: OpenOptions = {},
  ) {}

  get name(): string {
    return this.main.name;
  }

  /** True if a side file that has been read changes what the TIFF means. */
  get hasSideFiles(): boolean {
    return this.versions.size > 0;
  }

  get size(): number | undefined {
    return this.main.size;
  }

  read(offset: number, length: number, signal?: AbortSignal): Promise<Uint8Array> {
    return this.main.read(offset, length, signal);
  }

  async version(signal?: AbortSignal): Promise<string> {
    const own = await this.main.version(signal);
    const kinds = [...this.versions].sort(([a], [b]) => (a < b ? -1 : 1));
    const sides = await Promise.all(kinds.map(async ([kind, of]) => [kind, await of()]));
    return sides.length === 0 ? own : `${own}+${hashJson(sides)}`;
  }

  async isCurrent(): Promise<boolean> {
    for (const source of [this.main, ...this.sides])
      if ((await source.isCurrent?.()) === false) return false;
    return true;
  }

  async notes(signal?: AbortSignal): Promise<SideNotes | undefined> {
    const found = await this.text(this.adding(".aux.xml"), /<PAMDataset\b/, signal);
    const notes = found && (await parseSideNotes(found.text, found.name));
    // A GIS adds statistics to this file whenever it shows the raster. They change no result.
    if (notes) this.versions.set("notes", async () => notes);
    return notes;
  }

  async mask(signal?: AbortSignal): Promise<MaskFile | undefined> {
    const found = await this.find(this.adding(".msk"), signal);
    if (!found || (isUrl(this.name) && !/^(II|MM)/.test(found.start))) return undefined;
    const { source } = found;
    const [directory] = await readDirectories(source, signal);
    const bands = new Map<number, number>();
    for (const { name = "", text } of await readItems(directory)) {
      const band = Number(/^INTERNAL_MASK_FLAGS_(\d+)$/.exec(name)?.[1]) - 1;
      if (band >= 0) bands.set(band, Number(text) & PER_DATASET ? 0 : band);
    }
    if (bands.size === 0) return undefined;
    this.versions.set("mask", () => source.version());
    return { source, directory, bands };
  }

  /** The six numbers of a `.tfw`, `.tifw` or `.wld` file. */
  async worldFile(signal?: AbortSignal): Promise<number[] | undefined> {
    const type = /\.(\w+)$/.exec(this.name)?.[1].toLowerCase() ?? "tif";
    const endings = [`${type[0]}${type.at(-1)}w`, `${type}w`, "wld"];
    const found = await this.text(replacing(endings), /^\s*[-+\d.]/, signal);
    if (!found) return undefined;
    this.versions.set("world", async () => found.text);
    return found.text.trim().replaceAll(",", ".").split(/\s+/).slice(0, 6).map(Number);
  }

  async prj(signal?: AbortSignal): Promise<string | undefined> {
    const found = await this.text(replacing(["prj"]), /^\s*(\w+\s*\[|\+proj|EPSG)/i, signal);
    if (found) this.versions.set("prj", async () => found.text);
    return found?.text.trim();
  }

  /** Programs that name a file in capitals name its side files either way. */
  private adding(ending: string): Rename[] {
    const endings = /\.[A-Z]+$/.test(this.name) ? [ending, ending.toUpperCase()] : [ending];
    return endings.map((each) => (name) => name + each);
  }

  private async text(
    renames: readonly Rename[],
    expected: RegExp,
    signal?: AbortSignal,
  ): Promise<{ name: string; text: string } | undefined> {
    const found = await this.find(renames, signal);
    if (!found || !expected.test(found.start)) return undefined;
    const { source, bytes } = found;
    const whole =
      bytes.length < START_BYTES ? bytes : await readAll(source, { ...this.options, signal });
    return { name: source.name, text: asText(whole) };
  }

  /** The first of these files that is there. */
  private async find(
    renames: readonly Rename[],
    signal?: AbortSignal,
  ): Promise<{ source: ByteSource; bytes: Uint8Array; start: string } | undefined> {
    const { beside } = this;
    if (!beside) return undefined;
    for (const rename of renames) {
      try {
        const source = beside(rename);
        this.sides.push(source);
        const bytes = await source.read(0, START_BYTES, signal);
        return { source, bytes, start: asText(bytes) };
      } catch (error) {
        signal?.throwIfAborted();
        // Many servers answer 403 for a file that is not there.
        if (isMissingFile(error) || isRefusal(error)) continue;
        if (error instanceof GpError && error.code === "READ_FAILED") throw error;
        this.warnings.push(
          `It is read as if it had no side file, since one could not be looked for: ${messageOf(error)}`,
        );
      }
    }
    return undefined;
  }
}

type Rename = (name: string) => string;

function replacing(endings: readonly string[]): Rename[] {
  return endings
    .flatMap((ending) => [ending, ending.toUpperCase()])
    .map((ending) => (name) => `${name.replace(/\.\w+$/, "")}.${ending}`);
}

/** Only names in these files go beyond ASCII, and a wrong letter in one changes no number. */
function asText(bytes: Uint8Array): string {
  const encoding = bytes[0] === 0xff || bytes[1] === 0 ? "utf-16le" : "utf-8";
  return new TextDecoder(encoding).decode(bytes);
}

/** A URL has side files if it names a TIFF and has no query, which would not be valid for them. */
export function toRasterFile(input: FileInput, options: SideFileOptions): RasterFile {
  if (input instanceof RasterFile) return input;
  const main = toSource(input, options);
  const url = typeof input === "string" || input instanceof URL ? parseUrl(input) : undefined;
  const isPlain = url && !url.search && /^https?:.*\.(tiff?|cog)$/i.test(main.name);
  if (!isPlain || options.sideFiles === false) return new RasterFile(main);
  const beside = (rename: Rename): ByteSource =>
    new HttpSource(new URL(rename(url.origin + url.pathname)), options);
  return new RasterFile(main, beside, options);
}

/** A raster at a URL, or at a path in a folder. */
export function rasterFile(folder: Folder, location: string, options: SideFileOptions): RasterFile {
  if (isUrl(location)) return toRasterFile(location, options);
  const beside = (rename: Rename): ByteSource => folder.source(rename(location));
  return new RasterFile(
    folder.source(location),
    options.sideFiles === false ? undefined : beside,
    options,
  );
}
