/** GeoPackages and shapefiles, which GDAL writes. */
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { GpError } from "@gp/core";
import { getOrCreate } from "@gp/core/internal";
import type { Geometry } from "geojson";
import { listNames } from "gp-internal/words";
import { gdalOf } from "../gdal/gdal.js";
import type { Workplace } from "../source/source.js";
import { type AnyFeature, type Field, fieldsOf, geoJsonOf, recordAt } from "./rows.js";

const SHAPEFILE = { nameBytes: 10, textBytes: 254, fields: 255 };
const KINDS = { Point: "points", LineString: "lines", Polygon: "polygons" } as const;

type Simple = keyof typeof KINDS;

function cutToBytes(text: string, bytes: number): string {
  return text.slice(0, new TextEncoder().encodeInto(text, new Uint8Array(bytes)).read);
}

/** Both formats ignore case in names, so one that would repeat another is numbered. */
function withFreeNames(
  fields: readonly Field[],
  maxBytes: number,
  format: string,
  work: Workplace,
): Field[] {
  const taken = new Set<string>();
  const renamed = fields.map((field) => {
    const stem =
      maxBytes === SHAPEFILE.nameBytes ? field.name.replace(/[^\p{L}\p{N}_]/gu, "_") : field.name;
    let name = cutToBytes(stem, maxBytes);
    for (let n = 2; taken.has(name.toLowerCase()); n++)
      name = `${cutToBytes(stem, maxBytes - `_${n}`.length)}_${n}`;
    taken.add(name.toLowerCase());
    return { ...field, name };
  });
  const changes = fields.flatMap(({ name }, i) =>
    name === renamed[i].name ? [] : `${name} → ${renamed[i].name}`,
  );
  if (changes.length > 0)
    work.warn(`Some fields have other names in the ${format}: ${listNames(changes)}.`);
  return renamed;
}

/** Returns the path of the file that GDAL wrote. */
async function convert(
  geometries: readonly (Geometry | null)[],
  fields: readonly Field[],
  flags: readonly string[],
  work: Workplace,
): Promise<string> {
  const path = join(work.scratch, "features.geojson");
  const features = geometries.map(
    (geometry, i): AnyFeature => ({ type: "Feature", properties: recordAt(fields, i), geometry }),
  );
  writeFileSync(path, geoJsonOf(features));
  const dataset = await (await gdalOf(work)).open(path, "The features", ["DATE_AS_STRING=YES"]);
  return dataset.convertVector([...flags, "-unsetFid"]);
}

export async function geoPackageOf(
  features: readonly AnyFeature[],
  layer: string,
  work: Workplace,
): Promise<Uint8Array> {
  const fields = withFreeNames(fieldsOf(features), 1024, "GeoPackage", work);
  const free = (name: string): string =>
    fields.some((field) => field.name.toLowerCase() === name) ? free(`${name}_`) : name;
  const geometries = features.map(({ geometry }) => geometry);
  const types = new Set(geometries.flatMap((geometry) => geometry?.type ?? []));
  // Some programs open only a layer whose features have one type.
  const isOneKind = new Set([...types].map((type) => type.replace("Multi", ""))).size === 1;
  const flags = [
    ...["-f", "GPKG", "-nln", /^(gpkg|sqlite_|\W)/i.test(layer) ? `layer_${layer}` : layer],
    ...["-lco", `FID=${free("fid")}`, "-lco", `GEOMETRY_NAME=${free("geom")}`],
    ...(isOneKind && types.size > 1
      ? ["-nlt", `MULTI${[...types][0].replace("Multi", "")}`.toUpperCase()]
      : []),
  ];
  return readFileSync(await convert(geometries, fields, flags, work));
}

/** A geometry's parts of each kind. */
function byKind(geometry: Geometry, found = new Map<Simple, unknown[]>()): Map<Simple, unknown[]> {
  if (geometry.type === "GeometryCollection")
    for (const part of geometry.geometries) byKind(part, found);
  else {
    const parts = getOrCreate(found, geometry.type.replace("Multi", "") as Simple, () => []);
    for (const part of geometry.type.startsWith("Multi")
      ? geometry.coordinates
      : [geometry.coordinates])
      parts.push(part);
  }
  return found;
}

function shapefileFields(features: readonly AnyFeature[], work: Workplace): Field[] {
  const fields = withFreeNames(fieldsOf(features), SHAPEFILE.nameBytes, "shapefile", work);
  if (fields.length > SHAPEFILE.fields)
    throw new GpError(
      "LIMIT_EXCEEDED",
      `A shapefile holds ${SHAPEFILE.fields} fields, and these features have ${fields.length}. Write a GeoPackage.`,
    );
  return fields.map((field) => {
    const values = field.values.map((value) =>
      typeof value === "string" ? cutToBytes(value, SHAPEFILE.textBytes) : value,
    );
    if (values.some((value, i) => value !== field.values[i]))
      work.warn(
        `Text in ${JSON.stringify(field.name)} is cut to the ${SHAPEFILE.textBytes} bytes that a shapefile holds. A GeoPackage keeps it all.`,
      );
    if (
      field.type === "real" &&
      values.some((value) => value && Math.abs(Math.log10(Math.abs(value as number)) - 8) > 15)
    )
      work.warn(
        `Very small or large numbers in ${JSON.stringify(field.name)} lose digits in a shapefile. A GeoPackage keeps them all.`,
      );
    return { ...field, values };
  });
}

/** A zip with one shapefile, or one for each kind of geometry, since a shapefile holds only one. */
export async function shapefileZipOf(
  features: readonly AnyFeature[],
  layer: string,
  work: Workplace,
): Promise<Uint8Array> {
  const fields = shapefileFields(features, work);
  const parts = features.map(({ geometry }) =>
    geometry ? byKind(geometry) : new Map<Simple, unknown[]>(),
  );
  const found = [...new Set(parts.flatMap((own) => [...own.keys()]))];
  const kinds: Simple[] = found.length > 0 ? found : ["Polygon"];
  const files: Record<string, Uint8Array> = {};
  for (const kind of kinds) {
    const rows = [...parts.keys()].filter(
      (i) => parts[i].has(kind) || (parts[i].size === 0 && kind === kinds[0]),
    );
    const isSingle = kind === "Point" && rows.every((i) => (parts[i].get(kind)?.length ?? 1) === 1);
    const type = isSingle ? kind : `Multi${kind}`;
    const geometries = rows.map((i) => {
      const coordinates = parts[i].get(kind);
      return coordinates
        ? ({ type, coordinates: isSingle ? coordinates[0] : coordinates } as Geometry)
        : null;
    });
    const own = fields.map((field) => ({ ...field, values: rows.map((i) => field.values[i]) }));
    const flags = [
      "-f",
      "ESRI Shapefile",
      "-lco",
      "ENCODING=UTF-8",
      "-nlt",
      type.toUpperCase(),
      "-dim",
      "XY",
      "-overwrite",
    ];
    const path = await convert(geometries, own, flags, work);
    const stem =
      layer.replace(/^\.|[\p{Cc}\\/:*?"<>|]/gu, "_") + (kinds.length > 1 ? `-${KINDS[kind]}` : "");
    for (const ending of ["shp", "shx", "dbf", "prj", "cpg"])
      files[`${stem}.${ending}`] = readFileSync(path.replace(/\w+$/, ending));
  }
  return (await import("fflate")).zipSync(files);
}
