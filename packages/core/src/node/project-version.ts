/** Tells when a project's folder, or its external data, has changed. */
import { createHash } from "node:crypto";
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import engine from "../../package.json" with { type: "json" };
import { isSubdivided } from "../analysis/project-data.js";
import type { Datasource } from "../config/schemas.js";
import { folderAtUrl } from "../io/folder.js";
import { HttpSource } from "../io/http.js";
import { isUrl, parseUrl } from "../io/input.js";
import type { ByteSource } from "../io/source.js";
import { versionOfRaster } from "../raster/tiff/geotiff.js";
import { rasterFile } from "../raster/tiff/side-files.js";
import { SUBDIVIDED_METADATA } from "../vector/open.js";
import { FileSource, identityOf, statsOf } from "./file-source.js";
import { loadProject } from "./open.js";

const MS_BETWEEN_EXTERNAL_CHECKS = 60_000;
const QUICKLY = { retries: 0, timeout: 5000 };

interface Known {
  identity: string;
  source: ByteSource;
  version?: Promise<string>;
}

function versionOfExternal(folder: string, datasource: Datasource, url: string): Promise<string> {
  const files = { source: (path: string): ByteSource => new FileSource(join(folder, path)) };
  if (datasource.geo_type === "raster") return versionOfRaster(rasterFile(files, url, QUICKLY));
  if (isSubdivided(datasource))
    return folderAtUrl(url, QUICKLY).source(SUBDIVIDED_METADATA).version();
  return (isUrl(url) ? new HttpSource(parseUrl(url), QUICKLY) : files.source(url)).version();
}

/**
 * Follows a project's content. A file is hashed again only when its size or date changes, and
 * external data is asked for its version once a minute. For adapters.
 *
 * @example
 * const watch = new ProjectWatch("examples/fiji");
 * const hasChanged = (await watch.version()) !== earlier;
 */
export class ProjectWatch {
  readonly #files = new Map<string, Known>();
  readonly #external = new Map<string, string>();
  #checked: { local: string; at: number; urls: Promise<string[]> } | undefined;

  constructor(private readonly folder: string) {}

  /** A file of the project, by its path from the folder. */
  file(path: string): ByteSource | undefined {
    return this.#known(path)?.source;
  }

  /** The same for equal copies of a project, on any machine. */
  async version(): Promise<string> {
    const paths = ["project", "data/dist"].flatMap((folder) => this.#list(folder));
    const local = JSON.stringify(await Promise.all(paths.map((path) => this.#versionOf(path))));
    if (this.#checked?.local !== local)
      this.#checked = { local, at: Date.now(), urls: this.#checkExternal() };
    const checked = this.#checked;
    if (Date.now() - checked.at > MS_BETWEEN_EXTERNAL_CHECKS) {
      checked.at = Date.now();
      void this.#checkExternal();
    }
    const external = (await checked.urls).map((url) => this.#external.get(url));
    const all = JSON.stringify([engine.version, paths, local, external]);
    return createHash("sha256").update(all).digest("hex").slice(0, 32);
  }

  #list(folder: string): string[] {
    if (!existsSync(join(this.folder, folder))) return [];
    return readdirSync(join(this.folder, folder))
      .filter((name) => !name.startsWith("."))
      .sort()
      .map((name) => `${folder}/${name}`);
  }

  #known(path: string): Known | undefined {
    const full = join(this.folder, path);
    const stats = statsOf(full);
    if (!stats?.isFile()) return undefined;
    const identity = identityOf(stats);
    if (this.#files.get(path)?.identity !== identity)
      this.#files.set(path, { identity, source: new FileSource(full) });
    return this.#files.get(path);
  }

  async #versionOf(path: string): Promise<string | undefined> {
    const known = this.#known(path) ?? this.#known(`${path}/${SUBDIVIDED_METADATA}`);
    if (!known) return undefined;
    // A file that cannot be read fails the functions that need it, and no others.
    known.version ??= known.source.version().catch(() => known.identity);
    return known.version;
  }

  /** Data that cannot be reached keeps its last version. */
  async #checkExternal(): Promise<string[]> {
    const project = await loadProject(this.folder).catch(() => undefined);
    const check = async (datasource: Datasource): Promise<string> => {
      const url = datasource.url as string;
      try {
        this.#external.set(url, await versionOfExternal(this.folder, datasource, url));
      } catch {
        // The functions that read it report the cause.
      }
      return url;
    };
    return Promise.all((project?.datasources ?? []).filter(({ url }) => url).map(check));
  }
}
