import type { ReportData, SketchInput } from "@gp/core";
import { type ReactElement, useEffect, useRef, useState } from "react";
import { Card, Failure, Loading, ReportError } from "../components/cards.js";
import { GeographySwitcher } from "../components/controls.js";
import { useReport } from "../state/context.js";
import { useFunctionOver } from "../state/useFunction.js";
import { ReportView } from "./ReportView.js";

export interface ProjectReportProps {
  /** Sketches, or their URIs, to compare side by side. Default: the provider's sketch. */
  plans?: readonly (SketchInput | string)[];
  /** The geography to start in. Default: the project's boundary. */
  geographyId?: string;
  /** Default: every metric group. */
  metricIds?: readonly string[];
}

function CurrentReport({ plans, geographyId, metricIds }: ProjectReportProps): ReactElement {
  const { sketch } = useReport();
  const [chosen = geographyId, choose] = useState<string>();
  const extraParams = { geographyIds: chosen && [chosen], metricIds };
  const states = useFunctionOver<ReportData>(
    "projectReport",
    extraParams,
    plans?.length ? plans : [sketch],
  );
  const failed = states.find(({ error }) => error !== undefined);
  const retry = (): void => {
    // The switcher is gone with the report, so the way back from a geography that fails is here.
    choose(undefined);
    for (const state of states) state.retry();
  };
  if (failed)
    return (
      <Card>
        <Failure message={failed.error as string} retry={retry} />
      </Card>
    );
  const reports = states.flatMap(({ data }) => data ?? []);
  if (reports.length < states.length)
    return (
      <Card>
        <Loading progress={states[0].progress} />
      </Card>
    );
  const [{ geographies, analysis }] = reports;
  const switcher = geographies.length > 1 && (
    <GeographySwitcher
      geographies={geographies}
      curGeographyId={analysis.geography.geographyId}
      changeGeography={({ target }) => choose(target.value)}
    />
  );
  return (
    <ReportError>
      <ReportView reports={reports} geographyControl={switcher} />
    </ReportError>
  );
}

/**
 * The report of any project, from its configuration alone.
 *
 * @example
 * <ReportProvider service="/gp"><ProjectReport plans={[network, alternative]} /></ReportProvider>
 */
export function ProjectReport(props: ProjectReportProps): ReactElement {
  const frame = useRef<HTMLDivElement>(null);
  // The report's height is held while the next one loads, so that the reader keeps their place.
  useEffect(() => {
    const element = frame.current as HTMLDivElement;
    const observer = new ResizeObserver(() => {
      const height = element.querySelector("article")?.offsetHeight;
      if (height) element.style.setProperty("--gp-last-height", `${height}px`);
    });
    observer.observe(element);
    return () => observer.disconnect();
  }, []);
  return (
    <div ref={frame} className="gp-steady">
      <CurrentReport {...props} />
    </div>
  );
}
