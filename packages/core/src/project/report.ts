/** An analysis with all else that a report shows. */

import type { AnalyzeOptions } from "../analysis/analyze.js";
import type { Analysis } from "../analysis/result.js";
import type { Geography, MetricGroup } from "../config/schemas.js";
import type { Figure } from "../geometry/shape.js";
import { type Zone, zoneOfFigure } from "../geometry/zone.js";
import { identify, readMembers } from "../sketch/plan.js";
import type { SketchInput } from "../sketch/types.js";
import type { Project } from "./project.js";
import { type Thumbnail, thumbnailOf } from "./thumbnail.js";

export interface DataCredit {
  datasourceId: string;
  name?: string;
  publisher?: string;
  license?: string;
}

/** Plain JSON, which `ReportView` of `@gp/react` shows. */
export interface ReportData {
  analysis: Analysis;
  /** When the sketch was last edited, if it says. */
  updatedAt?: string;
  geographies: Pick<Geography, "geographyId" | "display">[];
  metricGroups: MetricGroup[];
  credits: DataCredit[];
  map: Thumbnail;
}

const textOf = (value: unknown): string | undefined =>
  (typeof value === "string" && value) || undefined;

/**
 * `project.analyze`, with the names, credits and small map of a report.
 *
 * @example
 * const html = renderToString(<ReportView reports={[await projectReport(project, network)]} />);
 */
export async function projectReport(
  project: Project,
  sketch: SketchInput,
  options: AnalyzeOptions = {},
): Promise<ReportData> {
  const analysis = await project.analyze(sketch, options);
  const {
    zones: memo,
    options: { limits },
  } = project.data;
  const drawn = (figure: Figure): Zone => memo.zoneOf(figure, "as drawn", zoneOfFigure);
  const members = readMembers(sketch, { ...limits, ...options.limits }, drawn);
  const geography = project.geographies.find(
    ({ geographyId }) => geographyId === analysis.geography.geographyId,
  );
  const boundary = geography ? (await project.data.boundary(geography, options.signal)).value : [];
  return {
    analysis,
    updatedAt: textOf(identify(sketch).properties.updatedAt),
    geographies: project.geographies.map(({ geographyId, display }) => ({ geographyId, display })),
    metricGroups: project.metricGroups.filter((group) =>
      analysis.classes.some(({ metricId }) => metricId === group.metricId),
    ),
    credits: Object.keys(analysis.dataVersions).map((datasourceId) => {
      const { name, publisher, license } = project.getDatasourceById(datasourceId).metadata ?? {};
      return {
        datasourceId,
        name: textOf(name),
        publisher: textOf(publisher),
        license: textOf(license),
      };
    }),
    map: thumbnailOf(
      boundary,
      members.map(({ zone }) => zone.regions.flat()),
    ),
  };
}
