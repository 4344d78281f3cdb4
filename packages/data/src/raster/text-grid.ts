/** GDAL cannot read a text grid, or a grid's side file, that starts with a byte-order mark. */
import { copyFileSync, mkdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { decodeText } from "@gp/core";
import { readStart, type Source, sidecarsOf } from "../source/source.js";

const TEXT_FILE = /\.(asc|txt|xyz|grd|prj|hdr|wld|tfw|tifw)$/i;

function isMarkedText(path: string): boolean {
  return TEXT_FILE.test(path) && /^(efbbbf|fffe|feff)/.test(readStart(path, 3).toString("hex"));
}

/** The source itself, or a copy of it and its side files in plain UTF-8. */
export function withPlainText(source: Source, scratch: string): Source {
  const files = [...sidecarsOf(source.path).values()].filter((path) => statSync(path).isFile());
  if (!files.includes(source.path) || !files.some(isMarkedText)) return source;
  const folder = join(scratch, "plain");
  mkdirSync(folder);
  for (const path of files) {
    const copy = join(folder, basename(path));
    if (isMarkedText(path)) writeFileSync(copy, decodeText(readFileSync(path), path));
    else copyFileSync(path, copy);
  }
  return { ...source, path: join(folder, basename(source.path)) };
}
