/** Edits of JSON files, which keep their comments and layout. */
import { GpError } from "@gp/core";
import {
  applyEdits,
  findNodeAtLocation,
  type JSONPath,
  modify,
  type ParseError,
  parse,
  parseTree,
} from "jsonc-parser";
import { type Draft, lineAt } from "./draft.js";

const BOM = /^\ufeff/;

/** Undefined if there is no such file. */
export function readJson<T>(draft: Draft, file: string): T | undefined {
  const text = draft.read(file)?.replace(BOM, "");
  if (text === undefined) return undefined;
  const errors: ParseError[] = [];
  const value = parse(text, errors, { allowTrailingComma: true });
  if (errors.length === 0) return value;
  throw new GpError(
    "INVALID_CONFIG",
    `${file}, line ${lineAt(text, errors[0].offset)}, is not JSON, so nothing was changed. Correct it.`,
  );
}

/** Takes out the lines of a key that has them to itself. `modify` would take its neighbour's comments too. */
function withoutLines(text: string, path: JSONPath): string | undefined {
  const root = parseTree(text);
  const { offset = 0, length = 0 } = (root && findNodeAtLocation(root, path))?.parent ?? {};
  const before = /\n[ \t]*$/.exec(text.slice(0, offset));
  const after = /^[ \t]*(\/\*.*?\*\/)?[ \t]*,[ \t]*(\/\*.*\*\/|\/\/.*)?[ \t]*\r?\n/.exec(
    text.slice(offset + length),
  );
  if (!before || !after) return undefined;
  return text.slice(0, before.index + 1) + text.slice(offset + length + after[0].length);
}

/** Adds a key on lines of its own, above the first that sorts after it. `modify` would move a comment. */
function withLines(text: string, path: JSONPath, json: string, eol: string): string | undefined {
  const root = parseTree(text);
  const key = String(path.at(-1));
  const siblings = (root && findNodeAtLocation(root, path.slice(0, -1)))?.children ?? [];
  const keys: string[] = siblings.map(({ children }) => children?.[0].value);
  const next = siblings[keys.findLastIndex((other) => other.localeCompare(key, "en") < 0) + 1];
  const margin = next && /\n([ \t]*)$/.exec(text.slice(0, next.offset))?.[1];
  if (margin === undefined || keys.includes(key)) return undefined;
  const lines = `${JSON.stringify(key)}: ${json},\n`.replaceAll("\n", eol + margin);
  return text.slice(0, next.offset) + lines + text.slice(next.offset);
}

/** Sets values, or with `undefined` removes them. */
export function editJson(
  draft: Draft,
  file: string,
  values: Iterable<[JSONPath, unknown]>,
  step: string,
): void {
  const whole = draft.read(file) ?? "";
  let text = whole.replace(BOM, "");
  const indent = /^[ \t]+(?=")/m.exec(text)?.[0] ?? "  ";
  const eol = text.includes("\r\n") ? "\r\n" : "\n";
  const formattingOptions = { insertSpaces: indent[0] === " ", tabSize: indent.length, eol };
  for (const [path, value] of values) {
    const edited =
      value === undefined
        ? withoutLines(text, path)
        : withLines(text, path, JSON.stringify(value, null, indent), eol);
    text = edited ?? applyEdits(text, modify(text, path, value, { formattingOptions }));
  }
  draft.write(file, (BOM.exec(whole)?.[0] ?? "") + text, step);
}
