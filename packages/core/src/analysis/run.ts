/** What the steps of one analysis, precalc or check share. */
import { getOrCreate } from "../base/collections.js";
import type { Progress, WorkOptions } from "../base/work.js";
import type { BasicConfig, Datasource } from "../config/schemas.js";
import { type Ellipsoid, ellipsoidOf } from "../geometry/earth.js";
import { ZoneCellsByGrid } from "../raster/coverage/zone-cells.js";
import type { Opened, ProjectData } from "./project-data.js";
import type { Method } from "./result.js";

export interface Run extends WorkOptions {
  data: ProjectData;
  method: Method;
  earth: Ellipsoid;
  cells: ZoneCellsByGrid;
  /** Asks only once whether the file has changed. */
  open<D extends Datasource>(datasource: D): Promise<Opened<D>>;
  warn(message: string): void;
}

export function startRun(
  { earth = "sphere", coverage = "exact" }: BasicConfig,
  data: ProjectData,
  { signal, onProgress }: WorkOptions,
  warnings: Set<string>,
): Run {
  signal?.throwIfAborted();
  const opened = new Map<string, Promise<Opened<Datasource>>>();
  return {
    data,
    method: { earth, coverage },
    earth: ellipsoidOf(earth),
    cells: new ZoneCellsByGrid(coverage),
    signal,
    onProgress,
    open: <D extends Datasource>(datasource: D) =>
      getOrCreate(opened, datasource.datasourceId, () => data.open(datasource, signal)) as Promise<
        Opened<D>
      >,
    warn: (message) => warnings.add(message),
  };
}

/** The run for step `index` of `total`. Its own progress, which may restart, fills that step. */
export function stepOf(run: Run, index: number, total: number, label: string): Run {
  let done = index;
  run.onProgress?.({ done, total, label });
  run.signal?.throwIfAborted();
  const onProgress = (step: Progress): void => {
    done = Math.max(done, index + (0.9 * step.done) / step.total);
    run.onProgress?.({ done, total, label });
  };
  return { ...run, onProgress };
}
