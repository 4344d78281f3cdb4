import { existsSync, readFileSync } from "node:fs";
import { decodeText } from "@gp/core";
import { applyEdits, type JSONPath, modify, parse } from "jsonc-parser";

/** A project file that holds a list. Edits keep its comments, its layout and its unknown keys. */
export class ListFile<Item> {
  private readonly original: string;
  text: string;

  constructor(readonly path: string) {
    this.original = existsSync(path) ? decodeText(readFileSync(path), path) : "";
    this.text = this.original || "[]\n";
  }

  get items(): Item[] {
    return parse(this.text, [], { allowTrailingComma: true }) ?? [];
  }

  get hasChanged(): boolean {
    return this.text !== (this.original || "[]\n");
  }

  /** An index of -1 appends, and an undefined value removes. */
  set(path: JSONPath, value: unknown): void {
    const indent = /^[ \t]+/m.exec(this.text)?.[0] ?? "  ";
    const formattingOptions = {
      insertSpaces: !indent.startsWith("\t"),
      tabSize: indent.length,
      eol: this.text.includes("\r\n") ? "\r\n" : "\n",
    };
    this.text = applyEdits(this.text, modify(this.text, path, value, { formattingOptions }));
  }

  /** Sets the fields of an item that differ. */
  update(index: number, fields: Record<string, unknown>): void {
    const item = this.items[index] as Record<string, unknown>;
    for (const [key, value] of Object.entries(fields)) {
      if (JSON.stringify(item[key]) !== JSON.stringify(value)) this.set([index, key], value);
    }
  }
}
