import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { describe, expect, it } from "vitest";
import { eventually } from "../../adapter-express/test/support/app.js";
import {
  expectAccessible,
  hasChromium,
  snap,
  startBrowser,
} from "../../cli/test/support/browser.js";
import { serve } from "../../core/test/support/server.js";

const open = await startBrowser();
const PAGE =
  '<!doctype html><html lang="en"><meta charset="utf-8"><title>Test</title><link rel="stylesheet" href="page.css"><main></main><script src="page.js"></script>';

describe.skipIf(!hasChromium).each([
  ["18", { react: "react18", "react-dom": "react-dom18" }],
  ["19", {}],
])("in React %s", async (major, alias) => {
  const { outputFiles } = await build({
    absWorkingDir: fileURLToPath(new URL("..", import.meta.url)),
    entryPoints: ["test/support/page.tsx"],
    ...{ bundle: true, write: false, outdir: "out", jsx: "automatic", logLevel: "error", alias },
  });
  async function start() {
    const { url } = await serve((request, response) => {
      const file =
        request.url !== "/" && outputFiles.find(({ path }) => path.endsWith(request.url));
      response.end(file ? file.contents : PAGE);
    });
    const page = await open(url, { viewport: { width: 540, height: 600 } });
    expect(await page.evaluate("version")).toMatch(new RegExp(`^${major}\\.`));
    const expectSoon = (code, expected) =>
      eventually(async () => expect(await page.evaluate(code)).toEqual(expected));
    return {
      page,
      expectSoon,
      expectText: (text) => expectSoon("document.body.innerText.trim()", text),
    };
  }

  it("useFunction shares a request, cancels an old one, is never stale, and tries again", async () => {
    const { page, expectSoon, expectText } = await start();
    const reply = (i, task) => page.evaluate(`seen.calls[${i}].reply(${JSON.stringify(task)})`);
    await page.evaluate("showResults(1); showResults(1)");
    await reply(0, { status: "completed", data: { n: 1 } });
    await expectText("11");
    await page.evaluate("showResults(2); showResults(3)");
    await expectSoon("seen.calls.map(({ body }) => body.extraParams.n)", [1, 2, 3]);
    await expectSoon("seen.calls.slice(1).map(({ signal }) => signal.aborted)", [true, false]);
    await reply(1, { status: "completed", data: { n: 2 } });
    await reply(2, { status: "failed", code: "UNAVAILABLE", error: "Busy" });
    await expectSoon("seen.calls.length", 4);
    await reply(3, { status: "failed", error: "No" });
    await page.getByRole("button", { name: "No" }).first().click();
    await reply(4, { status: "completed", data: { n: 3 } });
    await expectText("33");
    await expectSoon("[seen.shown.filter(([n, shown]) => shown && shown !== n), seen.errors]", [
      [],
      [],
    ]);
  });

  it("loads languages in any case, and falls back with one warning", async () => {
    const { page, expectSoon, expectText } = await start();
    for (const [code, text] of [
      ["FR-BE", "Atteint"],
      ["fj", "Met"],
      ["ZH-hans", "已达成"],
      ["fj", "Met"],
      ["XX", "Xet"],
      ["en", "Met"],
    ]) {
      await page.evaluate(`showLanguage("${code}")`);
      await expectText(text);
    }
    await expectSoon("seen.warnings", [expect.stringContaining('"fj"')]);
  });

  it("sorts a table and turns its pages, and prints them all", async () => {
    const { page } = await start();
    await page.evaluate(
      "showTable(Array.from({ length: 25 }, (_, i) => ({ a: { n: (i * 7) % 25 } })))",
    );
    const cells = () => page.locator("tbody td:visible").allInnerTexts();
    await page.getByRole("button", { name: "N", exact: true }).dblclick();
    await page.getByLabel("Next page").click();
    expect(await cells()).toEqual(["4", "3", "2", "1", "0"]);
    await page.emulateMedia({ media: "print" });
    expect(await cells()).toHaveLength(25);
  });

  it("opens a menu and a tip within the page, and closes them", async () => {
    const { page } = await start();
    await page.evaluate("showPopups()");
    const expectWithin = (locator) =>
      eventually(async () => {
        const { x, y, width } = await locator.boundingBox();
        expect([x >= 0, y >= 0, x + width <= 540]).toEqual([true, true, true]);
      });
    const [link, tip] = [
      page.getByRole("link", { name: "Download JSON" }),
      page.getByRole("tooltip"),
    ];
    for (const close of [() => page.keyboard.press("Escape"), () => page.mouse.click(5, 500)]) {
      await page.getByLabel("Download CSV, JSON").click();
      await expectWithin(link);
      await close();
      expect([await link.isVisible(), await tip.isVisible()]).toEqual([false, false]);
    }
    await page.locator(".gp-tip").focus();
    await expectWithin(tip);
  });

  it("renders every story to text, hydrates it, and passes axe", async () => {
    const { page } = await start();
    const texts = {};
    for (const name of await page.evaluate("storyNames")) {
      const [served, hydrated] = await page.evaluate(`hydrateStory("${name}")`);
      expect(hydrated).toBe(served);
      texts[name] = served;
      await snap(page, `story-${name}`, true);
      await expectAccessible(page);
    }
    expect(await page.evaluate("seen.errors")).toEqual([]);
    // The plan holds half the reef, and an eighth and a quarter of the sand.
    expect(texts.Tables).toMatch(/Reef\s+50%\s+30%\s+Sand\s+37\.5%.*East bank\s+0%\s+25%/s);
    expect(texts.ProjectReport).toMatch(
      /41\.7%.*Reef\s+50\.0%\s+Met\s+Sand\s+12\.5%\s+Still needed/s,
    );
    expect(texts.Failed).toContain("The data could not be read.");
  });
});
