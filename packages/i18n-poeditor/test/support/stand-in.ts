// POEditor as its API is documented, on loopback.
import { text } from "node:stream/consumers";
import { serve } from "../../../core/test/support/server.js";

export const TOKEN = "secret-token";
const FORMS = { ru: ["one", "few", "many", "other"] };
const isEmpty = (content) =>
  !Object.values(typeof content === "object" ? content : [content]).some(Boolean);

/** `state.interfere` sees each call first. It can answer in its place, or return a change to its result. */
export async function standIn(languages, terms = []) {
  const state = { languages, terms, calls: [], interfere: undefined };
  const find = ({ term, context = "" }) =>
    terms.find((one) => one.term === term && one.context === context);
  const contentOf = ({ plural, texts }, language) =>
    plural
      ? Object.fromEntries(
          (FORMS[language] ?? ["one", "other"]).map((form) => [
            form,
            texts[language]?.[form] ?? "",
          ]),
        )
      : (texts[language] ?? "");
  function translate({ language, data }, mayOverwrite) {
    const counts = { parsed: data.length, added: 0, updated: 0 };
    for (const entry of data.filter(find)) {
      const term = find(entry);
      const isNew = isEmpty(contentOf(term, language));
      const fits = Boolean(term.plural) === (typeof entry.translation.content === "object");
      if (!fits || !(isNew || mayOverwrite)) continue;
      term.texts[language] = entry.translation.content;
      counts[isNew ? "added" : "updated"]++;
    }
    return { translations: counts };
  }
  const methods = {
    "languages/list": () => ({ languages: languages.map((code) => ({ code })) }),
    "languages/add": ({ language }) => void languages.push(language),
    "terms/list": ({ language }) => ({
      terms: terms.map(({ texts, ...term }) => ({
        ...term,
        translation: language && { content: contentOf({ ...term, texts }, language) },
      })),
    }),
    "terms/add"({ data }) {
      const added = data.filter((entry) => !find(entry));
      terms.push(...added.map((entry) => ({ ...entry, texts: {} })));
      return { terms: { parsed: data.length, added: added.length } };
    },
    "terms/update"({ data }) {
      for (const entry of data) Object.assign(find(entry), entry);
      return { terms: { parsed: data.length, updated: data.length } };
    },
    "translations/add": (fields) => translate(fields, false),
    "languages/update": (fields) => translate(fields, true),
  };
  const { url } = await serve(async (request, response) => {
    const fields = Object.fromEntries(new URLSearchParams(await text(request)));
    const path = request.url.slice(1);
    const fail = (code, message) =>
      void response.end(JSON.stringify({ response: { status: "fail", code, message } }));
    state.calls.push(path);
    if (fields.api_token !== TOKEN) return fail("4011", `Invalid API token ${fields.api_token}`);
    if (request.method !== "POST" || fields.id !== "7" || !methods[path])
      return fail("403", "No access");
    if (fields.language && path !== "languages/add" && !languages.includes(fields.language))
      return fail("4044", "No such language");
    const spoil = state.interfere?.({ path, fields, response, fail });
    if (response.writableEnded) return;
    const result = methods[path]({ ...fields, data: JSON.parse(fields.data ?? "[]") });
    spoil?.(result);
    response.end(JSON.stringify({ response: { status: "success", code: "200" }, result }));
  });
  const textsOf = (term, context = "ours") => find({ term, context })?.texts;
  return Object.assign(state, {
    url,
    textsOf,
    writes: () => state.calls.filter((path) => !path.endsWith("list")),
  });
}
