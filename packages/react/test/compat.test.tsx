import { createMetric } from "@gp/core";
import * as main from "@gp/react";
import * as gp from "@gp/react/compat";
import { useContext } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { describe, expect, it } from "vitest";
import { markupOf, rowsOf, textOf } from "./support/markup.js";

const groupOf = (ids, rest = {}) => ({
  metricId: "m",
  classes: ids.map((classId) => ({ classId, display: classId, layerId: `own ${classId}` })),
  ...rest,
});
const metricsOf = (ids) =>
  ids.map((classId, i) => createMetric({ metricId: "m", classId, value: i / 4 }));

describe.each([
  ["main", main],
  ["compat", gp],
])("the %s ClassTable", (_, { ClassTable }) => {
  const table = (rows, group, ...columns) => (
    <ClassTable
      rows={metricsOf(rows)}
      metricGroup={group}
      columnConfig={[{ type: "class" }, ...columns]}
    />
  );

  it.each([
    [["c", "a", "b"], "cab"],
    [["2", "10", "1"], "2101"],
    [["1", "10", "2"], "1210"],
  ])("orders the rows %j", (rows, order) => {
    const shown = rowsOf(table(rows, groupOf([...rows].sort())));
    expect(shown.slice(1).join("")).toBe(order);
  });

  it("has one toggle for a group's layer, and else one for each class", () => {
    const switches = (group, visibleLayers) =>
      markupOf(table(["a", "b"], group, { type: "layerToggle" }), { visibleLayers })
        .split("<tr")
        .slice(2)
        .map((row) => (row.includes('role="switch"') ? row.includes("checked") : null));
    expect(switches(groupOf(["a", "b"], { layerId: "all" }), ["all"])).toEqual([true, null]);
    expect(switches(groupOf(["a", "b"], { layerId: "" }), ["own b"])).toEqual([false, true]);
  });
});

it("shows 0 for a missing metric, marks a target that is reached, and names it once", () => {
  const table = (
    <gp.ClassTable
      rows={metricsOf(["a", "b", "c"])}
      metricGroup={groupOf(["a", "b", "c"])}
      objective={{ objectiveId: "o", shortDesc: "", target: 0.3, countsToward: {} }}
      columnConfig={[
        { type: "metricValue", metricId: "absent" },
        {
          type: "metricChart",
          metricId: "m",
          valueFormatter: "percent",
          chartOptions: { showTitle: true, showTotalLabel: false },
        },
      ]}
    />
  );
  expect(rowsOf(table).slice(1)).toEqual(["0|0%", "0|25%", "0|Target 30%|50%"]);
  expect(markupOf(table).match(/aria-label="Met"/g)).toHaveLength(1);
});

it("sorts sketches by name, and keeps values that are text", () => {
  const rows = Object.freeze([
    { sketchName: "b", a: "< 1" },
    { sketchName: "a", a: Number.NaN },
  ]);
  expect(rowsOf(<gp.SketchClassTable rows={rows} metricGroup={groupOf(["a"])} />)).toEqual([
    "Name|a",
    "a|0",
    "b|< 1",
  ]);
});

it("passes a class on from every component that styled() may extend", () => {
  const names = Object.keys(gp).filter((name) =>
    /Styled|Container$|Item$|Trigger$|^(Skeleton|ProgressBar|EstimateLabel|SimpleButton)/.test(
      name,
    ),
  );
  expect(names.length).toBeGreaterThan(20);
  for (const [name, Component] of Object.entries(gp).filter(([key]) => names.includes(key)))
    expect(renderToStaticMarkup(<Component className="mine">x</Component>), name).toMatch(
      /class="[^"]*\bmine\b.*>x</,
    );
});

it("takes react-table's state and props", () => {
  const table = (
    <gp.Table
      title="Sizes"
      data={[1, 3, 2].map((n) => ({ n, secret: "s" }))}
      columns={[
        { Header: () => "N", accessor: "n", className: "own" },
        { Header: "Secret", accessor: "secret" },
      ]}
      initialState={{ pageSize: 2, sortBy: [{ id: "n", desc: true }], hiddenColumns: ["secret"] }}
      rowProps={({ values }) => ({ style: { order: values.n } })}
      cellProps={({ value }) => ({ className: `is${value}` })}
    />
  );
  expect(textOf(table)).toBe("Sizes|N|3|2|1|‹|Page 1 of 2|›");
  expect(markupOf(table)).toContain('<tr style="order:3"><td class="own is3">');
});

it.each([
  ["some", "2|3|4"],
  ["every", "4"],
])("filters rows by %s of the chosen tests", (type, shown) => {
  const filters = [
    { name: "Even", defaultValue: true, filterFn: ({ n }) => n % 2 === 0 },
    { name: "Large", defaultValue: true, filterFn: ({ n }) => n > 2 },
    { name: "Any", defaultValue: false, filterFn: () => true },
  ];
  const data = [1, 2, 3, 4].map((n) => ({ n }));
  const table = (
    <gp.FilterSelectTable
      data={data}
      columns={[{ accessor: "n" }]}
      filterSelect={{ type, filters }}
    />
  );
  expect(rowsOf(table).slice(1).join("|")).toBe(shown);
});

it("names a download for the sketch, and flattens its CSV", () => {
  const markup = markupOf(
    <gp.DataDownload filename="reef" data={[{ value: 1, extra: { names: ["=a"] } }]} />,
    {
      sketchProperties: { name: "North bay" },
    },
  );
  expect(markup).toMatch(/<details.*download="reef__North_bay__[\d:T-]+Z\.csv"/);
  const [csv, json] = [...markup.matchAll(/href="data:[^,]*,([^"]*)"/g)].map(([, text]) =>
    decodeURIComponent(text.replaceAll("&#x27;", "'")),
  );
  expect(csv).toBe("\ufeffvalue,extra.names.0\n1,'=a\n");
  expect(JSON.parse(json)).toEqual([{ value: 1, extra: { names: ["=a"] } }]);
});

it("labels a form's answers by their mappings", () => {
  const userAttributes = [
    { exportId: "GEAR_TYPES", label: "Gear", value: '["GILLNETS","OTHER"]' },
    { exportId: "NOTE", label: "Note", value: "" },
    { exportId: "OPEN", label: "Open", value: false },
  ];
  expect(textOf(<gp.RbcsActivitiesCard />, { sketchProperties: { userAttributes } })).toBe(
    "Attributes|Gear|Gillnets, OTHER|Note|Not answered|Open|No",
  );
});

const Reader = () =>
  `${useContext(gp.ReportContext).geometryUri} ${gp.useSketchProperties()[0].name}`;

it("lets a report read the context, and a story provide it", () => {
  expect(
    textOf(<Reader />, { sketch: "https://a.invalid/1", sketchProperties: { name: "A" } }),
  ).toBe("https://a.invalid/1 A");
  const value = gp.sampleSketchReportContextValue({
    exampleOutputs: [{ functionName: "size", sketchName: "A", results: { area: 7 } }],
  });
  const card = <gp.ResultsCard functionName="size">{({ area }) => area}</gp.ResultsCard>;
  expect(textOf(<gp.ReportContext.Provider value={value}>{card}</gp.ReportContext.Provider>)).toBe(
    "7",
  );
  expect(textOf(gp.createReportDecorator(value)(() => card))).toMatch(/\|7$/);
});

it("shows the IUCN's and the RBCS's tables", () => {
  expect(rowsOf(<gp.IucnDesignationTable />)[1]).toBe("1a|Strict Nature Reserve|Full");
  expect(rowsOf(<gp.IucnMatrix />)).toContain("Shipping|N|N|N*|N*|Y|Y|Y");
  const objective = {
    objectiveId: "o",
    shortDesc: "Reef",
    target: 0.3,
    countsToward: {
      "Fully Protected Area": "yes",
      "Highly Protected Area": "yes",
      "Poorly Protected Area": "no",
    },
  };
  expect(rowsOf(<gp.RbcsLearnMore objectives={[objective]} />)).toEqual(
    expect.arrayContaining(["Reef|Highly Protected Area", "Gillnets|6"]),
  );
  expect(
    textOf(<gp.RbcsMpaObjectiveStatus objective={objective} level="Poorly Protected Area" />),
  ).toContain("does not count");
  expect(textOf(<gp.RbcsZoneClassPanel value={1} />)).toBe("1|No-take/No-go");
  expect(() => textOf(<gp.RbcsZoneRegIcon value={9} />)).toThrow("from 1 to 8");
});
