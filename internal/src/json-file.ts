import { existsSync, readFileSync } from "node:fs";
import { decodeText } from "@gp/core";
import { applyEdits, type JSONPath, modify, parse } from "jsonc-parser";

/** A project file. Edits keep its comments, its layout and its unknown keys. */
export class JsonFile<Content> {
  private readonly original: string;
  text: string;

  /** `empty` stands for a file that is missing or has nothing in it. */
  constructor(
    readonly path: string,
    private readonly empty: string,
  ) {
    this.original = (existsSync(path) && decodeText(readFileSync(path), path)) || empty;
    this.text = this.original;
  }

  get content(): Content {
    return parse(this.text, [], { allowTrailingComma: true }) ?? parse(this.empty);
  }

  get hasChanged(): boolean {
    return this.text !== this.original;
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
}

/** One that holds a list. */
export class ListFile<Item> extends JsonFile<Item[]> {
  constructor(path: string) {
    super(path, "[]\n");
  }

  get items(): Item[] {
    return this.content;
  }

  /** Sets the fields of an item that differ. */
  update(index: number, fields: Record<string, unknown>): void {
    const item = this.items[index] as Record<string, unknown>;
    for (const [key, value] of Object.entries(fields)) {
      if (JSON.stringify(item[key]) !== JSON.stringify(value)) this.set([index, key], value);
    }
  }
}
