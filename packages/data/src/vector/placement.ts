/** Catches coordinates that are not the longitudes and latitudes that they should be. */
import { AmbiguityError, askForCrs } from "../ambiguity.js";
import { extentOf, type Features, visitPaths } from "./paths.js";

/** Data this near the planning area, in degrees, is taken to be in the right place. */
const NEAR_DEGREES = 1;

/** Changes the features in place. */
export function swapAxes(features: Features): void {
  visitPaths(features, (path) => {
    for (const [i, [first, second, ...rest]] of path.entries()) path[i] = [second, first, ...rest];
  });
}

export function checkProjected(features: Features, name: string): void {
  const box = extentOf(features);
  if (box.every((value, i) => Math.abs(value) <= (i % 2 === 0 ? 360 : 90)))
    throw askForCrs(`${name} is said to be projected, but its coordinates look like degrees.`);
}

function isNear([west, south, east, north]: readonly number[], area: readonly number[]): boolean {
  const areaEast = area[2] < area[0] ? area[2] + 360 : area[2];
  const meetsInLongitude = [-360, 0, 360].some(
    (turn) => west + turn <= areaEast + NEAR_DEGREES && east + turn >= area[0] - NEAR_DEGREES,
  );
  return meetsInLongitude && south <= area[3] + NEAR_DEGREES && north >= area[1] - NEAR_DEGREES;
}

/** `isSettled` is true if the user has said whether to swap the axes. */
export function checkPlacement(
  features: Features,
  name: string,
  projectBox: readonly number[] | undefined,
  isSettled: boolean,
): void {
  const box = extentOf(features);
  if (box[0] > box[2]) return;
  const [widest, highest] = [Math.max(-box[0], box[2]), Math.max(-box[1], box[3])];
  const askToSwap = (cause: string): AmbiguityError =>
    new AmbiguityError(
      `${cause} Give \`swapAxes\` to swap them, or \`swapAxes: false\` if they are right.`,
      {
        option: "swapAxes",
        prompt: "Swap the axes?",
        choices: "yes/no",
      },
    );
  if (widest > 720 || highest > 360) {
    throw askForCrs(
      `${name} has coordinates as large as ${Math.round(Math.max(widest, highest)).toLocaleString("en")}, which are metres or feet, not degrees.`,
    );
  }
  if (isSettled || widest > 90) return;
  if (highest > 90.001)
    throw askToSwap(`${name} has a latitude of ${highest}, so its axes look swapped.`);
  if (
    projectBox &&
    !isNear(box, projectBox) &&
    isNear([box[1], box[0], box[3], box[2]], projectBox)
  ) {
    throw askToSwap(
      `${name} lies outside the planning area, and inside it if its axes are swapped.`,
    );
  }
}
