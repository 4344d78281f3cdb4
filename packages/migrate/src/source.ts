/** A file of code as a syntax tree, with edits that leave the rest of its text alone. */
import { type ParserPlugin, parse } from "@babel/parser";
import type { Node, Program, StringLiteral } from "@babel/types";
import { type Draft, lineAt } from "./draft.js";

type Span = Pick<Node, "start" | "end">;

/** A module's path in the code, and the import, export or call that holds it. */
export interface Reference {
  literal: StringLiteral;
  holder: Node;
}

export class Source {
  readonly program: Program;
  /** Each node's parent, in the order of a walk from the top. */
  readonly parents = new Map<Node, Node>();
  readonly #edits: { start: number; end: number; text: string; step: string }[] = [];
  readonly #notes: { offset: number; message: string }[] = [];

  /** Throws a SyntaxError if the text cannot be read. */
  constructor(
    readonly file: string,
    readonly text: string,
  ) {
    const plugins: ParserPlugin[] = ["decorators-legacy", "deprecatedImportAssert"];
    if (/ts$|tsx$/.test(file)) plugins.push("typescript");
    if (!file.endsWith("ts")) plugins.push("jsx");
    const options = { errorRecovery: true, attachComment: false, plugins };
    this.program = parse(text, { ...options, sourceType: "module" }).program as Program;
    for (const waiting: Node[] = [this.program]; waiting.length > 0; ) {
      const parent = waiting.pop() as Node;
      for (const child of Object.values(parent).flat()) {
        if (typeof child?.type !== "string") continue;
        this.parents.set(child, parent);
        waiting.push(child);
      }
    }
  }

  all<T extends Node["type"]>(type: T): Extract<Node, { type: T }>[] {
    return [...this.parents.keys()].filter((node) => node.type === type) as never;
  }

  textOf({ start, end }: Span): string {
    return this.text.slice(start as number, end as number);
  }

  get references(): Reference[] {
    return this.all("StringLiteral").flatMap((literal) => {
      const holder = this.parents.get(literal) as Node;
      const isPath =
        holder.type === "CallExpression"
          ? holder.arguments[0] === literal &&
            /^(import|require(\.resolve)?|(vi|jest)\.\w*([mM]ock|Actual))$/.test(
              this.textOf(holder.callee),
            )
          : /^(Import|Export\w+)Declaration$|^TS(ImportType|ExternalModuleReference)$/.test(
              holder.type,
            ) && holder.type !== "ExportDefaultDeclaration";
      return isPath ? { literal, holder } : [];
    });
  }

  replace({ start, end }: Span, text: string, step: string): void {
    this.#edits.push({ start: start as number, end: end as number, text, step });
  }

  insert(offset: Span["start"], text: string, step: string): void {
    this.replace({ start: offset, end: offset }, text, step);
  }

  /** Changes a string, and keeps its quotes. */
  replacePath({ start, end }: StringLiteral, path: string, step: string): void {
    this.replace({ start: Number(start) + 1, end: Number(end) - 1 }, path, step);
  }

  note({ start }: Span, message: string): void {
    this.#notes.push({ offset: start as number, message });
  }

  saveTo(draft: Draft): void {
    const steps = this.#edits.map(({ step }) => step);
    draft.write(this.file, this.#editedUpTo(this.text.length), ...steps);
    for (const { offset, message } of this.#notes)
      draft.note(this.file, lineAt(this.#editedUpTo(offset), Infinity), message);
  }

  #editedUpTo(offset: number): string {
    const eol = this.text.includes("\r\n") ? "\r\n" : "\n";
    let [result, at] = ["", 0];
    for (const { start, end, text } of this.#edits.toSorted((a, b) => a.start - b.start)) {
      if (end > offset) break;
      result += this.text.slice(at, start) + text.replace(/\r?\n/g, eol);
      at = end;
    }
    return result + this.text.slice(at, offset);
  }
}
