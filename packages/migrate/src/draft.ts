/** A project's files, with the changes that are not yet written. */
import { isUtf8 } from "node:buffer";
import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { GpError } from "@gp/core";
import { messageOf } from "@gp/core/internal";

export interface Change {
  /** From the project's folder, with forward slashes. */
  file: string;
  /** What was done to it. */
  steps: string[];
}

/** Something that is left for a person. */
export interface Note {
  file: string;
  /** Counted from 1, in the file as it is after the move. */
  line: number;
  message: string;
}

/** What tools make or fetch. */
const NOT_SOURCE =
  /(^|\/)(node_modules|\.git|\.story-cache)$|^(\.gp|\.build(-web)?|cdk\.out|dist|vendor|storybook-static|data\/(src|dist))$/;

export const lineAt = (text: string, offset: number): number =>
  text.slice(0, offset).split("\n").length;

export class Draft {
  readonly notes: Note[] = [];
  readonly #changed = new Map<string, { content: string | Uint8Array; steps: Set<string> }>();
  /** Files in an older encoding. Read byte for byte, they keep all that is not edited. */
  readonly #bytewise = new Set<string>();

  constructor(readonly folder: string) {}

  get changes(): Change[] {
    return [...this.#changed]
      .map(([file, { steps }]) => ({ file, steps: [...steps] }))
      .sort((a, b) => (a.file < b.file ? -1 : 1));
  }

  /** The files under a folder, in order. Links are not followed. */
  list(under = ""): string[] {
    if (!fs.existsSync(join(this.folder, under))) return [];
    return fs
      .readdirSync(join(this.folder, under), { withFileTypes: true })
      .flatMap((item) => {
        const path = under ? `${under}/${item.name}` : item.name;
        if (NOT_SOURCE.test(path)) return [];
        return item.isDirectory() ? this.list(path) : item.isFile() ? [path] : [];
      })
      .sort();
  }

  read(file: string): string | undefined {
    const { content } = this.#changed.get(file) ?? {};
    if (typeof content === "string") return content;
    if (!fs.existsSync(join(this.folder, file))) return undefined;
    const bytes = fs.readFileSync(join(this.folder, file));
    if (!isUtf8(bytes)) this.#bytewise.add(file);
    return bytes.toString(this.#encodingOf(file));
  }

  write(file: string, content: string | Uint8Array, ...steps: string[]): void {
    if (typeof content === "string" && content === this.read(file)) return;
    const earlier = this.#changed.get(file)?.steps ?? [];
    this.#changed.set(file, { content, steps: new Set([...earlier, ...steps]) });
  }

  /** `near` is text on the line that is meant. */
  note(file: string, near: string | number, message: string): void {
    const text = this.read(file) ?? "";
    const line = typeof near === "number" ? near : lineAt(text, Math.max(0, text.indexOf(near)));
    this.notes.push({ file, line, message });
  }

  /** Every file is staged before any is replaced, so a failure to write changes nothing. */
  save(): void {
    const staged: string[] = [];
    try {
      for (const [file, { content }] of this.#changed) {
        const path = join(this.folder, file);
        const mode = fs.statSync(path, { throwIfNoEntry: false })?.mode;
        fs.mkdirSync(dirname(path), { recursive: true });
        fs.writeFileSync(`${path}.gp-new`, content, { encoding: this.#encodingOf(file), mode });
        staged.push(path);
      }
      for (const path of staged) fs.renameSync(`${path}.gp-new`, path);
    } catch (cause) {
      for (const path of staged) fs.rmSync(`${path}.gp-new`, { force: true });
      throw new GpError(
        "WRITE_FAILED",
        `Could not write in ${this.folder}: ${messageOf(cause)}. Check that you may write there.`,
        { cause },
      );
    }
  }

  #encodingOf(file: string): BufferEncoding {
    return this.#bytewise.has(file) ? "latin1" : "utf8";
  }
}
