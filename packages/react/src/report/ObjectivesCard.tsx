// biome-ignore-all lint/suspicious/noArrayIndexKey: plans may share their names
import type { ClassSummary, ObjectiveResult } from "@gp/core";
import { isOfClass } from "@gp/core/present";
import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { Card } from "../components/cards.js";
import { Bar, Figure } from "../components/charts.js";
import { ObjectiveStatus } from "../components/marks.js";
import { type Plan, type PlansProps, useFormats } from "./plan.js";

function Outcome({
  plan,
  result,
  label,
  max,
}: {
  plan: Plan;
  result: ObjectiveResult;
  label: string;
  max: number;
}): ReactElement {
  const { t } = useTranslation();
  const format = useFormats(plan);
  const { status, share, maybeShare, target, shortfall, met } = result;
  const summary = plan.analysis.classes.find((one) => isOfClass(result, one)) as ClassSummary;
  const blocks = [
    { value: share, style: { backgroundColor: "var(--gp-accent)" } },
    { value: maybeShare, style: { backgroundColor: "var(--gp-accent)", opacity: 0.35 } },
  ];
  // The isolating marks keep an amount in order within a right-to-left sentence.
  const amount = `\u2066${format.amount(shortfall, summary)}\u2069`;
  const msg = (
    <>
      <div className="gp-spread">
        <bdi>{label}</bdi>
        <Figure>{format.share(share, target)}</Figure>
      </div>
      <Bar blocks={blocks} max={max} target={target} />
      <div className="gp-note">{met ? t("Met") : t("Still needed: {{amount}}", { amount })}</div>
    </>
  );
  return <ObjectiveStatus status={status} msg={msg} />;
}

export function ObjectivesCard({ plans }: PlansProps): ReactElement | null {
  const { t } = useTranslation();
  const format = useFormats(plans[0]);
  const { objectives, classes } = plans[0].analysis;
  if (objectives.length === 0) return null;
  const section = (objectiveId: string): ReactElement => {
    const resultsOf = ({ analysis }: Plan): ObjectiveResult[] =>
      analysis.objectives.filter((result) => result.objectiveId === objectiveId);
    const [{ shortDesc, target }] = resultsOf(plans[0]);
    const reach = plans.flatMap(resultsOf).map(({ share, maybeShare }) => share + maybeShare);
    const max = Math.min(1, 1.25 * Math.max(target, ...reach));
    return (
      <div key={objectiveId} className="gp-objective">
        <h3 className="gp-spread">
          <bdi>{t(shortDesc)}</bdi>
          <span className="gp-note gp-target">
            {t("Target")} <Figure>{format.target(target)}</Figure>
          </span>
        </h3>
        <div className="gp-columns">
          {plans.map((plan, i) => (
            <div key={i}>
              {plans.length > 1 && (
                <p className="gp-note">
                  <bdi>{plan.title}</bdi>
                </p>
              )}
              {resultsOf(plan).map((result, at) => (
                <Outcome
                  key={at}
                  plan={plan}
                  result={result}
                  max={max}
                  label={t(classes.find((one) => isOfClass(result, one))?.display ?? "")}
                />
              ))}
            </div>
          ))}
        </div>
      </div>
    );
  };
  return (
    <Card title={t("Objectives")}>
      {[...new Set(objectives.map(({ objectiveId }) => objectiveId))].map(section)}
    </Card>
  );
}
