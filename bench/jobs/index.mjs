// A job sets one side, `ours`, against another, `peer`. Its targets are `faster` or `atMost`, as
// ratios, `ms` and `megabytes`. The answers must agree within `tolerance`, unless that is null.
//
// A side's `load` does what is not timed. It returns `timed`, the work; `answer`, which turns the
// result into numbers; and `cost`, if that is not simply the time. A side with `python` is a script
// in peers/. A side with `data` has a folder of its own.

import { GRID_JOBS } from "./grids.mjs";
import { GROWTH_JOBS } from "./growth.mjs";
import { PROJECT_JOBS } from "./projects.mjs";
import { RASTER_JOBS } from "./rasters.mjs";
import { REFUSAL_JOBS } from "./refusals.mjs";
import { START_JOBS } from "./start.mjs";
import { SUITABILITY_JOBS } from "./suitability.mjs";
import { VECTOR_JOBS } from "./vectors.mjs";

export const JOBS = [
  ...RASTER_JOBS,
  ...GRID_JOBS,
  ...VECTOR_JOBS,
  ...PROJECT_JOBS,
  ...START_JOBS,
  ...SUITABILITY_JOBS,
  ...GROWTH_JOBS,
  ...REFUSAL_JOBS,
];

export const findSide = (id) =>
  JOBS.flatMap(({ ours, peer }) => [ours, peer]).find((side) => side?.id === id);
