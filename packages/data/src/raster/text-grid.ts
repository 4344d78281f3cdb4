/** GDAL cannot read a text grid, or a grid's side file, that starts with a byte-order mark. */
import {
  copyFileSync,
  existsSync,
  mkdtempSync,
  readFileSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, join } from "node:path";
import { decodeText } from "@gp/core";
import { readStart, type Source, sidecarsOf } from "../source/source.js";

const TEXT_FILE = /\.(asc|txt|xyz|grd|prj|hdr|wld|tfw|tifw)$/i;

function isMarkedText(path: string): boolean {
  return TEXT_FILE.test(path) && /^(efbbbf|fffe|feff)/.test(readStart(path, 3).toString("hex"));
}

/** The source itself, or a copy of it and its side files in plain UTF-8. */
export function withPlainText<T extends Pick<Source, "path">>(source: T, scratch: string): T {
  const files = [...sidecarsOf(source.path).values()].filter((path) => statSync(path).isFile());
  if (!files.includes(source.path) || !files.some(isMarkedText)) return source;
  const further = [".aux.xml", ".msk", ".vat.dbf", ".vat.cpg"].map(
    (ending) => source.path + ending,
  );
  const folder = mkdtempSync(join(scratch, "plain-"));
  for (const path of [...files, ...further.filter(existsSync)]) {
    const copy = join(folder, basename(path));
    if (isMarkedText(path)) writeFileSync(copy, decodeText(readFileSync(path), path));
    else copyFileSync(path, copy);
  }
  return { ...source, path: join(folder, basename(source.path)) };
}
