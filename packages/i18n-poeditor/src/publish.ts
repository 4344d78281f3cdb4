import { join } from "node:path";
import { GpError } from "@gp/core";
import { type BaseTranslations, baseFor, readBase } from "./base.js";
import {
  differingKeys,
  fileOf,
  isSameCode,
  LANG,
  languagesIn,
  readStrings,
  type Strings,
} from "./files.js";
import type { Term, TranslationProvider } from "./provider.js";
import { readScopes } from "./settings.js";
import { type Content, isEmpty, toTerms } from "./terms.js";

export interface PublishOptions {
  /** Finds the changes, and makes none. */
  dryRun?: boolean;
  /** Used if none are installed in the project. */
  base?: BaseTranslations;
}

export interface Change {
  action: "add term" | "set English" | "fill";
  context: string;
  language: string;
  term: string;
}

export interface PublishResult {
  changes: Change[];
  warnings: string[];
}

/** One language of one context. */
interface Target {
  provider: TranslationProvider;
  context: string;
  language: string;
  dryRun?: boolean;
}

const asTerms = (terms: Iterable<[string, Content]>): Term[] =>
  [...terms].map(([term, content]) => ({ term, content }));

async function listed({ provider, context, language }: Target): Promise<Map<string, Content>> {
  return new Map(
    (await provider.terms(context, language)).map(({ term, content }) => [term, content]),
  );
}

/** Keeps to the plural forms that the service has for the language, where it shows them. */
function fitted(content: Content, theirs: Content | undefined): Content {
  const forms = typeof theirs === "object" ? Object.keys(theirs) : [];
  if (typeof content === "string" || forms.length === 0) return content;
  return Object.fromEntries(Object.entries(content).filter(([form]) => forms.includes(form)));
}

function isSame(ours: Content, theirs: Content | undefined): boolean {
  if (typeof ours === "string" || typeof theirs !== "object") return ours === theirs;
  const filled = Object.fromEntries(Object.entries(theirs).filter(([, text]) => text));
  return differingKeys(fitted(ours, theirs) as Strings, filled).length === 0;
}

/** The service skips entries silently, so a short count is looked into. */
async function send(target: Target, terms: readonly Term[], overwrite: boolean): Promise<void> {
  const { provider, context, language } = target;
  if (target.dryRun || terms.length === 0) return;
  if ((await provider.translate(context, language, terms, overwrite)) >= terms.length) return;
  const now = await listed(target);
  const skipped = terms.filter(({ term, content }) =>
    overwrite ? !isSame(content, now.get(term)) : isEmpty(now.get(term)),
  );
  if (skipped.length === 0) return;
  throw new GpError(
    "WRITE_FAILED",
    `The service skipped ${skipped.length} of ${terms.length} strings in ${language}, such as ${JSON.stringify(skipped[0].term)}. Look at that term there, and publish again.`,
  );
}

async function publishEnglish(
  target: Target,
  english: Map<string, Content>,
  remote: Map<string, Content>,
): Promise<Change[]> {
  const { provider, context, language, dryRun } = target;
  const stale = asTerms(english).filter(({ term, content }) => !isSame(content, remote.get(term)));
  const added = stale.filter(({ term }) => !remote.has(term));
  const retyped = stale.filter(
    ({ term, content }) => remote.has(term) && typeof content !== typeof remote.get(term),
  );
  if (!dryRun && added.length > 0) await provider.addTerms(context, added);
  if (!dryRun && retyped.length > 0) await provider.changeTerms(context, retyped);
  await send(target, stale, true);
  return stale.map(({ term }) => ({
    action: remote.has(term) ? "set English" : "add term",
    context,
    language,
    term,
  }));
}

/** `sources` are in order of preference. */
async function fillLanguage(
  target: Target,
  english: Map<string, Content>,
  sources: Map<string, Content>[],
): Promise<Change[]> {
  const { context, language } = target;
  const offered = asTerms(english).flatMap(({ term, content: model }) => {
    const content = sources
      .map((source) => source.get(term))
      .find((one) => typeof one === typeof model && !isEmpty(one));
    return content ? { term, content } : [];
  });
  if (offered.length === 0) return [];
  const remote = await listed(target);
  const lacking = offered
    .filter(({ term }) => isEmpty(remote.get(term)))
    .map(({ term, content }) => ({ term, content: fitted(content, remote.get(term)) }))
    .filter(({ content }) => !isEmpty(content));
  await send(target, lacking, false);
  return lacking.map(({ term }) => ({ action: "fill", context, language, term }));
}

/**
 * Sends the project's strings to its context. English overwrites. Other languages only fill what
 * the service lacks, from the project first and then from the library.
 *
 * @example
 * const { changes } = await publishTranslations(".", poeditor(), { dryRun: true });
 */
export async function publishTranslations(
  project: string,
  provider: TranslationProvider,
  options: PublishOptions = {},
): Promise<PublishResult> {
  const { dryRun } = options;
  const folder = join(project, LANG);
  const base = readBase(project, options.base);
  const scopes = readScopes(project).map((scope) => ({
    ...scope,
    strings: readStrings(fileOf(folder, "en", scope.namespace)),
  }));
  if (scopes.every(({ strings }) => Object.keys(strings).length === 0))
    throw new GpError(
      "FILE_NOT_FOUND",
      `${LANG}/en has no strings. Run gp translation:extract first.`,
    );
  const languages = await provider.languages();
  const ownEnglish = languages.find((code) => isSameCode(code, "en"));
  if (!ownEnglish && !dryRun) await provider.addLanguage("en");
  const changes: Change[] = [];
  for (const { namespace, context, strings } of scopes) {
    const english = toTerms(strings, strings);
    const target = { provider, context, language: ownEnglish ?? "en", dryRun };
    changes.push(
      ...(await publishEnglish(
        target,
        english,
        ownEnglish || !dryRun ? await listed(target) : new Map(),
      )),
    );
    for (const language of languages.filter((code) => code !== ownEnglish)) {
      const sources = [readStrings(fileOf(folder, language, namespace)), baseFor(base, language)];
      changes.push(
        ...(await fillLanguage(
          { ...target, language },
          english,
          sources.map((source) => toTerms(source, strings)),
        )),
      );
    }
  }
  const absent = languagesIn(folder).filter(
    (code) => ![...languages, "en"].some((other) => isSameCode(code, other)),
  );
  return {
    changes,
    warnings: absent.map(
      (code) => `${code} is not a language of the service's project. Add it there to publish it.`,
    ),
  };
}
