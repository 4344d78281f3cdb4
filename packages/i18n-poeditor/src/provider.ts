import type { Content } from "./terms.js";

export interface Term {
  term: string;
  /** In the language that was asked for. Empty if it has no translation. */
  content: Content;
}

/** A translation service. Every call keeps within one context, and none deletes anything. */
export interface TranslationProvider {
  /** The codes of the project's languages, as the service spells them. */
  languages(): Promise<string[]>;
  addLanguage(language: string): Promise<void>;
  /** All of a context's terms. It rejects rather than give some. */
  terms(context: string, language: string): Promise<Term[]>;
  /** Their English content shows which are plurals. */
  addTerms(context: string, terms: readonly Term[]): Promise<void>;
  /** Makes terms plural or not, as their content is. */
  changeTerms(context: string, terms: readonly Term[]): Promise<void>;
  /** Returns how many it stored. Without `overwrite`, it fills only empty ones. */
  translate(
    context: string,
    language: string,
    terms: readonly Term[],
    overwrite: boolean,
  ): Promise<number>;
}
