/** Enters a datasource in the project's files. */
import { join } from "node:path";
import {
  type DataClass,
  type Datasource,
  type Geography,
  GpError,
  type MetricGroup,
} from "@gp/core";
import { ListFile } from "gp-internal/json-file";
import { countOf } from "gp-internal/words";
import type { Conversion, FoundClass } from "../conversion.js";
import { type ConvertOptions, readOptionsOf } from "../options.js";

/** The newest version of `importOptions`, which holds what reading the source again needs. */
export const IMPORT_FORMAT = 2;
/** Options with none but these are written as version 1, which older releases can repeat. */
const IN_VERSION_1 = /^(layer|crs|encoding|swapAxes|[xy]Column|wktColumn|decimal|asIs)$/;

/** The URL of external data, or the source and its further files, from the project. Bytes have neither. */
export interface Place {
  url?: string;
  src?: string;
  files?: string[];
}

/** One datasource. */
export interface Entry {
  id: string;
  /** Set if it is one of several bands. */
  part?: FoundClass;
  formats: string[];
  conversion: Conversion;
}

export interface Registration {
  entries: Entry[];
  place: Place;
  options: ConvertOptions;
  /** The id of a metric group to add or extend. */
  metricGroup?: string;
  geography?: boolean;
}

const GROUP_TYPES = { polygons: "areaOverlap", lines: "lengthOverlap", points: "countOverlap" };

function importOptionsOf({ place: { files }, options }: Registration): object {
  const { asIs } = options;
  const reading = {
    ...readOptionsOf(options),
    ...(asIs && { asIs }),
    ...(files?.length && { files }),
  };
  const isOld = Object.keys(reading).every((key) => IN_VERSION_1.test(key));
  return { formatVersion: isOld ? 1 : IMPORT_FORMAT, ...reading };
}

/** The fields that import decides. An undefined one is removed; any others are the user's. */
function fieldsOf(
  { id, formats, conversion }: Entry,
  registration: Registration,
): Record<string, unknown> {
  const {
    place: { src, url },
    options,
  } = registration;
  const [vector, raster] =
    conversion.kind === "vector" ? [conversion, undefined] : [undefined, conversion];
  return {
    datasourceId: id,
    geo_type: conversion.kind,
    formats,
    src,
    url,
    layerName: vector?.layerName,
    classKeys: vector?.classKeys,
    propertiesToKeep: url ? undefined : vector?.keep,
    measurementType: raster && (options.type ?? "quantitative"),
    band: raster?.band,
    noDataValue: raster && options.nodata,
    importOptions: src && importOptionsOf(registration),
    lastUpdated: new Date().toISOString(),
  };
}

function addDatasource(file: ListFile<Datasource>, entry: Entry, registration: Registration): void {
  const fields = fieldsOf(entry, registration);
  const index = file.items.findIndex(({ datasourceId }) => datasourceId === entry.id);
  if (index >= 0) file.update(index, fields);
  else
    file.set([-1], {
      ...fields,
      created: fields.lastUpdated,
      precalc: !registration.place.url,
    });
}

function groupFor({ entries, options }: Registration, metricId: string): MetricGroup {
  const [{ id, conversion, part }] = entries;
  const named = (found: FoundClass): DataClass => ({
    ...found,
    display: found.display ?? found.classId,
  });
  const isCategorical = options.type === "categorical";
  const unit = conversion.kind === "raster" && !isCategorical && conversion.unit;
  const type =
    conversion.kind === "vector"
      ? GROUP_TYPES[conversion.geometry]
      : isCategorical
        ? "areaOverlap"
        : "valueOverlap";
  const head = { metricId, type, ...(unit && { unit }) };
  if (part)
    return {
      ...head,
      classes: entries.map((entry) => ({
        ...named(entry.part as FoundClass),
        datasourceId: entry.id,
      })),
    };
  const classKey = conversion.kind === "vector" ? conversion.classKeys[0] : undefined;
  const classes = conversion.classes.filter(({ classId }) => classId);
  return {
    ...head,
    datasourceId: id,
    ...(classes.length > 0 && classKey && { classKey }),
    classes: (classes.length > 0 ? classes : [{ classId: id }]).map(named),
  };
}

/** An existing group gains the classes that it lacks, and keeps the user's names and objectives. */
function addMetricGroup(file: ListFile<MetricGroup>, group: MetricGroup): string {
  const index = file.items.findIndex(({ metricId }) => metricId === group.metricId);
  const name = JSON.stringify(group.metricId);
  if (index < 0) {
    file.set([-1], group);
    return `Added the metric group ${name}, with ${countOf(group.classes.length, "class", "classes")}.`;
  }
  const existing = file.items[index];
  if (existing.datasourceId !== group.datasourceId || existing.classKey !== group.classKey) {
    throw new GpError(
      "INVALID_CONFIG",
      `The metric group ${name} exists, and measures something else. Give another name, as \`metricGroup: "NAME"\`.`,
    );
  }
  const added = group.classes.filter(
    ({ classId }) =>
      !existing.classes.some((other) => String(other.numericClassId ?? other.classId) === classId),
  );
  for (const dataClass of added) file.set([index, "classes", -1], dataClass);
  return `The metric group ${name} gained ${countOf(added.length, "class", "classes")}.`;
}

function addGeography(file: ListFile<Geography>, { id, conversion }: Entry): string {
  if (conversion.kind !== "vector" || conversion.geometry !== "polygons") {
    throw new GpError(
      "INVALID_ARGUMENT",
      "`geography` needs polygons. Leave it out, or import a boundary.",
    );
  }
  const name = JSON.stringify(id);
  if (file.items.some(({ geographyId }) => geographyId === id))
    return `The geography ${name} exists already.`;
  const isFirst = file.items.length === 0;
  file.set([-1], {
    geographyId: id,
    datasourceId: id,
    display: id,
    groups: isFirst ? ["default-boundary"] : [],
    precalc: true,
  });
  return `Added the geography ${name}${isFirst ? ", as the default boundary" : ""}.`;
}

/** The new text of each project file that changes, and lines that say how. */
export function register(
  project: string,
  registration: Registration,
): { files: Map<string, string>; notes: string[] } {
  const datasources = new ListFile<Datasource>(join(project, "project/datasources.json"));
  const groups = new ListFile<MetricGroup>(join(project, "project/metrics.json"));
  const geographies = new ListFile<Geography>(join(project, "project/geographies.json"));
  for (const entry of registration.entries) addDatasource(datasources, entry, registration);
  const notes = [
    ...(registration.metricGroup
      ? [addMetricGroup(groups, groupFor(registration, registration.metricGroup))]
      : []),
    ...(registration.geography ? [addGeography(geographies, registration.entries[0])] : []),
  ];
  const changed = [datasources, groups, geographies].filter(({ hasChanged }) => hasChanged);
  return { files: new Map(changed.map(({ path, text }) => [path, text])), notes };
}
