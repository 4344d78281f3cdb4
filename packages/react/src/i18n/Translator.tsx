import type { i18n } from "i18next";
import {
  createContext,
  type ReactElement,
  type ReactNode,
  useContext,
  useEffect,
  useRef,
  useState,
} from "react";
import { I18nextProvider } from "react-i18next";
import { useReport } from "../state/context.js";
import { entriesFor, isRightToLeft, localeOf } from "./codes.js";
import { instanceOf, type Strings } from "./instance.js";
import { LAZY_BASE } from "./lazy.js";

type Source = Strings | (() => Promise<Strings | { default: Strings }>);

/** By language code: the strings, or a function that loads them. */
export type Translations = Readonly<Record<string, Source>>;

export interface TranslatorOptions {
  /** The project's own, which win over the library's. */
  translations?: Translations;
  /** The library's. Default: loaded when needed. `@gp/react/languages` has them ready. */
  baseTranslations?: Translations;
  /** The tag by which numbers are written. Default: the language. */
  numberLocale?: string;
  /** Told once for each language that falls back to English. Default `console.warn`. */
  onWarning?(message: string): void;
}

interface Shown {
  language: string;
  sources: readonly Source[];
  instance: i18n;
}

interface Inheritance extends TranslatorOptions {
  locale?: string;
  /** The languages that a Translator in this report has found, or warned of. */
  settled?: Set<string>;
}

const Inherited = createContext<Inheritance>({});

/** The tag by which the report writes numbers. */
export function useNumberLocale(): string {
  return useContext(Inherited).locale ?? "en";
}

async function load(source: Source): Promise<Strings> {
  const loaded = typeof source === "function" ? await source() : source;
  return (typeof loaded.default === "object" ? loaded.default : loaded) as Strings;
}

/**
 * Gives a report its own i18next instance, in the report's language. Every provider has one; put
 * another inside it to add translations.
 *
 * @example
 * <Translator translations={{ fr: () => import("./lang/fr/translation.json") }}>…</Translator>
 */
export function Translator(props: TranslatorOptions & { children?: ReactNode }): ReactElement {
  const outer = useContext(Inherited);
  const {
    translations = outer.translations ?? {},
    baseTranslations = outer.baseTranslations ?? LAZY_BASE,
  } = props;
  // biome-ignore lint/suspicious/noConsole: it is for the developer, who can replace it
  const { numberLocale = outer.numberLocale, onWarning = outer.onWarning ?? console.warn } = props;
  const { language: wanted } = useReport();
  const isEnglish = /^en\b/i.test(wanted);
  const own = isEnglish
    ? []
    : [baseTranslations, translations].flatMap((table) => entriesFor(table, wanted));
  const language = isEnglish || own.length > 0 ? wanted : "en";
  const sources = [...entriesFor(translations, "en"), ...own];
  const isReady = sources.every((source) => typeof source !== "function");

  const shown = useRef<Shown>(undefined);
  const isCurrent =
    shown.current?.language === language &&
    (!isReady || sources.every((source, i) => source === shown.current?.sources[i]));
  if (!isCurrent && isReady)
    shown.current = { language, sources, instance: instanceOf(language, sources as Strings[]) };
  shown.current ??= { language: "", sources: [], instance: instanceOf("en", []) };

  const [, showLoaded] = useState<Shown>();
  const [settled] = useState(() => outer.settled ?? new Set<string>());
  // biome-ignore lint/correctness/useExhaustiveDependencies: loaders written inline differ in every render
  useEffect(() => {
    const warn = (): void => {
      if (!settled.has(wanted))
        onWarning(`gp could not load the language ${JSON.stringify(wanted)}, and shows English.`);
      settled.add(wanted);
    };
    if (language !== wanted) warn();
    // An inner Translator's effect runs first, and spares the outer a warning about a language that it adds.
    else if (
      outer.settled &&
      entriesFor(outer.translations ?? {}, wanted).length < entriesFor(translations, wanted).length
    )
      settled.add(wanted);
    if (isReady) return undefined;
    let isWanted = true;
    void Promise.allSettled(sources.map(load)).then((outcomes) => {
      if (!isWanted) return;
      const layers = outcomes.flatMap((outcome) =>
        outcome.status === "fulfilled" ? [outcome.value] : [],
      );
      if (layers.length < outcomes.length) warn();
      const reached = layers.length > 0 ? language : "en";
      shown.current = { language: reached, sources, instance: instanceOf(reached, layers) };
      showLoaded(shown.current);
    });
    return () => {
      isWanted = false;
    };
  }, [wanted, language, isReady]);

  const lang = shown.current.language || "en";
  const locale = localeOf(numberLocale ?? lang);
  return (
    <Inherited.Provider
      value={{ translations, baseTranslations, numberLocale, onWarning, locale, settled }}
    >
      <I18nextProvider i18n={shown.current.instance}>
        <div
          className="gp-report"
          lang={lang.toLowerCase()}
          dir={isRightToLeft(lang) ? "rtl" : "ltr"}
        >
          {props.children}
        </div>
      </I18nextProvider>
    </Inherited.Provider>
  );
}
