import { LANGUAGE_CODES, ReportProvider, SketchAttributesCard, SketchClassTable } from "@gp/react";
import { baseTranslations } from "@gp/react/languages";
import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { expect, it } from "vitest";
import english from "../src/i18n/lang/en/translation.json";
import { LAZY_BASE } from "../src/i18n/lazy.js";
import { isAllowed } from "../src/state/SeaSketchBridge.js";

const stem = (key) => key.replace(/_\w+$/, "");
const textOf = (props, child) =>
  renderToStaticMarkup(
    createElement(ReportProvider, { baseTranslations, ...props }, child),
  ).replace(/(<[^>]*>)+/g, "|");

it("ships only SeaSketch's languages, the same ones lazily and ready", () => {
  expect(new Set(LANGUAGE_CODES).size).toBe(44);
  expect([...Object.keys(LAZY_BASE), "en"].sort()).toEqual(Object.keys(baseTranslations));
  expect(LANGUAGE_CODES).toEqual(expect.arrayContaining(Object.keys(LAZY_BASE)));
});

it.each(Object.keys(baseTranslations))(
  "%s has every string, placeholder and plural form",
  (code) => {
    const strings = { ...baseTranslations[code.split("-")[0]], ...baseTranslations[code] };
    const placeholders = (text) => (text.match(/{{\w+}}/g) ?? []).sort();
    for (const key of new Set(Object.keys(english).map(stem))) {
      if (key in english) expect(placeholders(strings[key]), key).toEqual(placeholders(key));
      else
        for (const form of new Intl.PluralRules(code).resolvedOptions().pluralCategories)
          expect(strings[`${key}_${form}`], form).toBeTruthy();
    }
  },
);

it("lets the project's strings win, and sets numbers apart from the language", () => {
  const metricGroup = { metricId: "a", classes: [{ classId: "r.1", display: "Reef: outer." }] };
  const table = createElement(SketchClassTable, {
    metricGroup,
    rows: [{ sketchName: "A", "r.1": 1234.5 }],
  });
  const translations = { ES: { "Reef: outer.": "Arrecife", Name: "" }, de: { Name: "Titel" } };
  expect(textOf({ language: "es", translations }, table)).toBe("|Nombre|Arrecife|A|1234,5|");
  expect(textOf({ language: "de", translations }, table)).toBe("|Titel|Reef: outer.|A|1.234,5|");
  expect(textOf({ language: "de", numberLocale: "en" }, table)).toBe(
    "|Name|Reef: outer.|A|1,234.5|",
  );
});

it("shows a form's answers in the form's own translations", () => {
  const userAttributes = [
    {
      exportId: "a",
      label: "Gear",
      value: ["x"],
      valueLabel: ["Net"],
      alternateLanguages: { FR: { label: "Engin", valueLabel: ["Filet", "Ligne"] } },
    },
    {
      exportId: "b",
      label: "Old",
      value: '["a","b"]',
      alternateLanguages: { fr: { label: null } },
    },
    { exportId: "c", label: "Open", value: false },
    { exportId: "d", label: "Note", value: null },
  ];
  const card = createElement(SketchAttributesCard, { autoHide: true });
  expect(textOf({ language: "fr", sketchProperties: { userAttributes } }, card)).toBe(
    "|Attributs|Engin|Filet, Ligne|Old|a, b|Open|Non|Note|Sans réponse|",
  );
  expect(textOf({ sketchProperties: { userAttributes: null } }, card)).toBe("|");
});

it("matches a host's origin whole, or by subdomain", () => {
  const allows = (origin) => isAllowed(origin, ["https://*.example.org", "https://example.net/"]);
  expect(["https://a.example.org", "https://example.net"].map(allows)).toEqual([true, true]);
  const others = [
    "https://aexample.org",
    "http://a.example.org",
    "https://example.net.example",
    "null",
  ];
  expect(others.filter(allows)).toEqual([]);
});
