/** gp's page translates, so a project's own translator has only to pass its children on. */
import type { Draft } from "./draft.js";
import { editJson, readJson } from "./json.js";
import type { Source } from "./source.js";

const STEP = "translator";

const PASS_THROUGH = `import React from "react";

/** The report's page loads the translations in src/i18n/lang. */
export const Translator = ({ children }: { children?: React.ReactNode }) => <>{children}</>;

export default Translator;
`;

/** Whether the file was the stock translator, and has been replaced. */
export function replaceTranslator(source: Source): boolean {
  const maker = source
    .all("CallExpression")
    .find(({ callee }) => /^createI18n\w*Instance$/.test(source.textOf(callee)));
  if (!maker || !source.text.includes("<I18nextProvider")) return false;
  const isStock = source.program.body.every((statement) => {
    const text = source.textOf(statement);
    return /^(import\b|const \w+ = createI18n\w*Instance\(\)|export (const|function|default) Translator\b)/.test(
      text,
    );
  });
  const isPlain = source.all("JSXOpeningElement").length === 1 && source.file.endsWith(".tsx");
  if (isStock && isPlain) source.replace({ start: 0, end: source.text.length }, PASS_THROUGH, STEP);
  else
    source.note(
      maker,
      "gp's page translates by itself. Take the I18nextProvider out of this component.",
    );
  return isStock && isPlain;
}

type Strings = Record<string, string>;

/**
 * Cards that began as SeaSketch's templates have their translations in `baseLang`, which in gp holds
 * only the library's. Those that the project uses become its own.
 */
export function keepBaseTranslations(draft: Draft, code: string): void {
  const read = (file: string): Strings => readJson<Strings>(draft, `src/i18n/${file}`) ?? {};
  const terms = { ...read("lang/en/translation.json"), ...read("extraTerms.json") };
  const isUsed = (key: string): boolean =>
    Object.hasOwn(terms, key) || code.includes(JSON.stringify(key));
  for (const file of draft.list("src/i18n/lang")) {
    const language = /^src\/i18n\/lang\/([^/]+)\/translation\.json$/.exec(file)?.[1];
    if (!language || language === "en") continue;
    const own = read(`lang/${language}/translation.json`);
    const lacking = Object.entries(read(`baseLang/${language}/translation.json`)).filter(
      ([key, text]) => text && !own[key] && isUsed(key),
    );
    editJson(
      draft,
      file,
      lacking.map(([key, text]) => [[key], text]),
      STEP,
    );
  }
}
