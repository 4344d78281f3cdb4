// A job's `ours` and `peer` load what is not timed, and return `timed`, the work. `answer` turns
// its result into the numbers that the two sides must agree on, within `tolerance`.
import { clipLand } from "./clip-land.mjs";
import { rasterSum } from "./raster-sum.mjs";
import { vectorOverlap } from "./vector-overlap.mjs";

export const JOBS = [
  { ...rasterSum("azores-fishing-value", "azores-offshore"), ratio: 25, megabytes: 250 },
  { ...rasterSum("azores-fishing-value", "azores-network"), ratio: 25 },
  { ...vectorOverlap("azores-fishing-zones", "azores-network"), ratio: 3 },
  { ...vectorOverlap("norway-land", "norway-coast"), ratio: 3 },
  { ...clipLand("norway-land", "norway-coast"), ratio: 2 },
];
