// biome-ignore-all lint/suspicious/noArrayIndexKey: plans and classes may share their names
import type { CSSProperties, ReactElement } from "react";
import { Card } from "../components/cards.js";
import { Figure, Legend } from "../components/charts.js";
import { LayerToggle } from "../components/controls.js";
import { DataDownload } from "../components/DataDownload.js";
import type { GroupContent, Histogram } from "../content/types.js";
import { ContentTable, DetailView } from "./ContentTable.js";

const MAX_NAMED_BINS = 8;
const MAX_NUMBERED_BARS = 16;

/** Plans are not in the colours of the protection levels, and the geography is grey. */
const PLAN_COLORS = ["var(--gp-plan-1)", "var(--gp-plan-2)", "var(--gp-plan-3)"];

function HistogramView({ caption, bins, series }: Histogram): ReactElement {
  const highest = Math.max(...series.flatMap(({ bars }) => bars.map(({ fraction }) => fraction)));
  const styleOf = (i: number): CSSProperties => ({
    backgroundColor: series[i].isGeography
      ? "var(--gp-whole)"
      : PLAN_COLORS[i % PLAN_COLORS.length],
  });
  const every = Math.ceil(bins.length / MAX_NAMED_BINS);
  const hasNumbers = bins.length * series.length <= MAX_NUMBERED_BARS;
  return (
    <figure className="gp-figure">
      <figcaption className="gp-note">{caption}</figcaption>
      <Legend
        entries={series.map(({ name }, i) => ({ name: <bdi>{name}</bdi>, style: styleOf(i) }))}
      />
      <div className="gp-histogram" style={{ "--gp-bins": bins.length } as object}>
        {bins.map((bin, at) => (
          <div key={at} className="gp-bin">
            {series.map(({ name, bars }, i) => (
              <span
                key={i}
                title={`${name} · ${bin} · ${bars[at].text}`}
                style={{ ...styleOf(i), height: `${(100 * bars[at].fraction) / highest || 0}%` }}
              >
                {(hasNumbers || bars[at].fraction === highest) && <Figure>{bars[at].text}</Figure>}
              </span>
            ))}
          </div>
        ))}
        {bins.map(
          (bin, at) =>
            at % every === 0 && (
              <small
                key={at}
                style={
                  every > 1
                    ? {
                        gridColumn: `${at + 1} / ${Math.min(at + every, bins.length) + 1}`,
                        textAlign: "start",
                      }
                    : undefined
                }
              >
                <bdi>{bin}</bdi>
              </small>
            ),
        )}
      </div>
    </figure>
  );
}

export function GroupCard({
  group,
  hasMap,
}: {
  group: GroupContent;
  hasMap: boolean;
}): ReactElement {
  const items = (
    <>
      {hasMap && <LayerToggle layerId={group.layerId} size="small" />}
      <DataDownload data={group.records} filename={group.metricId} formats={["csv"]} />
    </>
  );
  return (
    <Card title={<bdi>{group.title}</bdi>} items={items}>
      {group.notes.length > 0 && <p className="gp-note">{group.notes.join(" · ")}</p>}
      {group.histogram && <HistogramView {...group.histogram} />}
      <ContentTable table={group.table} layerIds={hasMap ? group.rowLayerIds : []} />
      {group.details.map((detail, i) => (
        <DetailView key={i} {...detail} />
      ))}
    </Card>
  );
}
