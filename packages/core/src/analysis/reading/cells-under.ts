/** The cells under some pieces, read when a measure first asks, and once for all that can share them. */
import { getOrCreate } from "../../base/collections.js";
import type { RasterDatasource } from "../../config/schemas.js";
import type { Zone } from "../../geometry/zone.js";
import { type Measurement, measureZones } from "../../raster/stats/measure.js";
import type { Stat, ZonalStats } from "../../raster/stats/statistics.js";
import { isInRange } from "../../raster/stats/value-range.js";
import { groundOf } from "../../sketch/plan.js";
import { bandOf } from "../project-data.js";
import { type Quantity, quantityKey } from "../quantity.js";
import type { Run } from "../run.js";
import type { CellNotes } from "./cell-notes.js";
import { valuesAlong } from "./cells-along.js";

const AMOUNTS: readonly Quantity["measure"][] = ["area", "count", "valid", "sum"];

/** The statistics of each zone's ground, for each of `ranges` if it is given. Lines and points have none. */
export async function rasterStats(
  run: Run,
  datasource: RasterDatasource,
  zones: readonly Zone[],
  measurement: Omit<Measurement, "bands">,
): Promise<ZonalStats[][]> {
  const { value: raster } = await run.open(datasource);
  const { cells, signal, onProgress } = run;
  const results = await measureZones(raster, zones.map(groundOf), {
    ...measurement,
    bands: (measurement.ranges ?? [undefined]).map(() => bandOf(datasource, raster)),
    cells,
    signal,
    onProgress,
    limits: run.data.options.limits,
  });
  return results as ZonalStats[][];
}

function statOf({ measure, classValue }: Quantity): Stat {
  if (classValue === undefined) return measure as Stat;
  return measure === "area" ? "categoryAreas" : "histogram";
}

/** A category written as 0.1 is stored in a float32 band as a slightly different number. */
const spellingsOf = (category: string): number[] => [
  Number(category),
  Math.fround(Number(category)),
];

function isInClass(value: number, { classValue, range }: Quantity): boolean {
  if (classValue !== undefined) return spellingsOf(classValue).includes(value);
  return !range || isInRange(value, range);
}

export class CellsUnder {
  /** For each piece, of all that has been read. */
  readonly notes: CellNotes[][];
  /** For each piece and each distinct range of the amounts. */
  #amounts: ZonalStats[][] | undefined;
  readonly #along = new Map<string, Promise<Map<number, number>[]>>();

  constructor(
    private readonly run: Run,
    private readonly datasource: RasterDatasource,
    private readonly quantities: readonly Quantity[],
    private readonly pieces: readonly Zone[],
    /** Whether to look for cells below 0, which takes a second pass over them. */
    private readonly seeksNegative: boolean,
  ) {
    this.notes = pieces.map(() => []);
  }

  /** An area, a count or a sum in each piece. One scan serves them all. */
  async amounts(quantity: Quantity): Promise<number[]> {
    const { measure, classValue } = quantity;
    const all = this.quantities.filter((other) => AMOUNTS.includes(other.measure));
    const ranges = new Map(all.map(({ range }) => [String(range), range]));
    if (!this.#amounts) {
      const stats = new Set(all.map(statOf));
      if (this.seeksNegative && stats.has("sum")) stats.add("min");
      this.#amounts = await this.#scan({ stats: [...stats], ranges: [...ranges.values()] });
    }
    const position = [...ranges.keys()].indexOf(String(quantity.range));
    return this.#amounts.map(({ [position]: stats }, i) => {
      const value = stats[statOf(quantity)];
      if (classValue === undefined) {
        if (measure === "sum" && (stats.min ?? 0) < 0)
          this.notes[i].push({ negative: [quantityKey(quantity)] });
        return value as number;
      }
      const table = value as Record<string, number>;
      const [exact, rounded] = spellingsOf(classValue);
      const amount = table[exact] ?? table[rounded] ?? 0;
      return measure === "sum" ? amount * exact : amount;
    });
  }

  /** Statistics of a class's cells in each piece, each cell weighing its ground there. */
  async byArea<S extends Stat>(
    quantity: Quantity,
    stats: readonly S[],
  ): Promise<Pick<ZonalStats, S>[]> {
    return (await this.#scan({ stats, weighting: "area", range: quantity.range })).flat();
  }

  /** The metres of each piece's lines on each value of a class. */
  alongLines(quantity: Quantity): Promise<Map<number, number>[]> {
    return this.#values("lines", quantity);
  }

  /** How many of each piece's points are on each value of a class. */
  atPoints(quantity: Quantity): Promise<Map<number, number>[]> {
    return this.#values("points", quantity);
  }

  async #values(shape: "lines" | "points", quantity: Quantity): Promise<Map<number, number>[]> {
    const { run, datasource, pieces } = this;
    const all = await getOrCreate(this.#along, shape, async () => {
      const { value: raster } = await run.open(datasource);
      return valuesAlong(
        run,
        raster,
        bandOf(datasource, raster),
        pieces.map((piece) => piece[shape]),
      );
    });
    return all.map(
      (values) => new Map([...values].filter(([value]) => isInClass(value, quantity))),
    );
  }

  #scan(measurement: Omit<Measurement, "bands">): Promise<ZonalStats[][]> {
    return rasterStats(this.run, this.datasource, this.pieces, {
      ...measurement,
      onDoubts: (piece, doubts) => this.notes[piece].push(doubts),
    });
  }
}
