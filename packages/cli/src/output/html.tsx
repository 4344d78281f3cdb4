/** A report as one file, with no script and nothing to fetch. */
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { readStrings } from "@gp/i18n-poeditor";
import { ReportProvider, ReportView, type ReportViewProps } from "@gp/react";
import { baseTranslations } from "@gp/react/languages";
import { renderToStaticMarkup } from "react-dom/server";
import { translationFiles } from "../client/translations.js";
import { printWarnings } from "./status.js";

const PAGE =
  "html{color-scheme:light dark}@media screen{body{max-width:52rem;margin:auto;background:var(--gp-page)}}";

export function formatHtml(
  reports: ReportViewProps["reports"],
  { project, language = "EN" }: { project: string; language?: string },
): string {
  const translations = Object.fromEntries(
    translationFiles(project).map(([code, path]) => [code, readStrings(path)]),
  );
  const body = renderToStaticMarkup(
    <ReportProvider {...{ language, translations, baseTranslations }}>
      <ReportView reports={reports} hasMap={false} />
    </ReportProvider>,
  );
  const lang = / lang="([^"]*)"/.exec(body)?.[1];
  if (lang === "en" && language.toLowerCase() !== "en")
    printWarnings([
      `There are no translations for ${JSON.stringify(language)}, so the report is in English.`,
    ]);
  const styles = readFileSync(
    createRequire(import.meta.url).resolve("@gp/react/styles.css"),
    "utf8",
  );
  return `<!doctype html>
<html lang="${lang}">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
${renderToStaticMarkup(<title>{reports.map(({ title }) => title).join(" · ")}</title>)}
<style>${styles.replace(/\/\*#.*/, "")}${PAGE}</style>
<main>${body}</main>
</html>
`;
}
