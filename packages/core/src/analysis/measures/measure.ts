/** The contract of a kind of measure. */
import type { ClassSettings } from "../../config/metric-schemas.js";
import type { Datasource } from "../../config/schemas.js";
import type { Quantity, Reading } from "../quantity.js";
import type { CellsUnder } from "../reading/cells-under.js";
import type { FeaturesNear } from "../reading/features-near.js";

export type Joining = "none" | "neighbours" | "all";

/**
 * A zone is measured in pieces that do not overlap: each region, line and point. What a piece
 * holds, its `Part`, is kept, so an edit measures only the pieces that it changes.
 */
export interface MeasureKind<Part> {
  /** What it needs: the settings that it reads, with their defaults. It may refuse them. */
  needs?(
    settings: ClassSettings,
    datasource: Datasource,
    warn: (message: string) => void,
  ): Partial<Quantity>;
  /** How it measures: a part for each piece. A kind that cannot be had of a raster has no `inRaster`. */
  inVector(near: FeaturesNear, quantity: Quantity): Promise<Part[]>;
  inRaster?(under: CellsUnder, quantity: Quantity): Promise<Part[]>;
  /** How the parts of a zone combine. */
  combine(parts: readonly Part[], quantity: Quantity): Reading;
  /**
   * Which pieces are measured as one: `"all"` if parts cannot be combined, and `"neighbours"` if
   * what lies along a shared border would count twice. Default: none.
   */
  joins?(quantity: Quantity): Joining;
  /** What may make the reading of these parts mislead. `properties` are those that the features have. */
  doubts?(parts: readonly Part[], quantity: Quantity, properties: readonly string[]): string[];
  /** What is measured in the geography, if not the same; null for nothing. */
  totalOf?(quantity: Quantity): Quantity | null;
  /** How many features or values a part keeps. */
  sizeOf?(part: Part): number;
}
