import { ReportView } from "@gp/react";
import { baseTranslations } from "@gp/react/languages";
import { describe, expect, it } from "vitest";
import { describeReport } from "../src/content/report.js";
import { instanceOf } from "../src/i18n/instance.js";
import { measuredReports } from "../stories/measures.js";
import stored from "./fixtures/report-v1.json";
import { markupOf, textOf } from "./support/markup.js";

const say = (...reports) => describeReport(reports, instanceOf("en", []), "en");
const linesOf = ({ columns, rows }) => [
  columns.map(({ title }) => title).join("|"),
  ...rows.map((cells) => cells.map(({ text }) => text).join("|")),
];
const groupOf = (id, ...reports) => say(...reports).groups.find(({ metricId }) => metricId === id);
const changed = (report, changes) => ({ ...report, analysis: { ...report.analysis, ...changes } });

describe("a report stored in version 1", () => {
  it("renders whole, without a Size card that repeats the overview", () => {
    const text = textOf(<ReportView reports={[stored]} />);
    expect(text).toContain(
      "The plan meets 0 of 1 objective, and falls short on “Protect 30% of the reef” (by 4,945 km²).",
    );
    expect(text).toMatch(
      /Overview\|33\.3%.*Date line.*Objectives.*May count: 25\.0%.*“maybe”.*Habitats/,
    );
    expect(text).not.toMatch(/Size|NaN|undefined/);
  });

  it("keeps a Size card that says something else", () => {
    const classes = stored.analysis.classes.map((one) => ({ ...one, total: 2 * one.total }));
    expect(say(changed(stored, { classes })).groups.map(({ title }) => title)).toEqual([
      "Size",
      "Habitats",
    ]);
  });

  it("shows warnings before the numbers, and says whose they are", () => {
    const plans = [["Both", "One"], ["Both"]].map((warnings, i) => ({
      ...changed(stored, { warnings }),
      title: `P${i}`,
    }));
    expect(textOf(<ReportView reports={plans} />)).toContain("Warnings|Both|P0: One|Overview");
  });

  it("draws objectives on one scale, and names only the first few that are short", () => {
    const [first] = stored.analysis.objectives;
    const withTargets = (...targets) =>
      changed(stored, {
        objectives: targets.map((target) => ({
          ...first,
          objectiveId: `${target}`,
          shortDesc: `T${target}`,
          target,
          met: target <= 0.25,
        })),
      });
    const report = withTargets(0.1, 0.3, 0.4, 0.5, 0.75);
    expect(say(report).overviews[0].verdict.text).toMatch(
      /^The plan meets 1 of 5 objectives, .* “T0.3” .*, “T0.4” .*, and 2 more\.$/,
    );
    expect(say(withTargets(0.1, 0.2)).overviews[0].verdict.text).toBe(
      "The plan meets 2 of 2 objectives.",
    );
    const marks = [
      ...markupOf(<ReportView reports={[report]} />).matchAll(/inset-inline-start:([\d.]+)%/g),
    ];
    expect(marks.map(([, at]) => Number(Number(at).toFixed(3)))).toEqual([
      12.5, 37.5, 50, 62.5, 93.75,
    ]);
  });
});

// The sea is six cells of 1° by 2°. The network holds the second, half of the third, and the fifth.
describe("each measure", async () => {
  const [network, park, cable] = await measuredReports({ plans: ["network", "park", "cable"] });

  it("gives statistics beside the geography's, and by sketch", () => {
    const { table, details } = groupOf("depth", network, park);
    expect(linesOf(table)).toEqual([
      "Sea floor|Minimum|Mean|Maximum",
      "Network|-900 m|-410 m|-50 m",
      "One park|-400 m|-300 m|-150 m",
      "The sea|-2,000 m|-585 m|-10 m",
    ]);
    expect(linesOf(details[1].table)[1]).toBe("Network: Date line|-150 m|-83.3 m|-50 m");
  });

  it("draws ranges as a histogram beside the geography's", () => {
    const { series } = groupOf("bands", network).histogram;
    expect(series.map(({ name, bars }) => [name, ...bars.map(({ text }) => text)])).toEqual([
      ["Network", "40%", "60%", ""],
      ["The sea", "33%", "50%", "17%"],
    ]);
    const classes = network.analysis.classes.map((one) => ({
      ...one,
      range: [one.range?.[0], null],
    }));
    expect(groupOf("bands", changed(network, { classes })).histogram).toBeUndefined();
  });

  it("names the nearest feature, and draws the way to it", () => {
    // Half a degree and 0.8° of longitude, at 1° N on the sphere.
    const { table, details } = groupOf("ports", network);
    expect(linesOf(table)).toEqual(["Class|Distance|Nearest", "Ports|55.6 km|West Harbour"]);
    expect(linesOf(details[1].table)[2]).toBe("East bank|88.9 km|East Quay");
    const [{ name, lines }] = say(network).overviews[0].map.distances;
    expect([name, lines.length]).toEqual(["Shortest line: Ports", 2]);
  });

  it("lists features up to the cap, and counts the rest", () => {
    const { details } = groupOf("wrecks", network);
    expect(details[0]).toMatchObject({
      title: "Known wrecks (4)",
      note: "2 more not listed: a list stops at 2.",
    });
    expect(linesOf(details[0].table)).toEqual(["name|flag", "Albatross|FJ", "Bonito|NZ"]);
    expect(linesOf(details.at(-1).table).slice(1)).toEqual([
      "Date line|3|Albatross, Bonito, and 1 more",
      "East bank|1|Dolphin",
    ]);
    expect(groupOf("wrecks", park).details).toEqual([]);
  });

  it("says what is distinct, and what is buffered", () => {
    const [flags, nearby] = ["flags", "nearby"].map((id) => groupOf(id, network));
    expect([...flags.notes, linesOf(flags.table)[1]]).toEqual([
      "Each value of “flag” counts once.",
      "Flags|2|66.7%",
    ]);
    expect([...nearby.notes, linesOf(nearby.table)[1]]).toEqual(["Within 70 km", "Ports|1|50.0%"]);
  });

  it("gives a cable's length, and its share in each class", () => {
    expect(say(cable).overviews[0].headline).toBe("334 km");
    expect(linesOf(groupOf("cable", cable).table)).toEqual([
      "Class|Length|Share of the line",
      "Reef|111 km|33.3%",
      "Sand|222 km|66.7%",
    ]);
  });

  it("says when a share is enough and the replicates are not", () => {
    const { overviews, objectives } = say(network);
    expect(overviews[0].verdict.text).toContain("(Reef, too few replicates)");
    const [reef, sand] = objectives.list[0].byPlan[0];
    expect([reef.notes, reef.checks]).toEqual([
      [],
      [{ text: "Replicates: 1 (2 needed) · Each must hold 1,000 km²", isMet: false }],
    ]);
    expect(sand.checks[1]).toEqual({ text: "Largest gap: 167 km (at most 200 km)", isMet: true });
  });

  it.each(Object.keys(baseTranslations))("is shown side by side in %s", (language) => {
    const text = textOf(<ReportView reports={[network, park, cable]} />, { language });
    expect(text).not.toMatch(/NaN|undefined|{{|\[object/);
    expect(/The plan meets|not listed|Shortest line/.test(text)).toBe(language === "en");
  });
});
