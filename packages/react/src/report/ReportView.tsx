import type { ReportData } from "@gp/core";
import { levelsOf } from "@gp/core/present";
import type { ReactElement, ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { Card } from "../components/cards.js";
import { DataDownload } from "../components/DataDownload.js";
import { InfoStatus } from "../components/marks.js";
import { GroupCard } from "./GroupCard.js";
import { ObjectivesCard } from "./ObjectivesCard.js";
import type { Plan } from "./plan.js";
import { SizeCard } from "./SizeCard.js";

export interface ReportViewProps {
  /** From `projectReport`, in one geography. Several are compared side by side. */
  reports: readonly (ReportData & { title?: string })[];
  /** False leaves out the layer toggles, for a page with no map. Default true. */
  hasMap?: boolean;
  /** Shown in place of the geography's name. */
  geographyControl?: ReactNode;
}

function MethodCard({ plans }: { plans: readonly Plan[] }): ReactElement {
  const { t } = useTranslation();
  const [{ analysis, credits }] = plans;
  const analyses = plans.map((plan) => plan.analysis);
  const download = (
    <DataDownload
      data={plans.length > 1 ? analyses : analysis}
      filename="analysis"
      formats={["json"]}
    />
  );
  return (
    <Card title={t("Method and data")} items={download}>
      <p>
        {analysis.method.earth === "wgs84"
          ? t("Areas are measured on the WGS 84 ellipsoid.")
          : t("Areas are measured on a sphere.")}{" "}
        {analysis.method.coverage === "exact"
          ? t("Raster cells count by the fraction covered.")
          : t("Raster cells count by their centres.")}{" "}
        {t("Overlaps count once, at the higher protection level.")}
      </p>
      <dl className="gp-attributes gp-note">
        {credits.map(({ datasourceId, name, publisher, license }) => (
          <div key={datasourceId}>
            <dt>
              <bdi>{name ? t(name) : datasourceId}</bdi>
            </dt>
            <dd>
              <bdi>{[publisher, license].filter(Boolean).join(", ")}</bdi>
            </dd>
          </div>
        ))}
      </dl>
      {[...new Set(analyses.flatMap(({ warnings }) => warnings))].map((warning) => (
        <InfoStatus key={warning} msg={<bdi>{warning}</bdi>} />
      ))}
    </Card>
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
  const { t, i18n } = useTranslation();
  if (reports.length === 0) return null;
  const unnamed = (i: number): string => (reports.length > 1 ? `${t("Plan")} ${i + 1}` : t("Plan"));
  const plans = reports.map((report, i) => ({
    ...report,
    title: report.title ?? report.analysis.sketch.name ?? unnamed(i),
  }));
  const [first] = plans;
  const shared = { plans, levels: levelsOf(plans) };
  const edited = new Date(Math.max(...plans.map(({ updatedAt }) => Date.parse(updatedAt ?? ""))));
  return (
    <article>
      <header className="gp-head">
        <div>
          <h1>
            <bdi>{plans.map(({ title }) => title).join(" · ")}</bdi>
          </h1>
          {!Number.isNaN(edited.getTime()) && (
            <p className="gp-note">
              {t("Last edited: {{date}}", {
                date: edited.toLocaleDateString(i18n.language, {
                  dateStyle: "long",
                  timeZone: "UTC",
                }),
              })}
            </p>
          )}
        </div>
        {geographyControl || <bdi>{t(first.analysis.geography.display)}</bdi>}
      </header>
      <SizeCard {...shared} />
      <ObjectivesCard {...shared} />
      {first.metricGroups.map((group) => (
        <GroupCard key={group.metricId} {...shared} group={group} hasMap={hasMap} />
      ))}
      <MethodCard plans={plans} />
    </article>
  );
}
