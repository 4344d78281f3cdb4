/** An analysis with all else that a report shows. */

import type { AnalyzeOptions } from "../analysis/analyze.js";
import type { Analysis } from "../analysis/result.js";
import type { Geography, MetricGroup, VectorDatasource } from "../config/schemas.js";
import { splitQueryBox } from "../geometry/box.js";
import { sketchInLonLat } from "../geometry/crs/named-crs.js";
import { ellipsoidOf } from "../geometry/earth.js";
import { readFigure } from "../geometry/geojson.js";
import type { Figure, Shape } from "../geometry/shape.js";
import { type Zone, zoneOfFigure } from "../geometry/zone.js";
import { isMissingFile } from "../io/http.js";
import { identify, readMembers } from "../sketch/plan.js";
import type { SketchInput } from "../sketch/types.js";
import { landOf } from "./preprocessors.js";
import type { Project } from "./project.js";
import { type Frame, type Thumbnail, thumbnailOf } from "./thumbnail.js";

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

/** Land is only a backdrop, so it is not fetched from elsewhere, and a project need not have it. */
async function ownLand(
  project: Project,
  signal?: AbortSignal,
): Promise<{ datasource: VectorDatasource; version: string } | undefined> {
  const datasource = project.datasources.find(
    ({ datasourceId }) => datasourceId === landOf(project),
  );
  if (datasource?.geo_type !== "vector" || datasource.url) return undefined;
  try {
    return { datasource, version: await project.data.version(datasource, signal) };
  } catch (error) {
    if (isMissingFile(error)) return undefined;
    throw error;
  }
}

async function backdropOf(
  { data }: Project,
  frame: Frame,
  boundary: { value: Shape; version: string },
  land: Awaited<ReturnType<typeof ownLand>>,
  signal?: AbortSignal,
): Promise<Pick<Thumbnail, "boundary" | "land">> {
  const key = `backdrop ${frame.box} ${boundary.version} ${land?.version}`;
  const held = data.recent.get(key) as Pick<Thumbnail, "boundary" | "land"> | undefined;
  if (held) return held;
  const features =
    land && (await data.features(land.datasource, splitQueryBox(frame.window), { signal }));
  const drawn = {
    boundary: frame.polygons(boundary.value),
    ...(features && { land: frame.polygons(readFigure(features).polygons, { isStroked: false }) }),
  };
  data.recent.set(key, drawn, key.length + drawn.boundary.length + (drawn.land?.length ?? 0));
  return drawn;
}

/**
 * `project.analyze`, with the names, credits and map of a report.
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
  const members = readMembers(
    await sketchInLonLat(sketch),
    { ...limits, ...options.limits },
    drawn,
  );
  const geography = project.geographies.find(
    ({ geographyId }) => geographyId === analysis.geography.geographyId,
  );
  const { signal } = options;
  const boundary = geography
    ? await project.data.boundary(geography, signal)
    : { value: [], version: "world" };
  const land = await ownLand(project, signal);
  const map = await thumbnailOf(
    analysis,
    members.map(({ zone }) => zone),
    boundary.value,
    ellipsoidOf(analysis.method.earth),
    (frame) => backdropOf(project, frame, boundary, land, signal),
  );
  const { classes, statistics = [], distances = [], dataVersions } = analysis;
  const measured = new Set(
    [...classes, ...statistics, ...distances].map(({ metricId }) => metricId),
  );
  const credited = new Set([
    ...Object.keys(dataVersions),
    ...(land && map.land ? [land.datasource.datasourceId] : []),
  ]);
  return {
    analysis,
    updatedAt: textOf(identify(sketch).properties.updatedAt),
    geographies: project.geographies.map(({ geographyId, display }) => ({ geographyId, display })),
    metricGroups: project.metricGroups.filter(({ metricId }) => measured.has(metricId)),
    credits: Array.from(credited, (datasourceId) => {
      const { name, publisher, license } = project.getDatasourceById(datasourceId).metadata ?? {};
      return {
        datasourceId,
        name: textOf(name),
        publisher: textOf(publisher),
        license: textOf(license),
      };
    }),
    map,
  };
}
