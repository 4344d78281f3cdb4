/** Lists the datasets in folders and archives, and in the archives that those hold. */
import { readdirSync, statSync } from "node:fs";
import { basename, dirname, join, parse, relative, sep } from "node:path";
import { getOrCreate } from "@gp/core/internal";
import { FORMATS } from "../formats/index.js";
import { isArchive, type Unpacker } from "./archive.js";
import { endingOf } from "./source.js";

export interface Found {
  path: string;
  /** Its path from the top, through any archives, with forward slashes. */
  label: string;
  /** The label of the inner archive that holds it. */
  archive?: string;
}

/** Files that count as data only where there is nothing likelier. */
const POSSIBLE_DATASET = /^(?!~\$).*\.(json|jsonl|ndjson|tsv|txt|xyz|xls[xmb]?|ods)$|^hdr\.adf$/i;
/** As Spark, Arrow and DuckDB name the files of one table. */
const PARQUET_PART = /(^|[\\/])(part[-.]|data_)\d[^\\/]*\.parquet$/;
const TABLE = /\.(csv|tsv|txt|json|xls\w?|ods)$/i;

export const isFolder = (path: string): boolean => statSync(path).isDirectory();
export const isTable = ({ path }: Found): boolean => TABLE.test(path);
export const isDatasetFolder = (path: string): boolean =>
  FORMATS.some((format) => format.ownsFolder?.(path));

const isLikely = ({ path }: Found): boolean =>
  endingOf(path) === ".kmz" ||
  FORMATS.some(({ endings }) => endings.includes(endingOf(path))) ||
  isFolder(path);

function pathsUnder(folder: string): string[] {
  if (isDatasetFolder(folder)) return [folder];
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.name.startsWith(".")) return [];
    return entry.isDirectory() ? pathsUnder(path) : [path];
  });
}

export function filesUnder(folder: string, archive?: string): Found[] {
  return pathsUnder(folder)
    .sort()
    .map((path) => {
      const label = [archive ?? "", ...relative(folder, path).split(sep)].filter(Boolean).join("/");
      return { path, label, archive };
    });
}

export function datasetsAmong(files: readonly Found[]): Found[] {
  const likely = files.filter(isLikely);
  return likely.length > 0
    ? likely
    : files.filter(({ path }) => POSSIBLE_DATASET.test(basename(path)));
}

/** The files, with each archive replaced by what it holds. They lie in `depth` archives already. */
export async function withArchivesOpened(
  files: readonly Found[],
  name: string,
  depth: number,
  unpacker: Unpacker,
): Promise<Found[]> {
  const isPacked = ({ path }: Found): boolean => isArchive(path) && !isFolder(path);
  const [packed, loose] = [files.filter(isPacked), files.filter((file) => !isPacked(file))];
  if (packed.length === 0) return loose;
  const folders = await unpacker.unpack(
    packed.map(({ path, label }) => ({ path, name: `${label} in ${name}`, file: path })),
    depth + 1,
  );
  const inner = folders.flatMap((folder, i) => filesUnder(folder, packed[i].label));
  // People unzip a file where it is, and later zip the two together.
  const sizes = new Map(loose.map(({ path }) => [basename(path), statSync(path).size]));
  const isNew = ({ path }: Found): boolean => sizes.get(basename(path)) !== statSync(path).size;
  return [...loose, ...(await withArchivesOpened(inner, name, depth + 1, unpacker)).filter(isNew)];
}

/** Parts are numbered or lettered. Archives that differ by a year are editions. */
function groupKey({ path, label, archive }: Found): string {
  if (PARQUET_PART.test(label)) return `${dirname(label)}/`;
  if (archive === undefined) return label;
  const years = basename(archive).match(/(19|20)\d\d\d*/g);
  return JSON.stringify([dirname(archive), years, basename(path).toLowerCase()]);
}

/**
 * Each dataset under the name that `layer` gives it. Files of one name in sibling archives are the
 * parts of one dataset, which is how large downloads are split.
 */
export function nameDatasets(datasets: readonly Found[]): Map<string, Found[]> {
  const byKey = new Map<string, Found[]>();
  for (const dataset of datasets) getOrCreate(byKey, groupKey(dataset), () => []).push(dataset);
  const groups = [...byKey.values()].flatMap((group) =>
    PARQUET_PART.test(group[0].label) ||
    new Set(group.map(({ archive }) => archive)).size === group.length
      ? [group]
      : group.map((dataset) => [dataset]),
  );
  const stems = groups.map(([{ label }]) => parse(label).name);
  const isUnique = new Set(stems).size === stems.length;
  const fullName = (group: Found[]): string =>
    group.length > 1 ? `${group[0].label} and the like` : group[0].label;
  return new Map(groups.map((group, i) => [isUnique ? stems[i] : fullName(group), group]));
}
