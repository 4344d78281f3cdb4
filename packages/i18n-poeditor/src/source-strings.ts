/** The strings that a project's code and configuration ask to have translated. */
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { decodeText } from "@gp/core";
import { loadProject } from "@gp/core/node";

export interface Found {
  key: string;
  /** Absent if the key is the text. */
  text?: string;
  namespace?: string;
  file: string;
}

/** What the extractor gives: the key, and the options of the call. */
interface Entry extends Record<string, unknown> {
  key: string;
  namespace?: string;
}

const CODE = /(?<!\.(d|test|spec|stories))\.[cm]?[jt]sx?$/;

function codeFiles(project: string, folder: string): string[] {
  const entries = existsSync(join(project, folder))
    ? readdirSync(join(project, folder), { withFileTypes: true })
    : [];
  return entries
    .filter(({ name }) => name !== "node_modules" && !name.startsWith("."))
    .flatMap((entry) => {
      const path = `${folder}/${entry.name}`;
      return entry.isDirectory() ? codeFiles(project, path) : CODE.test(path) ? path : [];
    })
    .sort();
}

function variantsOf(entry: Entry, file: string): Found[] {
  const { namespace, context, count, ordinal } = entry;
  const textAt = (name: string): string | undefined =>
    (typeof entry[name] === "string" && entry[name]) || undefined;
  const key = typeof context === "string" && context ? `${entry.key}_${context}` : entry.key;
  const text = textAt("defaultValue") ?? (key === entry.key ? undefined : entry.key);
  if (count === undefined) return [{ key, text, namespace, file }];
  const suffixes = ordinal
    ? ["one", "two", "few", "other"].map((form) => `_ordinal_${form}`)
    : ["_one", "_other"];
  return [...suffixes, ...(textAt("defaultValue_zero") ? ["_zero"] : [])].map((suffix) => ({
    key: key + suffix,
    text: textAt(`defaultValue${suffix}`) ?? text ?? entry.key,
    namespace,
    file,
  }));
}

export async function stringsInCode(project: string): Promise<Found[]> {
  const { JavascriptLexer, JsxLexer } = await import("i18next-parser");
  return codeFiles(project, "src").flatMap((file) => {
    // In a .ts file, angle brackets are not tags.
    const lexer = /\.[cm]?ts$/.test(file)
      ? new JavascriptLexer()
      : new JsxLexer({ transSupportBasicHtmlNodes: true });
    const code = decodeText(readFileSync(join(project, file)), file).replace(/\r\n?/g, "\n");
    const entries: Entry[] = lexer.extract(code, file.replace(/\.[cm]?js$/, ".jsx"));
    return entries.filter(({ key }) => key).flatMap((entry) => variantsOf(entry, file));
  });
}

/** The names that reports show. */
export async function stringsInConfiguration(folder: string): Promise<Found[]> {
  if (!existsSync(join(folder, "project/datasources.json"))) return [];
  const { basic, geographies, metricGroups, objectives, datasources } = await loadProject(folder);
  const names = [
    [basic.planningAreaName, basic.protection?.defaultLevel, basic.protection?.levels],
    geographies.map(({ display }) => display),
    metricGroups.map(({ metricId, display, unit, classes }) => [
      display ?? metricId,
      unit,
      classes.map((one) => one.display),
    ]),
    objectives.map(({ shortDesc, countsToward }) => [shortDesc, Object.keys(countsToward)]),
    datasources.map(({ metadata }) => metadata?.name),
  ];
  return names
    .flat(3)
    .flatMap((key) => (typeof key === "string" && key.trim() ? { key, file: "project" } : []));
}
