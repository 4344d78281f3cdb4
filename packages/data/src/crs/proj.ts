/** The PROJ inside GDAL, for the coordinate systems and notations that core does not read. */
import type { PointTransform } from "@gp/core/internal";
import { crsForGdal, gdalOf } from "../gdal/gdal.js";
import type { Workplace } from "../source/source.js";

type Kind = "number" | "string";

interface Emscripten {
  ccall(name: string, result: Kind | null, kinds: Kind[], values: unknown[]): number;
  _malloc(bytes: number): number;
  _OCTTransform(transformation: number, count: number, x: number, y: number, z: number): number;
  getValue(address: number, type: "i32" | "double"): number;
  setValue(address: number, value: number, type: "double"): void;
  UTF8ToString(address: number): string;
}

const LONGITUDE_FIRST = 0;

export interface ProjSystem {
  wkt: string;
  /** Undefined if PROJ has no way from it to WGS 84. */
  inverse: PointTransform["inverse"] | undefined;
}

/** Undefined if PROJ cannot read the text either. What it allocates lasts as long as the job. */
export async function askProj(crs: string, work: Workplace): Promise<ProjSystem | undefined> {
  const module = (await gdalOf(work)).module as Emscripten;
  const call = (name: string, ...values: (string | number)[]): number =>
    module.ccall(
      name,
      "number",
      values.map((value) => typeof value as Kind),
      values,
    );
  const open = (text: string): number | undefined => {
    const system = call("OSRNewSpatialReference", 0);
    call("OSRSetAxisMappingStrategy", system, LONGITUDE_FIRST);
    return call("OSRSetFromUserInput", system, text) === 0 ? system : undefined;
  };
  const system = open(crsForGdal(crs));
  if (!system) return undefined;
  const x = module._malloc(16);
  const y = x + 8;
  call("CPLSetConfigOption", "OSR_WKT_FORMAT", "WKT2");
  const hasWkt = call("OSRExportToWkt", system, x) === 0;
  call("CPLSetConfigOption", "OSR_WKT_FORMAT", 0);
  if (!hasWkt) return undefined;
  const wkt = module.UTF8ToString(module.getValue(x, "i32"));
  const transformation = call("OCTNewCoordinateTransformation", system, open("EPSG:4326") ?? 0);
  const inverse: ProjSystem["inverse"] = (east, north) => {
    module.setValue(x, east, "double");
    module.setValue(y, north, "double");
    return module._OCTTransform(transformation, 1, x, y, 0)
      ? [module.getValue(x, "double"), module.getValue(y, "double")]
      : [Number.NaN, Number.NaN];
  };
  return { wkt, inverse: transformation ? inverse : undefined };
}
