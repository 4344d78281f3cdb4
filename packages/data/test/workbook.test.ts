import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { loadProject } from "@gp/core/node";
import { resultRows } from "@gp/core/present";
import { encodeWorkbook } from "@gp/data";
import { expect, it } from "vitest";
import { emptyFolder, refuse, succeed } from "../../cli/test/support/gp.js";
import { FIJI, GDAL_PYTHON, scratchFolder } from "../../core/test/support/files.js";
import { box, collection, feature } from "../../core/test/support/shapes.js";
import { hasOpenpyxl } from "./support/python-excel.js";

const scratch = scratchFolder();
const NAMES = ["=1+1", "@SUM(A1)", "007", "2020-02-01", "<b>& 海", "-5"];

it.runIf(hasOpenpyxl)(
  "gives another reader the same numbers, and users' text as text",
  async () => {
    const project = await loadProject(FIJI);
    const plan = collection(
      NAMES.map((name, i) => feature(box(179 + i / 10, -18.5, 179.1 + i / 10, -18), { name })),
    );
    const reports = [{ title: "=Plan", analysis: await project.analyze(plan) }];
    const path = scratch.write("a.xlsx", await encodeWorkbook(reports, project.metricGroups));
    const script = `import json, openpyxl, sys
book = openpyxl.load_workbook(sys.argv[1])
print(json.dumps([{s.title: list(s.values) for s in book}, sorted({c.data_type for s in book for r in s for c in r})]))`;
    const [sheets, types] = JSON.parse(
      execFileSync(GDAL_PYTHON, ["-c", script, path], { encoding: "utf8" }),
    );
    expect(types).toEqual(["n", "s"]);
    expect(sheets.Results).toEqual(
      JSON.parse(JSON.stringify(resultRows(reports, project.metricGroups))),
    );
    expect(sheets.Areas.slice(1, -1).map((row) => row[3])).toEqual(NAMES);
  },
);

it("is written by its ending, as a PDF is, and an unknown ending is refused", async () => {
  const folder = emptyFolder(scratch);
  const analyze = [
    "analyze",
    join(FIJI, "examples/sketches/network.json"),
    "--project",
    FIJI,
    "--metric",
    "size",
    "--out",
  ];
  await Promise.all(["a.xlsx", "a.PDF"].map((file) => succeed(folder, analyze, file)));
  expect(
    ["a.xlsx", "a.PDF"].map((file) => readFileSync(join(folder, file), "latin1").slice(0, 2)),
  ).toEqual(["PK", "%P"]);
  await refuse(folder, [analyze, "a.pptx"], /cannot write .pptx files/);
});
