// biome-ignore-all lint/suspicious/noArrayIndexKey: plans and members may share their names and ids
import { Fragment, type ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { Card } from "../components/cards.js";
import { Figure, Legend, seriesColor } from "../components/charts.js";
import { LayerToggle } from "../components/controls.js";
import type { MapContent, Overview, Plan } from "../content/types.js";
import { CellView, DetailView } from "./ContentTable.js";

const INSET = 14;
const DASHES = [
  [6, 4],
  [2, 3],
  [12, 4],
];

const dashOf = (index: number): number[] => DASHES[index % DASHES.length];

function MapView({ plan, map }: { plan: Plan; map: MapContent }): ReactElement {
  const { t } = useTranslation();
  const { width, height, boundary, land } = plan.map;
  return (
    <svg
      className="gp-map"
      style={{ "--gp-aspect": width / height } as object}
      viewBox={`0 0 ${width} ${height}`}
      role="img"
      aria-label={t("Map of the plan")}
      fontSize={map.labelSize}
    >
      <path className="gp-map-sea" d={boundary} />
      {land && <path className="gp-map-land" d={land} />}
      {map.members.map(({ name, level, area, line, points }, i) => (
        <g key={i} className="gp-map-member" style={{ color: seriesColor(level) }}>
          <title>{name}</title>
          {area && <path d={area} />}
          {line && <path className="gp-map-line" d={line} />}
          {points.map(([cx, cy], at) => (
            <circle key={at} {...{ cx, cy }} r={4} />
          ))}
        </g>
      ))}
      {map.distances.map(({ lines }, i) =>
        lines.map(({ path, end: [cx, cy] }, at) => (
          <g key={`${i} ${at}`} className="gp-map-distance">
            <path d={path} strokeDasharray={dashOf(i).join(" ")} />
            <circle {...{ cx, cy }} r={3} />
          </g>
        )),
      )}
      {map.labels.map(({ text, x, y }, i) => (
        <text key={i} className="gp-map-name" {...{ x, y }}>
          {text}
        </text>
      ))}
      {map.scaleBar && (
        <g className="gp-map-scale" transform={`translate(${INSET} ${height - INSET})`}>
          <path d={`M0 -6V0H${map.scaleBar.length}V-6`} />
          <text x={5} y={-7}>
            {map.scaleBar.text}
          </text>
        </g>
      )}
    </svg>
  );
}

function PlanOverview({
  overview,
  isCompared,
}: {
  overview: Overview;
  isCompared: boolean;
}): ReactElement {
  const { plan, headline, facts, levels, members, map } = overview;
  const entries = [
    ...levels.map(({ name, level, share }) => ({
      name: (
        <>
          <bdi>{name}</bdi> {share && <Figure>{share}</Figure>}
        </>
      ),
      style: { backgroundColor: seriesColor(level) },
    })),
    ...(map?.distances ?? []).map(({ name }, i) => {
      const [on, off] = dashOf(i).map((length) => length / 1.5);
      const background = `repeating-linear-gradient(90deg, currentColor 0 ${on}px, transparent 0 ${on + off}px) center / 100% 2px no-repeat`;
      return { name, style: { background } };
    }),
  ];
  return (
    <div>
      {isCompared && (
        <h3>
          <bdi>{plan.title}</bdi>
        </h3>
      )}
      <div className="gp-overview">
        <div>
          <p className="gp-headline">
            <Figure>{headline}</Figure>
          </p>
          <p>
            {facts.map((fact, i) => (
              <Fragment key={i}>
                {i > 0 && " · "}
                <CellView {...fact} />
              </Fragment>
            ))}
          </p>
          <Legend entries={entries} />
        </div>
        {map && (
          <div className="gp-map-frame">
            <MapView plan={plan} map={map} />
          </div>
        )}
      </div>
      {members && <DetailView {...members} />}
    </div>
  );
}

export function OverviewCard({
  overviews,
  layerId,
}: {
  overviews: readonly Overview[];
  layerId?: string;
}): ReactElement {
  const { t } = useTranslation();
  return (
    <Card title={t("Overview")} items={layerId && <LayerToggle layerId={layerId} size="small" />}>
      <div className="gp-columns">
        {overviews.map((overview, i) => (
          <PlanOverview key={i} overview={overview} isCompared={overviews.length > 1} />
        ))}
      </div>
    </Card>
  );
}
