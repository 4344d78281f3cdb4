/** Every import settles its coordinate system here, so that vectors and rasters agree. */
import { GpError } from "@gp/core";
import { type PointTransform, resolveCrs } from "@gp/core/internal";
import type { Workplace } from "../source/source.js";

export interface SettledCrs {
  /** As core reads it, if it does. */
  crs: string;
  transform: PointTransform;
  /** Set if only GDAL can convert it. It says what core lacks. */
  refusal?: GpError;
}

/** GeoParquet's PROJJSON mostly carries a code, which spares starting GDAL. */
function codeOfProjJson(crs: string): string | undefined {
  try {
    const { authority, code } = JSON.parse(crs).id;
    return `${authority}:${code}`;
  } catch {
    return undefined;
  }
}

async function byCore(crs: string, name: string): Promise<SettledCrs | GpError> {
  try {
    return { crs, transform: await resolveCrs(crs, name) };
  } catch (error) {
    if (error instanceof GpError) return error;
    throw error;
  }
}

/** Core first. Then core on GDAL's wording of the system, and last GDAL itself. */
async function settle(crs: string, name: string, work: Workplace): Promise<SettledCrs> {
  const asGiven = await byCore(codeOfProjJson(crs) ?? crs, name);
  if (!(asGiven instanceof GpError)) return asGiven;
  const { askProj } = await import("./proj.js");
  const { wkt, inverse } = (await askProj(crs, work)) ?? {};
  if (!wkt) throw asGiven;
  const reworded = await byCore(wkt, name);
  if (!(reworded instanceof GpError)) return reworded;
  // Core knows what is doubtful about the datum, though not the projection.
  const base = await byCore(/BASEGEO[GD]CRS\[.*/s.exec(wkt)?.[0] ?? wkt, name);
  if (!inverse || base instanceof GpError) throw reworded;
  return { crs: wkt, transform: { inverse, datum: base.transform.datum }, refusal: reworded };
}

const settled = new WeakMap<Workplace, Map<string, Promise<SettledCrs>>>();

/** `crs` is a code, a PROJ string, WKT or PROJJSON. Throws UNKNOWN_CRS, naming `name` and the cause. */
export function settleCrs(crs: string, name: string, work: Workplace): Promise<SettledCrs> {
  const known = settled.get(work) ?? new Map<string, Promise<SettledCrs>>();
  settled.set(work, known);
  const key = `${name}\n${crs}`;
  if (!known.has(key)) known.set(key, settle(crs, name, work));
  return known.get(key) as Promise<SettledCrs>;
}
