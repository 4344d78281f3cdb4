// The PDF report, read back by Poppler.
import { execFileSync, spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { join } from "node:path";
import { projectReport } from "@gp/core";
import { loadProject, readSketch } from "@gp/core/node";
import { renderPdf } from "@gp/react/pdf";
import { describe, expect, it } from "vitest";
import { FIJI } from "../../core/test/support/files.js";
import { box, collection, feature } from "../../core/test/support/shapes.js";
import { baseTranslations } from "../src/i18n/all.js";

const hasPoppler = process.env.GP_REQUIRE_REFERENCES || !spawnSync("pdftotext", ["-v"]).error;
const project = await loadProject(FIJI);
const network = await projectReport(
  project,
  await readSketch(join(FIJI, "examples/sketches/network.json")),
);
const sizeOf = (names) =>
  projectReport(
    project,
    collection(
      names.map((name, i) =>
        feature(box(179 + i / 200, -18.5, 179 + (i + 0.9) / 200, -18.4), { name }),
      ),
    ),
    { metricIds: [] },
  );
const poppler = (pdf, ...flags) =>
  execFileSync("pdftotext", [...flags, "-", "-"], { input: pdf, encoding: "utf8" });
const textOf = (pdf) => poppler(pdf, "-raw").replace(/[\s\p{Cf}]+/gu, " ");

async function warningsOf(reports, options = {}) {
  const warnings = [];
  await renderPdf(reports, { ...options, onWarning: (text) => warnings.push(text) });
  return warnings;
}

it("has a letter for all that gp says, in each of its languages", async () => {
  const everything = Object.values(baseTranslations).flatMap(Object.values).join("");
  const report = await sizeOf(["A"]);
  report.analysis.warnings = [[...new Set(everything)].join(" ")];
  expect(await warningsOf([report])).toEqual([]);
});

it("says which font a script needs, and uses one that it is given", async () => {
  expect(await warningsOf([await sizeOf(["독도"])])).toEqual([
    expect.stringMatching(/lack 독 도.*Noto Sans KR/),
  ]);
  const [greek, font] = [
    await sizeOf(["ἀ"]),
    "@fontsource/noto-sans/files/noto-sans-greek-ext-400-normal.woff",
  ];
  expect(await warningsOf([greek])).toHaveLength(1);
  expect(
    await warningsOf([greek], { fonts: [createRequire(import.meta.url).resolve(font)] }),
  ).toEqual([]);
  await expect(renderPdf([greek], { fonts: [new Uint8Array(9)] })).rejects.toThrow(
    /cannot be read as a font/,
  );
});

describe.runIf(hasPoppler)("its text", () => {
  it("has every part of the report", async () => {
    const report = {
      ...network,
      analysis: { ...network.analysis, warnings: ["Mind the (gap) \\ here."] },
    };
    const text = textOf(await renderPdf([report], { date: new Date(2031, 2, 4) }));
    const parts = [
      ...[
        "Island network",
        "March 4, 2031",
        "The plan meets",
        "Mind the (gap) \\ here.",
        "WGS 84 ellipsoid",
        "ODbL",
      ],
      `${network.map.scaleBar.meters / 1000} km`,
      `${Math.round(network.analysis.sketch.area / 1e6).toLocaleString("en")} km²`,
      ...project.objectives.map(({ shortDesc }) => shortDesc),
      ...project.metricGroups
        .slice(1)
        .flatMap((group) => [group, ...group.classes].map(({ display }) => display)),
    ];
    expect(parts.filter((part) => !text.includes(part))).toEqual([]);
  });

  it("gives back names in any script", async () => {
    const names = ["珊瑚礁保护区", "प्रवाल भित्ति", "Заповедник", "Ελλάδα", "Việt ʻāina", "محمية"];
    const text = poppler(await renderPdf([await sizeOf(names)]));
    expect(names.filter((name) => !text.includes(name))).toEqual([]);
  });

  it.each(["en", "ar"])(
    "runs a table over pages under its headings, within the margins: %s",
    async (language) => {
      const names = Array.from({ length: 120 }, (_, i) => `Area${i}`).concat(
        "long ".repeat(1500),
        "x".repeat(400),
      );
      const pdf = await renderPdf([await sizeOf(names)], {
        language,
        translations: { [language]: { Share: "Heading" } },
      });
      const pages = poppler(pdf)
        .split("\f")
        .filter((page) => /Area\d|long/.test(page));
      expect(pages.length).toBeGreaterThan(3);
      expect(pages.filter((page) => !page.includes("Heading"))).toEqual([]);
      expect(pages.join().match(/Area\d+/g)).toEqual(names.slice(0, 120));
      const edges = [
        ...poppler(pdf, "-bbox").matchAll(/xMin="(.*?)".*?xMax="(.*?)" yMax="(.*?)"/g),
      ];
      expect(
        edges.filter(([, left, right, bottom]) => left < 47 || right > 548.5 || bottom > 820),
      ).toEqual([]);
    },
  );
});
