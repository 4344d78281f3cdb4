/** @module \@gp/core/present */
// `@gp/core/present`: what the command line and the React components share to show an analysis.
export { toCsv } from "./csv.js";
export {
  formatAmount,
  formatArea,
  formatDistance,
  formatShare,
  formatStatistic,
  formatTarget,
} from "./numbers.js";
export { heldOf, isOfClass, levelsOf, type Report, shareOf } from "./plans.js";
export { featureRows, resultRows } from "./rows.js";
