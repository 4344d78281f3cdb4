// biome-ignore-all lint/suspicious/noArrayIndexKey: plans and members may share their names and ids
import { shareOf } from "@gp/core/present";
import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { Card } from "../components/cards.js";
import { Figure, Legend, seriesColor } from "../components/charts.js";
import { Collapse } from "../components/layout.js";
import { type Column, Table } from "../components/Table.js";
import { type Plan, type PlansProps, useFormats } from "./plan.js";

const MARGIN = 8;

function PlanMap({
  plan: { map, analysis },
  levels,
}: {
  plan: Plan;
  levels: readonly string[];
}): ReactElement {
  const { t } = useTranslation();
  // Higher levels are drawn last, since they win where members overlap.
  const members = analysis.sketch.members
    .map(({ level }, i) => ({ rank: levels.indexOf(level), path: map.members[i] }))
    .sort((a, b) => b.rank - a.rank);
  return (
    <svg
      className="gp-map"
      viewBox={`${-MARGIN} ${-MARGIN} ${map.width + 2 * MARGIN} ${map.height + 2 * MARGIN}`}
      role="img"
      aria-label={t("Map of the plan")}
    >
      <path className="gp-map-sea" d={map.boundary} />
      {members.map(({ rank, path }, i) => (
        <path key={i} className="gp-map-member" d={path} style={{ color: seriesColor(rank) }} />
      ))}
    </svg>
  );
}

function PlanSize({
  plan,
  levels,
  isCompared,
}: {
  plan: Plan;
  levels: readonly string[];
  isCompared: boolean;
}): ReactElement {
  const { t } = useTranslation();
  const format = useFormats(plan);
  const { sketch, geography } = plan.analysis;
  const share = (area: number): string => format.share(shareOf(area, geography.area));
  const columns: Column<(typeof sketch.members)[number]>[] = [
    { Header: t("Name"), accessor: ({ name, id }) => <bdi>{name ?? id}</bdi> },
    {
      Header: t("Protection level"),
      accessor: ({ level }) => t(level),
      style: { textAlign: "start" },
    },
    { Header: t("Area"), accessor: ({ area }) => <Figure>{format.area(area)}</Figure> },
    { Header: t("Share"), accessor: ({ area }) => <Figure>{share(area)}</Figure> },
  ];
  const entries = sketch.levels.map(({ level, area }) => ({
    name: (
      <>
        {t(level)} <Figure>{share(area)}</Figure>
      </>
    ),
    style: { backgroundColor: seriesColor(levels.indexOf(level)) },
  }));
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
            <Figure>{share(sketch.area)}</Figure>
          </p>
          <p>
            <Figure>{format.area(sketch.area)}</Figure>
            {sketch.isCollection && (
              <>
                {" "}
                ·{" "}
                {t("{{count}} sketch", {
                  count: sketch.members.length,
                  defaultValue_other: "{{count}} sketches",
                })}
              </>
            )}
          </p>
          <Legend entries={entries} />
        </div>
        {plan.map.height > 0 && <PlanMap plan={plan} levels={levels} />}
      </div>
      {sketch.isCollection && (
        <Collapse title={t("By sketch")}>
          <Table columns={columns} data={sketch.members} manualPagination disableSortBy />
        </Collapse>
      )}
    </div>
  );
}

export function SizeCard({ plans, levels }: PlansProps): ReactElement {
  const { t } = useTranslation();
  return (
    <Card title={t("Overview")}>
      <div className="gp-columns">
        {plans.map((plan, i) => (
          <PlanSize key={i} plan={plan} levels={levels} isCompared={plans.length > 1} />
        ))}
      </div>
    </Card>
  );
}
