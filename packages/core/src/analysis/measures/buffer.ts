/** `bufferMeters`: a class is measured in the ground around a zone. */
import { bufferZone } from "../../geometry/geodesic/buffer.js";
import { joinRegions } from "../../geometry/shape.js";
import { isEmptyZone, type Zone } from "../../geometry/zone.js";
import type { Run } from "../run.js";

/** An unchanged zone gets the very same region again, and so keeps its measurements. */
export function buffered({ data, earth, method, signal }: Run, zone: Zone, metres = 0): Zone {
  if (metres === 0 || isEmptyZone(zone)) return zone;
  signal?.throwIfAborted();
  const region = data.zones.recall(
    `buffer ${metres} ${method.earth}`,
    [...zone.regions, ...zone.lines, ...zone.points],
    () => joinRegions(bufferZone(zone, metres, earth).regions),
  );
  return { regions: region.length > 0 ? [region] : [], lines: [], points: [] };
}
