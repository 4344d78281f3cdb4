// biome-ignore-all lint/suspicious/noArrayIndexKey: plans and sources may share their names
import type { ReportData } from "@gp/core";
import type { ReactElement, ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { Card } from "../components/cards.js";
import { DataDownload } from "../components/DataDownload.js";
import { Sign } from "../components/marks.js";
import { describeReport } from "../content/report.js";
import type { ReportContent } from "../content/types.js";
import { useNumberLocale } from "../i18n/Translator.js";
import { GroupCard } from "./GroupCard.js";
import { ObjectivesCard } from "./ObjectivesCard.js";
import { OverviewCard } from "./OverviewCard.js";

export interface ReportViewProps {
  /** From `projectReport`, in one geography. Several are compared side by side. */
  reports: readonly (ReportData & { title?: string })[];
  /** False leaves out the layer toggles, for a page with no map. Default true. */
  hasMap?: boolean;
  /** Shown in place of the geography's name. */
  geographyControl?: ReactNode;
}

function MethodCard({ overviews, method, credits }: ReportContent): ReactElement {
  const { t } = useTranslation();
  const analyses = overviews.map(({ plan }) => plan.analysis);
  const data = analyses.length > 1 ? analyses : analyses[0];
  return (
    <Card
      title={t("Method and data")}
      items={<DataDownload data={data} filename="analysis" formats={["json"]} />}
    >
      <p>{method}</p>
      <dl className="gp-attributes gp-note">
        {credits.map(({ name, source }, i) => (
          <div key={i}>
            <dt>
              <bdi>{name}</bdi>
            </dt>
            <dd>
              <bdi>{source}</bdi>
            </dd>
          </div>
        ))}
      </dl>
    </Card>
  );
}

function Warnings({ warnings }: ReportContent): ReactElement {
  const { t } = useTranslation();
  return (
    <div className="gp-warnings">
      <Card title={t("Warnings")}>
        {warnings.map((warning) => (
          <div key={warning} className="gp-status">
            <Sign kind="warning" size={18} />
            <div>
              <bdi>{warning}</bdi>
            </div>
          </div>
        ))}
      </Card>
    </div>
  );
}

/**
 * A whole report from results that you already have. It needs no service, and no script once rendered.
 *
 * @example
 * <ReportProvider><ReportView reports={[await projectReport(project, network)]} /></ReportProvider>
 */
export function ReportView({
  reports,
  hasMap = true,
  geographyControl,
}: ReportViewProps): ReactElement | null {
  const { i18n } = useTranslation();
  const locale = useNumberLocale();
  if (reports.length === 0) return null;
  const content = describeReport(reports, i18n, locale);
  const { overviews, objectives } = content;
  const titles = overviews.map(({ plan }) => plan.title);
  return (
    <article>
      <header className="gp-head">
        <div>
          <h1>
            <bdi>{content.title}</bdi>
          </h1>
          {content.edited && <p className="gp-note">{content.edited}</p>}
        </div>
        {geographyControl || <bdi>{content.geography}</bdi>}
      </header>
      {overviews.map(
        ({ verdict }, i) =>
          verdict && (
            <p key={i} className="gp-verdict" data-status={verdict.status}>
              {titles.length > 1 && (
                <>
                  <strong>
                    <bdi>{titles[i]}</bdi>:
                  </strong>{" "}
                </>
              )}
              {verdict.text}
            </p>
          ),
      )}
      {content.warnings.length > 0 && <Warnings {...content} />}
      <OverviewCard overviews={overviews} layerId={hasMap ? content.overviewLayerId : undefined} />
      {objectives && <ObjectivesCard objectives={objectives} titles={titles} />}
      {content.groups.map((group) => (
        <GroupCard key={group.metricId} group={group} hasMap={hasMap} />
      ))}
      <MethodCard {...content} />
    </article>
  );
}
