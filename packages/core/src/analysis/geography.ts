/** A geography's boundary: its own polygons, within those of `intersect`, less those of `subtract`. */
import type { Feature } from "geojson";
import { GpError, show } from "../base/errors.js";
import type { Geography, GeographyLayer } from "../config/schemas.js";
import type { Box } from "../geometry/box.js";
import { readFigure } from "../geometry/geojson.js";
import { dissolve, intersectShapes, subtractShape } from "../geometry/overlay/operations.js";
import { queryBoxes, type Region, type Shape } from "../geometry/shape.js";
import { propertyText } from "../vector/filter.js";

/** The features of a layer in some boxes, or all of them. */
type ReadLayer = (layer: GeographyLayer, boxes?: readonly Box[]) => Promise<Feature[]>;

/** One mistyped value among several would shrink the boundary in silence. */
function unmatchedValues(
  { datasourceId, propertyFilter = [] }: GeographyLayer,
  features: readonly Feature[],
): string[] {
  return [propertyFilter].flat().flatMap(({ property, values }) => {
    const found = new Set(
      features.flatMap(({ properties }) => propertyText(properties, property) ?? []),
    );
    return values
      .filter((value) => found.size > 0 && value !== null && !found.has(String(value)))
      .map(
        (value) =>
          `${show(datasourceId)} has no feature there whose ${property} is ${show(value)}. Check the propertyFilter.`,
      );
  });
}

export async function composeGeography(
  geography: Geography,
  read: ReadLayer,
): Promise<{ region: Region; warnings: string[] }> {
  const warnings: string[] = [];
  const polygonsOf = async (layer: GeographyLayer, near?: Region): Promise<Shape> => {
    const features = await read(layer, near && queryBoxes(near.map(([shell]) => shell.box)));
    // What is subtracted may well lie elsewhere.
    if (!geography.subtract?.includes(layer)) warnings.push(...unmatchedValues(layer, features));
    return readFigure(features).polygons;
  };
  const nonEmpty = (region: Region, { datasourceId }: GeographyLayer, fault: string): Region => {
    if (region.length > 0) return region;
    throw new GpError(
      "INVALID_CONFIG",
      `${show(datasourceId)} ${fault}. Check the propertyFilter and bboxFilter.`,
    );
  };
  let region = nonEmpty(
    dissolve(await polygonsOf(geography)),
    geography,
    "has no polygon to be the boundary",
  );
  for (const layer of geography.intersect ?? []) {
    const shared = intersectShapes([region, await polygonsOf(layer, region)]);
    region = nonEmpty(shared, layer, "in intersect shares no ground with the boundary");
  }
  for (const layer of geography.subtract ?? []) {
    const removed = await polygonsOf(layer, region);
    if (removed.length > 0)
      region = nonEmpty(subtractShape(region, removed), layer, "in subtract leaves no ground");
    else
      warnings.push(
        `${show(layer.datasourceId)} in subtract has no polygon there, so nothing is taken away.`,
      );
  }
  return { region, warnings };
}
