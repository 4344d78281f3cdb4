import { join } from "node:path";
import {
  extractStrings,
  importTranslations,
  installBase,
  poeditor,
  publishTranslations,
  syncTranslations,
  translationStatus,
} from "@gp/i18n-poeditor";
import { describe, expect, it } from "vitest";
import { readJson, snapshot } from "../../cli/test/support/gp.js";
import { expectFailure } from "../../core/test/support/expect.js";
import { scratchFolder, writeAt } from "../../core/test/support/files.js";
import { standIn, TOKEN } from "./support/stand-in.js";

const scratch = scratchFolder();
const CODE = `
  export function Card({ name, count, area }) {
    const { t } = useTranslation();
    return <>
      {t("Size: all. Done")} {t("card.title", "Reefs")} {t("Yes")} {t(name)}
      {t("boats", { count, defaultValue_one: "One boat", defaultValue_other: "{{count}} boats" })}
      <Trans i18nKey="area message">
        This sketch is{" "}
        <b>{{ area }}</b> square
        kilometers
      </Trans>
      <Trans>Read <a href="x">the <strong>whole</strong> plan</a>.</Trans>
    </>;
  }`;
const ENGLISH = {
  Extra: "An extra term",
  "Read <1>the <strong>whole</strong> plan</1>.": "Read <1>the <strong>whole</strong> plan</1>.",
  "Size: all. Done": "Size: all. Done",
  Yes: "Yes",
  "area message": "This sketch is <2>{{area}}</2> square kilometers",
  boats_one: "One boat",
  boats_other: "{{count}} boats",
  "card.title": "Reefs",
};
const BOATS = {
  one: "{{count}} лодка",
  few: "{{count}} лодки",
  many: "{{count}} лодок",
  other: "{{count}} лодки",
};
const RUSSIAN = Object.fromEntries(
  Object.entries(BOATS).map(([form, text]) => [`boats_${form}`, text]),
);
const base = {
  fr: { Yes: "Oui", No: "Non", "card.title": "Base" },
  "fr-be": { No: "Nenni" },
  ru: { Yes: "Да" },
};

function writeProject(more = {}) {
  const folder = scratch.path("my project");
  const files = {
    "project/i18n.json": { localNamespace: ["translation"], remoteContext: "ours" },
    "src/Card.tsx": `\ufeff${CODE.replaceAll("\n", "\r\n")}`,
    "src/Card.test.tsx": 't("Only in a test")',
    "src/cast.ts": 'const a = <string>b; t("Yes");',
    "src/i18n/extraTerms.json": { Extra: "An extra term" },
    "src/i18n/lang/FR/translation.json": { "card.title": "Récifs", Extra: "Local" },
    "src/i18n/lang/ru/translation.json": Buffer.from(`\ufeff${JSON.stringify(RUSSIAN)}`, "utf16le"),
    ...more,
  };
  for (const [path, content] of Object.entries(files)) writeAt(join(folder, path), content);
  return folder;
}

const stringsOf = (folder, code, name = "translation") =>
  readJson(folder, `src/i18n/lang/${code}/${name}.json`);
const connect = ({ url }, more = {}) =>
  poeditor({ url, projectId: "7", token: TOKEN, retryDelay: 1, ...more });
const otherContext = () => ({
  term: "Yes",
  context: "base",
  plural: "",
  texts: { en: "Aye", fr: "Ouais" },
});
const startService = () =>
  standIn(
    ["en", "fr", "ru", "de"],
    [
      otherContext(),
      { term: "Extra", context: "ours", plural: "", texts: { en: "Old", fr: "Distant" } },
    ],
  );

describe("extract", () => {
  it("writes flat, sorted English, and can check it", async () => {
    const folder = writeProject();
    const before = snapshot(folder);
    expect((await extractStrings(folder, { check: true })).changed).toHaveLength(8);
    expect(snapshot(folder)).toEqual(before);
    await extractStrings(folder);
    expect(Object.entries(stringsOf(folder, "en"))).toEqual(Object.entries(ENGLISH));
    expect(await extractStrings(folder, { check: true })).toEqual({
      count: 8,
      changed: [],
      warnings: [],
    });
  });

  it("warns of a key with two texts", async () => {
    const { warnings } = await extractStrings(
      writeProject({ "src/z.js": 't("card.title", "Sand")' }),
    );
    expect(warnings).toEqual([expect.stringMatching(/card\.title.*Card\.tsx.*z\.js/)]);
  });
});

it("syncs through a rate limit and a failure halfway, and then changes nothing", async () => {
  const [folder, service] = [writeProject(), await startService()];
  const waits = [];
  const provider = connect(service, { onWait: (text) => waits.push(text) });
  service.interfere = ({ path, fields, response, fail }) => {
    if (service.calls.length === 2) response.writeHead(429).end("Slow down");
    else if (service.calls.length === 5) fail("429", "Too many requests");
    else if (path === "translations/add" && fields.language === "ru") fail("4032", "Quota reached");
  };
  await expectFailure(
    syncTranslations(folder, provider, { base }),
    "HTTP_ERROR",
    /Quota reached.*no room/,
  );
  expect(waits).toHaveLength(2);
  expect(stringsOf(folder, "FR")).toEqual({ "card.title": "Récifs", Extra: "Local" });

  service.interfere = undefined;
  service.textsOf("boats").fr = { one: "Un bateau", other: "{{count}} bateaux" };
  await syncTranslations(folder, provider, { base });
  expect(service.terms[0]).toEqual(otherContext());
  expect(service.textsOf("Extra")).toEqual({ en: "An extra term", fr: "Distant" });
  expect(service.textsOf("boats")).toMatchObject({
    en: { one: "One boat", other: "{{count}} boats" },
    ru: BOATS,
  });
  expect(stringsOf(folder, "ru")).toEqual({ ...RUSSIAN, Yes: "Да" });
  expect(stringsOf(folder, "FR")).toEqual({
    ...{ Extra: "Distant", Yes: "Oui", "card.title": "Récifs" },
    ...{
      boats_one: "Un bateau",
      boats_many: "{{count}} bateaux",
      boats_other: "{{count}} bateaux",
    },
  });

  const before = [snapshot(folder), structuredClone(service.terms), service.writes()];
  expect(await syncTranslations(folder, provider, { base })).toMatchObject({
    extracted: { changed: [] },
    published: { changes: [] },
    imported: { written: [], warnings: [] },
  });
  expect([snapshot(folder), service.terms, service.writes()]).toEqual(before);
});

describe("publish", () => {
  it("lists in a dry run what it then does, and adds English to an empty project", async () => {
    const [folder, service] = [writeProject(), await standIn(["fr"])];
    await extractStrings(folder);
    const planned = await publishTranslations(folder, connect(service), { dryRun: true });
    expect([planned.changes.length, service.writes()]).toEqual([9, []]);
    expect(planned.warnings).toEqual([expect.stringMatching(/^ru is not a language/)]);
    expect(await publishTranslations(folder, connect(service))).toEqual(planned);
  });

  it("gives each namespace its own context, and follows a term that becomes a plural", async () => {
    const settings = { localNamespace: ["translation", "legal"], remoteContext: ["ours", "law"] };
    const code = (more) => `const { t } = useTranslation("legal"); t("Clause"${more});`;
    const [folder, service] = [
      writeProject({ "project/i18n.json": settings, "src/law.ts": code("") }),
      await startService(),
    ];
    await syncTranslations(folder, connect(service));
    expect([service.textsOf("Clause", "law"), service.textsOf("Clause")]).toEqual([
      { en: "Clause" },
      undefined,
    ]);
    writeAt(join(folder, "src/law.ts"), code(', { count, defaultValue_other: "Clauses" }'));
    await syncTranslations(folder, connect(service));
    expect(service.textsOf("Clause", "law")).toEqual({ en: { one: "Clause", other: "Clauses" } });
  });

  it("names an entry that was skipped, and does not go on to import", async () => {
    const [folder, service] = [writeProject(), await startService()];
    service.interfere = ({ path }) =>
      path === "terms/add" ? () => service.terms.pop() : undefined;
    await expectFailure(
      syncTranslations(folder, connect(service)),
      "WRITE_FAILED",
      /skipped 1 of 7 strings in en, such as "card\.title"/,
    );
    expect(stringsOf(folder, "FR").Extra).toBe("Local");
  });

  it("never prints the token", async () => {
    const [folder, service] = [writeProject(), await startService()];
    const error = await expectFailure(
      syncTranslations(folder, connect(service, { token: "wrong-secret" })),
      "HTTP_ERROR",
      /POEDITOR_API_TOKEN/,
    );
    expect(error.stack).not.toContain("wrong-secret");
  });
});

describe("import", () => {
  it.each([
    ["an error", ({ fail }) => fail("4034", "Archived")],
    ["a web page", ({ response }) => void response.end("<html>")],
    [
      "JSON that is cut short",
      ({ response }) => void response.end('{"response":{"status":"success"},"result":{"terms":['),
    ],
    ["no list", () => (result) => delete result.terms],
    ["a short list", () => (result) => result.terms.shift()],
    ["terms without translations", () => (result) => delete result.terms[1].translation],
  ])("writes nothing if its last reply is %s", async (_, spoil) => {
    const [folder, service] = [writeProject(), await startService()];
    const before = snapshot(folder);
    service.interfere = (call) => (call.fields.language === "de" ? spoil(call) : undefined);
    await expectFailure(importTranslations(folder, connect(service)), "HTTP_ERROR", /terms\/list/);
    expect(snapshot(folder)).toEqual(before);
  });

  it("refuses an empty context, and a code that would leave the folder", async () => {
    const folder = writeProject();
    await expectFailure(
      importTranslations(folder, connect(await standIn(["fr"], [otherContext()]))),
      "INVALID_CONFIG",
      /no terms in the context "ours"/,
    );
    const service = await standIn(
      ["../x"],
      [{ term: "a", context: "ours", texts: { "../x": "b" } }],
    );
    await expectFailure(
      importTranslations(folder, connect(service)),
      "INVALID_ARGUMENT",
      /not a language code/,
    );
  });

  it("flags placeholders and tags that differ, as status does", async () => {
    const [folder, service] = [writeProject(), await startService()];
    await syncTranslations(folder, connect(service));
    Object.assign(service.textsOf("area message"), {
      de: "<2>{{Fläche}}</2> km²",
      fr: "{{area}} km²",
      ru: "<2>{{ area }}</2> км²",
    });
    const { warnings } = await importTranslations(folder, connect(service));
    expect(warnings).toEqual(
      ["fr", "de"].map((code) => expect.stringMatching(`^In ${code}.*"area message"`)),
    );
    expect(translationStatus(folder, { base })).toEqual([
      { language: "FR", translated: 4, total: 7, mismatched: 1, hasBase: true },
      { language: "de", translated: 1, total: 7, mismatched: 1, hasBase: false },
      { language: "ru", translated: 3, total: 7, mismatched: 0, hasBase: true },
    ]);
  });
});

it("install makes baseLang a copy of the library's strings, once", async () => {
  const folder = writeProject({ "src/i18n/baseLang/xx/translation.json": {} });
  expect([await installBase(folder, base), await installBase(folder, base)]).toEqual([4, 0]);
  expect(readJson(folder, "src/i18n/baseLang/fr-be/translation.json")).toEqual({
    ...base.fr,
    No: "Nenni",
  });
});
