import { HttpSource } from "./http.js";
import { type OpenOptions, parseUrl } from "./input.js";
import type { ByteSource } from "./source.js";

/** A folder of files, wherever it is kept. Paths use forward slashes. */
export interface Folder {
  source(path: string): ByteSource;
}

export function folderAtUrl(location: string | URL, options: OpenOptions): Folder {
  const folder = parseUrl(location);
  return {
    source(path) {
      const url = new URL(folder);
      url.pathname = [
        folder.pathname.replace(/\/$/, ""),
        ...path.split("/").map(encodeURIComponent),
      ].join("/");
      return new HttpSource(url, options);
    },
  };
}

export function subfolder(parent: Folder, name: string): Folder {
  return { source: (path) => parent.source(`${name}/${path}`) };
}
