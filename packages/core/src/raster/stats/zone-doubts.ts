import { getOrCreate } from "../../base/collections.js";
import { type CellDoubts, doubtsOf, hasDoubt, mergeSurveys, type Survey } from "../doubts.js";
import type { BlockVisit } from "./block-plan.js";

/**
 * What is doubtful in the blocks that each zone touches, by the zone's position. A zone is given
 * as the positions of its pieces in the scan.
 */
export function doubtsByZone(
  visits: ReadonlyMap<number, BlockVisit>,
  surveys: ReadonlyMap<number, Survey>,
  zones: () => readonly (readonly number[])[],
): Map<number, CellDoubts> {
  const found = new Map<number, CellDoubts>();
  if (![...visits.keys()].some((index) => hasDoubt(surveys.get(index)))) return found;
  const ofPiece = new Map<number, (Survey | undefined)[]>();
  for (const [index, { whole, partial }] of visits) {
    for (const piece of [...whole, ...partial])
      getOrCreate(ofPiece, piece, () => []).push(surveys.get(index));
  }
  zones().forEach((pieces, zone) => {
    const doubts = doubtsOf(mergeSurveys(pieces.flatMap((piece) => ofPiece.get(piece) ?? [])));
    if (doubts) found.set(zone, doubts);
  });
  return found;
}
