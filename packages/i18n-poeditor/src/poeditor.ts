import { GpError } from "@gp/core";
import { connect, type PoeditorOptions } from "./poeditor-api.js";
import type { Term, TranslationProvider } from "./provider.js";
import type { Content } from "./terms.js";

interface Listed {
  term: string;
  context: string;
  plural?: string;
  translation?: { content?: Content | null };
}

function incomplete(path: string): GpError {
  return new GpError("HTTP_ERROR", `POEditor's ${path} gave an incomplete reply. Run it again.`);
}

function isWhole(entry: Listed | null): boolean {
  const content = entry?.translation && (entry.translation.content ?? "");
  const texts = typeof content === "object" ? Object.values(content) : [content];
  return (
    typeof entry?.term === "string" &&
    texts.every((text) => typeof text === "string" || text === null)
  );
}

/**
 * POEditor as a `TranslationProvider`.
 *
 * @example
 * await syncTranslations(".", poeditor()); // credentials from the environment
 */
export function poeditor(options: PoeditorOptions = {}): TranslationProvider {
  const call = connect(options);
  /** Every language lists every term, so a shorter list than the last is a partial one. */
  let knownTerms = 0;
  const list = async <T>(
    path: string,
    key: string,
    fields?: Record<string, string>,
  ): Promise<T[]> => {
    const items = (await call(path, fields))[key];
    if (!Array.isArray(items)) throw incomplete(path);
    return items;
  };
  const sendTerms = async (
    path: string,
    context: string,
    terms: readonly Term[],
  ): Promise<void> => {
    const data = terms.map(({ term, content }) => ({
      term,
      context,
      plural: typeof content === "string" ? "" : content.other,
    }));
    await call(path, { data: JSON.stringify(data) });
  };
  return {
    languages: async () =>
      (await list<{ code: string }>("languages/list", "languages")).map(({ code }) => code),
    addLanguage: async (language) => void (await call("languages/add", { language })),
    async terms(context, language) {
      knownTerms ||= (await list("terms/list", "terms")).length;
      const all = await list<Listed>("terms/list", "terms", { language });
      const isShort = all.length < knownTerms;
      knownTerms = isShort ? 0 : all.length;
      if (isShort || !all.every(isWhole)) throw incomplete("terms/list");
      return all
        .filter((entry) => entry.context === context)
        .map(({ term, plural, translation }): Term => {
          const content = translation?.content ?? "";
          if (typeof content === "object")
            return { term, content: plural ? content : (content.one ?? content.other ?? "") };
          return { term, content: !plural ? content : content ? { other: content } : {} };
        });
    },
    addTerms: (context, terms) => sendTerms("terms/add", context, terms),
    changeTerms: (context, terms) => sendTerms("terms/update", context, terms),
    async translate(context, language, terms, overwrite) {
      const data = JSON.stringify(
        terms.map(({ term, content }) => ({ term, context, translation: { content } })),
      );
      const { translations } = await call(overwrite ? "languages/update" : "translations/add", {
        language,
        data,
      });
      const { added = 0, updated = 0 } = Object(translations);
      return Number(added) + Number(updated);
    },
  };
}
