// biome-ignore-all lint/suspicious/noArrayIndexKey: plans may share their names
import type { CSSProperties, ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { Card } from "../components/cards.js";
import { Bar, Figure, Legend } from "../components/charts.js";
import { ObjectiveStatus, Sign } from "../components/marks.js";
import type { Objectives, Outcome } from "../content/types.js";

const tint = (percent: number): string =>
  `color-mix(in srgb, var(--gp-plan-1) ${percent}%, var(--gp-card))`;
const COUNTS: CSSProperties = { background: "var(--gp-plan-1)" };
const MAY_COUNT: CSSProperties = {
  background: `repeating-linear-gradient(135deg, ${tint(60)} 0 2.8px, ${tint(20)} 3.4px 5px, ${tint(60)} 5.66px)`,
};

function OutcomeView({
  outcome,
  scale,
  target,
}: {
  outcome: Outcome;
  scale: number;
  target: number;
}): ReactElement {
  const { t } = useTranslation();
  const { label, status, share, maybeShare, shareText, notes, checks } = outcome;
  const blocks = [
    { value: share, style: COUNTS },
    { value: maybeShare, style: MAY_COUNT },
  ];
  const msg = (
    <>
      <div className="gp-spread">
        <bdi>{label}</bdi>
        <Figure>{shareText}</Figure>
      </div>
      <Bar blocks={blocks} max={scale} target={target} />
      <div className="gp-note gp-notes">
        {notes.map((note) => (
          <span key={note}>{note}</span>
        ))}
      </div>
      {checks.map(({ text, isMet }) => (
        <div key={text} className="gp-note gp-check">
          <Sign kind={isMet ? "yes" : "no"} label={isMet ? t("Met") : t("Not met")} size={14} />
          {text}
        </div>
      ))}
    </>
  );
  return <ObjectiveStatus status={status} msg={msg} />;
}

export function ObjectivesCard({
  objectives,
  titles,
}: {
  objectives: Objectives;
  titles: readonly string[];
}): ReactElement {
  const { t } = useTranslation();
  const { scale, scaleTexts, legend, list } = objectives;
  return (
    <Card title={t("Objectives")}>
      {list.map(({ title, target, targetText, byPlan }, index) => (
        <div key={index} className="gp-objective">
          <h3 className="gp-spread">
            <bdi>{title}</bdi>
            <span className="gp-note gp-target">
              {t("Target")} <Figure>{targetText}</Figure>
            </span>
          </h3>
          <div className="gp-columns">
            {byPlan.map((outcomes, i) => (
              <div
                key={i}
                className="gp-outcomes"
                style={{ gridRow: `span ${outcomes.length + 2}` }}
              >
                {titles.length > 1 && (
                  <p className="gp-note">
                    <bdi>{titles[i]}</bdi>
                  </p>
                )}
                {outcomes.map((outcome, at) => (
                  <OutcomeView key={at} {...{ outcome, scale, target }} />
                ))}
                {index === list.length - 1 && (
                  <div className="gp-axis gp-spread gp-note" aria-hidden>
                    <span>{scaleTexts[0]}</span>
                    <span>{scaleTexts[1]}</span>
                  </div>
                )}
              </div>
            ))}
          </div>
        </div>
      ))}
      {legend.maybe && (
        <Legend
          entries={[
            { name: legend.yes, style: COUNTS },
            { name: legend.maybe, style: MAY_COUNT },
          ]}
        />
      )}
    </Card>
  );
}
