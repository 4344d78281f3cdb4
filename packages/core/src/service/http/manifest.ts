import engine from "../../../package.json" with { type: "json" };
import type { Catalog, FunctionInfo, ProjectInfo } from "../functions/host.js";

export interface ManifestFunction extends Omit<FunctionInfo, "kind" | "extraParams"> {
  endpoint: string;
}

/** What SeaSketch reads at the service's URL. */
export interface Manifest extends Required<ProjectInfo> {
  /** The version of gp. */
  apiVersion: string;
  /** Of the project's code and data. */
  version: string;
  uri: string;
  published: string;
  clientSideBundle?: string;
  preprocessingServices: ManifestFunction[];
  geoprocessingServices: ManifestFunction[];
}

const OTHER_ROUTES = ["health", "openapi.json"];

/** A function's path is its title, unless another route has that. */
export function pathOf(title: string): string {
  return OTHER_ROUTES.includes(title) ? `functions/${title}` : encodeURIComponent(title);
}

export function manifestOf(
  catalog: Catalog,
  base: string,
  published: string,
  reportUrl: string | undefined,
): Manifest {
  const { title, description = "", author = "", clients = [], version } = catalog;
  const list = (wanted: FunctionInfo["kind"]): ManifestFunction[] =>
    catalog.functions
      .filter(({ kind }) => kind === wanted)
      .map(({ kind: _kind, extraParams: _schema, ...info }) => ({
        ...info,
        endpoint: base + pathOf(info.title),
      }));
  const report = reportUrl === undefined ? undefined : new URL(reportUrl, base);
  // SeaSketch's own form leaves the URL's colon and slashes as they are.
  const service = encodeURIComponent(base).replace(/%3A|%2F/g, decodeURIComponent);
  if (report) report.search += `${report.search && "&"}service=${service}`;
  return {
    title,
    description,
    author,
    apiVersion: engine.version,
    version,
    uri: base,
    published,
    // SeaSketch attaches a report only by the name of a client.
    clients: report && clients.length === 0 ? [{ title: "ProjectReport" }] : clients,
    clientSideBundle: report?.href,
    preprocessingServices: list("preprocessing"),
    geoprocessingServices: list("geoprocessing"),
  };
}
