/** Each gridded variable of some files as a layer. */
import { basename } from "node:path";
import { GpError } from "@gp/core";
import { getOrCreate } from "@gp/core/internal";
import { countOf, matchName } from "gp-internal/words";
import type { LayerDetails, RasterLayer } from "../formats/format.js";
import type { Source, Workplace } from "../source/source.js";
import { modulo } from "./cf/calendar.js";
import { griddedVariables, roleOf } from "./cf/coordinates.js";
import { Packing, shortestDecimal } from "./cf/packing.js";
import { baseName, type Dataset, type Found, textOf } from "./dataset.js";
import type { Placement } from "./place/placement.js";
import { readGrid } from "./read.js";
import { endsOfAxis } from "./select.js";
import { seriesOf } from "./series.js";

const rangeOf = (values: Float64Array): [number, number] => {
  const known = values.filter(Number.isFinite);
  return [
    known.reduce((a, b) => Math.min(a, b), known[0]),
    known.reduce((a, b) => Math.max(a, b), known[0]),
  ];
};

function extentOf(
  placements: readonly Placement[],
): Pick<LayerDetails, "extent" | "width" | "height"> {
  const [first] = placements;
  if (first.mesh) {
    const { lon, lat, width, height } = first.mesh;
    // Longitudes across 180° are narrower when counted from 0 to 360.
    const [[west, east]] = [lon, lon.map((degrees) => modulo(degrees, 360))]
      .map(rangeOf)
      .sort(([a, b], [c, d]) => b - a - (d - c));
    const [south, north] = rangeOf(lat);
    return { extent: [west, south, east, north], width, height };
  }
  const [x, y] = (["x", "y"] as const).map((axis) => {
    const lines = placements.flatMap((one) => (one.mesh ? [] : one[axis]));
    const [from, to] = rangeOf(
      Float64Array.from(lines.flatMap(({ lower, upper }) => [lower[0], upper.at(-1) as number])),
    );
    const [{ step, indices }] = lines;
    return { from, to, cells: step ? Math.round((to - from) / step) : indices.length };
  });
  return { extent: [x.from, y.from, x.to, y.to], width: x.cells, height: y.cells };
}

async function detailsOf(
  found: readonly Found[],
  { options }: Source,
  work: Workplace,
): Promise<LayerDetails> {
  const [{ dataset, variable }] = found;
  const warn = (message: string): void => work.warn(message);
  const tiles = await seriesOf(found, {
    crs: options.crs,
    warn,
    rangeOf: () => undefined,
  });
  const [{ axes }] = tiles;
  const placements = tiles.map(({ members }) => members[0].placement);
  const [placement] = placements;
  const mark = new Packing(variable, dataset.name).missing[0];
  const title = textOf(variable, "long_name") || textOf(variable, "standard_name");
  const caveat = placement.irregularity && `It ${placement.irregularity}`;
  return {
    crs: placement.crs,
    ...extentOf(placements),
    description: [title, caveat].filter(Boolean).join(". ") || undefined,
    unit: textOf(variable, "units") || undefined,
    ...(caveat && { needs: { resample: "nearest" } }),
    bands: [
      {
        band: 1,
        type: variable.type,
        noData:
          Math.abs(mark) >= 1e10
            ? Number(mark.toPrecision(7)).toExponential()
            : mark && shortestDecimal(mark),
      },
    ],
    axes: axes.map((axis) => {
      const [first, last] = endsOfAxis(axis);
      return {
        name: axis.name,
        size: new Set(axis.steps.map(({ value }) => value)).size,
        first,
        last,
        unit: axis.unit,
      };
    }),
  };
}

function noGrid({ variables }: Dataset, name: string): GpError {
  const [lon, lat] = ["longitude", "latitude"].map((role) =>
    variables.find((one) => roleOf(one) === role),
  );
  const cause =
    lon && lat && lon.dimensions.join() === lat.dimensions.join() && lon.shape.length <= 1
      ? "holds stations, a track or an unstructured mesh, and no grid. Export it as CSV, or put it on a grid with cdo remapnn"
      : "has no variable with coordinates for both x and y. Check that it is the right file, and that its coordinates have units, such as degrees_east";
  return new GpError("UNSUPPORTED_FORMAT", `${name} ${cause}.`);
}

/** `open` reads one file's or folder's description. `own` is a variable that the user's path names. */
export async function gridLayers(
  source: Source,
  work: Workplace,
  open: (path: string, name: string) => Dataset | Promise<Dataset>,
  own?: string,
): Promise<RasterLayer[]> {
  const paths = source.files ?? [source.path];
  const isDistinct = new Set(paths.map((path) => basename(path))).size === paths.length;
  const datasets: Dataset[] = [];
  const variables = new Map<string, Found[]>();
  for (const path of paths) {
    work.report({ done: datasets.length, total: paths.length, label: "Opening" });
    const dataset = await open(
      path,
      paths.length === 1 ? source.name : isDistinct ? basename(path) : path,
    );
    datasets.push(dataset);
    for (const variable of griddedVariables(dataset))
      if ((own ?? variable.path) === variable.path)
        getOrCreate(variables, variable.path, () => []).push({ dataset, variable });
  }
  if (variables.size === 0) throw noGrid(datasets[0], source.name);

  // A variable also goes by its name without its groups, and by its standard name.
  const { layer } = source.options;
  const aliased = [...variables].filter(
    ([path, [{ variable }]]) =>
      layer &&
      !matchName(layer, [...variables.keys()]) &&
      matchName(layer, [`/${path}`, baseName(path), textOf(variable, "standard_name")]),
  );
  return [...variables].map(([path, found]) => ({
    kind: "raster",
    name: aliased.length === 1 && aliased[0][0] === path ? layer : path,
    details: () => detailsOf(found, source, work),
    read() {
      if (found.length < datasets.length)
        work.warn(
          `${JSON.stringify(path)} is in only ${found.length} of the ${countOf(datasets.length, "file")}. The others were left out.`,
        );
      return readGrid(found, source, work);
    },
  }));
}
