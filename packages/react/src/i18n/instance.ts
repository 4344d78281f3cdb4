import { createInstance, type i18n } from "i18next";
import { localeOf } from "./codes.js";
import english from "./lang/en/translation.json";

export type Strings = Readonly<Record<string, string>>;

/** Later layers win over earlier ones, and all of them over the library's English. */
export function instanceOf(language: string, layers: readonly Strings[]): i18n {
  // An empty string is one that nobody has translated yet.
  const translation = Object.fromEntries(
    [english, ...layers].flatMap(Object.entries).filter(([, text]) => text),
  );
  const lng = localeOf(language);
  const instance = createInstance();
  const flat = { keySeparator: false, nsSeparator: false, showSupportNotice: false } as const;
  // React escapes what it shows.
  void instance.init({
    ...flat,
    lng,
    resources: { [lng]: { translation } },
    interpolation: { escapeValue: false },
  });
  return instance;
}
