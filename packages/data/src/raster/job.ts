import type { ConvertOptions } from "../options.js";
import type { Workplace } from "../source/source.js";

export interface RasterJob {
  /** Of the source, for messages. */
  name: string;
  options: ConvertOptions;
  work: Workplace;
}
