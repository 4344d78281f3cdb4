import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { loadProject, readSketch } from "@gp/core/node";
import { formatShare } from "@gp/core/present";
import { describe, expect, it, vi } from "vitest";
import { FIJI, ROOT, scratchFolder } from "../../core/test/support/files.js";
import { planOf, sketchAt, writeProject } from "../../core/test/support/project.js";
import { box, feature } from "../../core/test/support/shapes.js";
import { withProgress } from "../src/output/status.js";

const scratch = scratchFolder();
const NETWORK = join(FIJI, "examples/sketches/network.json");
const folder = writeProject(scratch);
const gpIn = (cwd, ...args) =>
  spawnSync(process.execPath, [join(ROOT, "packages/cli/bin/gp.js"), ...args], {
    cwd,
    encoding: "utf8",
  });
const gp = (...args) => gpIn(folder, ...args);
const half = scratch.write(
  "half.json",
  planOf(
    sketchAt("a", box(0, 0, 2, 1), "Fully Protected Area"),
    sketchAt("b", box(1, 0, 7, 1), "Partial"),
  ),
);
const tenth = scratch.write("tenth.json", feature(box(0, 0, 0.4, 1), { name: "Tenth" }));

describe("gp analyze", () => {
  it("prints a table for a planner", () => {
    const { stdout, stderr, status } = gp("analyze", half);
    expect([status, stderr]).toEqual([0, ""]);
    expect(stdout).toMatch(/Area a +Fully Protected Area +24,727 km² +20\.0%/);
    expect(stdout).toMatch(/sand +37,091 km² +50\.0% +0\.0% +50\.0%/);
    expect(stdout).toMatch(/reef +25% +50\.0% +\+50\.0% +Met/);
    expect(stdout).toMatch(/sand +25% +0\.0% +\+50\.0% +Maybe +18,546 km²/);
  });

  it("prints the library's result as JSON, and a list for several sketches", async () => {
    const expected = await (await loadProject(FIJI)).analyze(await readSketch(NETWORK), {
      geographyId: "shelf",
    });
    const { stdout, stderr } = gp(
      "analyze",
      NETWORK,
      "--project",
      FIJI,
      "--geography",
      "shelf",
      "--format",
      "json",
    );
    expect(JSON.parse(stdout)).toEqual(expected);
    expect(stderr).toContain('warning: "Koro Sea" has nothing');
    const several = JSON.parse(
      gp("analyze", half, tenth, "--format", "json", "--metric", "ports").stdout,
    );
    expect(several.map(({ sketch, classes }) => [sketch.name, classes.length])).toEqual([
      ["Plan", 1],
      ["Tenth", 1],
    ]);
  });

  it("compares plans side by side", () => {
    const { stdout } = gp("analyze", half, tenth);
    expect(stdout).toMatch(/Plan +Plan +Tenth/);
    expect(stdout).toMatch(/reef +25% +50\.0% +Met +10\.0% Not met/);
    const [heading, ...rows] = gp("analyze", half, tenth, "--format", "csv")
      .stdout.trim()
      .split("\n")
      .map((line) => line.split(","));
    const objective = rows.find((row) => row[0] === "objective");
    expect(["Plan: met", "Tenth: met"].map((column) => objective[heading.indexOf(column)])).toEqual(
      ["yes", "no"],
    );
    expect(Number(objective[heading.indexOf("Tenth: share")])).toBeCloseTo(0.1, 9);
  });

  it("writes CSV to a file, with a row for each member, level and objective", () => {
    const out = join(scratch.path("new folder"), "result.CSV");
    expect(gp("analyze", half, "--out", out, "--metric", "habitat")).toMatchObject({
      status: 0,
      stdout: "",
    });
    const [heading, ...rows] = readFileSync(out, "utf8")
      .trimEnd()
      .split("\n")
      .map((line) => line.split(","));
    expect(heading[0]).toBe("\ufeffrow");
    expect(rows.slice(0, 6).map(([kind]) => kind)).toEqual([
      "member",
      "member",
      "plan",
      "level",
      "level",
      "objective",
    ]);
    expect(new Set(rows.map((row) => row.length))).toEqual(new Set([heading.length]));
    expect(Number(rows[1][heading.indexOf("share")])).toBeCloseTo(0.75, 9);
  });

  it("keeps users' text as text", () => {
    const sketch = scratch.write(
      "odd.json",
      feature(box(0, 0, 1, 1), { name: '=SUM(A1), "x"\n\u001b[2J' }),
    );
    expect(gp("analyze", sketch, "--format", "csv").stdout).toContain(`"'=SUM(A1), ""x""\n`);
    expect(gp("analyze", sketch).stdout).not.toContain("\u001b");
  });

  it.each([
    [["analyze", "absent.json"], 1, /absent\.json does not exist/],
    [["analyze", scratch.write("cut.json", '{"type": "Feat')], 1, /cut short/],
    [
      ["analyze", scratch.write("utm.json", box(5e5, 8e6, 6e5, 9e6))],
      1,
      /utm\.json.*metres.*--crs/,
    ],
    [["analyze", half, "--geography", "north"], 1, /no geographyId "north"/],
    [["analyze", half, "--project", scratch.path("empty")], 1, /no project here/],
    [["analyze", half, "--out", folder], 1, /Could not write/],
    [["analyze", half, "--format", "xml"], 2, /table, json, csv/],
    [["analyze"], 2, /missing required argument/],
    [["analyse", half], 2, /Did you mean analyze/],
  ])("fails with one line for %j", (args, code, text) => {
    const { status, stdout, stderr } = gp(...args);
    expect([status, stdout]).toEqual([code, ""]);
    expect(stderr).toMatch(/^gp: [^\n]+\n$/);
    expect(stderr).toMatch(text);
  });
});

it("gp precalc stores totals, and then finds them current", () => {
  const fresh = writeProject(scratch);
  expect(gpIn(fresh, "precalc").stdout).toContain("12 computed, 0 unchanged");
  expect(gp("precalc", "--project", fresh).stdout).toContain("0 computed, 12 unchanged");
  expect(gpIn(fresh, "precalc", "--force").stdout).toContain("12 computed");
});

it("has help for the program and each command", () => {
  expect(gp("--help")).toMatchObject({ status: 0, stdout: expect.stringContaining("precalc") });
  expect(gp("analyze", "--help")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("--geography"),
  });
});

it("shows progress only once work has lasted", async () => {
  const clock = vi.spyOn(performance, "now").mockReturnValue(0);
  const written = [];
  const work = async (onProgress) => {
    onProgress({ done: 1, total: 4, label: "early" });
    clock.mockReturnValue(5000);
    onProgress({ done: 2, total: 4, label: "reefs" });
  };
  await withProgress(work, { isTTY: false, write: (text) => written.push(text) });
  clock.mockRestore();
  expect(written).toEqual([" 50% reefs\n"]);
});

it("never rounds a share up to its target", () => {
  expect([
    formatShare(0.29996, 0.3),
    formatShare(0.99999),
    formatShare(0.0001),
    formatShare(0.3, 0.3),
  ]).toEqual(["29.9%", "99.9%", "< 0.1%", "30.0%"]);
});
