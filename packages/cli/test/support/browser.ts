import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { chromium } from "playwright-core";
import { afterAll, expect, onTestFinished } from "vitest";

const CHROMIUM = "/usr/bin/chromium";
export const hasChromium = Boolean(process.env.GP_REQUIRE_REFERENCES) || existsSync(CHROMIUM);

/** Call it at the top level. It gives a function that opens a page for one test. */
export async function startBrowser() {
  // The browser can resolve no name, so a page that needs the network fails.
  const args = [
    "--enable-unsafe-swiftshader",
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
  ];
  const browser = hasChromium
    ? await chromium.launch({ executablePath: CHROMIUM, args })
    : undefined;
  afterAll(() => browser?.close());
  return async (url, options = {}) => {
    const page = await browser.newPage({ viewport: { width: 1400, height: 860 }, ...options });
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on(
      "request",
      (request) => /^https?:\/\/(?!127\.0\.0\.1)/.test(request.url()) && faults.push(request.url()),
    );
    onTestFinished(async () => {
      await page.close();
      expect(faults).toEqual([]);
    });
    await page.goto(url);
    return page;
  };
}

export async function expectAccessible(frame) {
  await frame.evaluate(
    readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8"),
  );
  const { violations, passes } = await frame.evaluate("axe.run({ iframes: false })");
  expect(passes.length).toBeGreaterThan(5);
  const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
  expect(serious.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
}

/** Set GP_SCREENSHOTS to a folder to keep pictures of the pages under test. */
export async function snap(page, name, fullPage = false) {
  const folder = process.env.GP_SCREENSHOTS;
  if (folder) await page.screenshot({ path: `${folder}/${name}.png`, fullPage });
}
