/** What an imported raster holds, and what is doubtful in it. */
import { GpError, type Progress, type Raster, zonalStats } from "@gp/core";
import { describeDoubts, sampleDoubts, warningsOf } from "@gp/core/internal";
import { isUrl } from "gp-internal/files";
import { countOf } from "gp-internal/words";
import type { ConvertedRaster, FoundClass } from "../conversion.js";
import type { ConvertOptions } from "../options.js";
import type { Workplace } from "../source/source.js";

/** More values than this are measurements, not categories. */
const MAX_CATEGORIES = 1000;
/** Of a larger raster, only a sample is checked. An analysis checks the cells that it reads. */
const MAX_CELLS_CHECKED = { local: 2 ** 30, remote: 2 ** 21 };

async function categoriesOf(
  raster: Raster,
  band: number,
  name: string,
  work: Workplace,
): Promise<FoundClass[]> {
  const refusal = new GpError(
    "INVALID_ARGUMENT",
    `${name} has over ${MAX_CATEGORIES.toLocaleString("en")} different values, too many for categories. Use \`type: "quantitative"\`.`,
  );
  const { histogram } = await zonalStats(raster, null, {
    stats: ["histogram"],
    band,
    onProgress: (progress) => work.report({ ...progress, label: "Listing categories" }),
    limits: { distinctValues: MAX_CATEGORIES },
  }).catch((error: unknown) => {
    throw error instanceof GpError && error.code === "LIMIT_EXCEEDED" ? refusal : error;
  });
  const values = Object.keys(histogram).sort((a, b) => Number(a) - Number(b));
  if (values.length > MAX_CATEGORIES) throw refusal;
  return values.map((classId) => ({ classId }));
}

/** `band` is the raster's own band to describe. `label` adds names to the classes that are found. */
export async function describeRaster(
  raster: Raster,
  band: number,
  name: string,
  options: ConvertOptions,
  work: Workplace,
  label: (classes: FoundClass[]) => FoundClass[] = (classes) => classes,
): Promise<Pick<ConvertedRaster, "kind" | "classes" | "notes">> {
  const isCategorical = options.type === "categorical";
  const classes = label(isCategorical ? await categoriesOf(raster, band, name, work) : []);
  const onProgress = (progress: Progress): void =>
    work.report({ ...progress, label: "Checking the cells" });
  const cells = MAX_CELLS_CHECKED[isUrl(raster.name) ? "remote" : "local"];
  const doubts = await sampleDoubts(raster, band, cells, { onProgress });
  const isClass = (fill: number): boolean =>
    classes.some(
      ({ classId, display }) =>
        Number(classId) === fill && display && !/no.?data|fill|missing/i.test(display),
    );
  const fills = doubts?.fills?.filter((fill) => !isClass(fill));
  for (const warning of warningsOf(raster)) work.warn(`${name}: ${warning}`);
  for (const warning of describeDoubts({ ...doubts, fills }, name)) work.warn(warning);

  const crs = raster.crs.startsWith("EPSG:") ? raster.crs : "a custom coordinate system";
  const missing = [...new Set([raster.noData, options.nodata].filter((value) => value != null))];
  const details = [
    missing.length > 0 ? `nodata ${missing.join(" and ")}` : "no nodata value",
    isCategorical && countOf(classes.length, "value"),
  ];
  return {
    kind: "raster",
    classes,
    notes: [
      `${raster.width.toLocaleString("en")} × ${raster.height.toLocaleString("en")} cells in ${crs}: ${details.filter(Boolean).join(", ")}.`,
    ],
  };
}
