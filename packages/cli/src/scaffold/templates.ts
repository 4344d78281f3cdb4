/** The files that a command writes, from `templates/`. */
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join, sep } from "node:path";
import { fileURLToPath } from "node:url";

/** By path from the project's folder, with forward slashes. */
export type Files = Map<string, string | Uint8Array>;

export interface Blanks {
  /** An identifier in camelCase. It takes the place of `myTitle`, and with a capital of `MyTitle`. */
  title?: string;
  /** Each takes the place of `"$NAME"`, as a quoted string. */
  texts?: Record<string, string>;
  /** Each takes the place of the line with the comment `$NAME`. */
  lines?: Record<string, string[]>;
}

/** A path within this package. */
export const ownPath = (path: string): string =>
  fileURLToPath(new URL(`../${path}`, import.meta.url));

export const capitalised = (name: string): string => name[0].toUpperCase() + name.slice(1);

export function pathsUnder(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((path) => statSync(join(folder, path)).isFile())
    .map((path) => path.replaceAll(sep, "/"))
    .sort();
}

export function filesUnder(folder: string): Files {
  return new Map(pathsUnder(folder).map((path) => [path, readFileSync(join(folder, path))]));
}

/** Names that npm or an editor would act on are kept with an underscore. */
const HIDDEN: Record<string, string> = {
  _gitignore: ".gitignore",
  _storybook: ".storybook",
  _vscode: ".vscode",
  "_tsconfig.json": "tsconfig.json",
};

export function template(name: string, { title = "", texts = {}, lines = {} }: Blanks = {}): Files {
  // One pass, so that nothing in a user's text is taken for a blank.
  const fill = (text: string): string =>
    text.replace(
      /^( *)(?:\/\/|\{\/\*) \$([A-Z]+).*\n|"\$([A-Z_]+)"|([mM])yTitle/gm,
      (_, indent, list, quoted, initial) => {
        if (list) return lines[list].map((line) => `${indent}${line}\n`).join("");
        return quoted
          ? JSON.stringify(texts[quoted])
          : initial === "m"
            ? title
            : capitalised(title);
      },
    );
  return new Map(
    [...filesUnder(ownPath(`templates/${name}`))].map(([path, content]) => [
      fill(path.replace(/^_[^/]+/, (hidden) => HIDDEN[hidden])),
      fill(String(content)),
    ]),
  );
}

export const jsonText = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;
