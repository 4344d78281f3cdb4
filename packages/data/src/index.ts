/** @module \@gp/data */
export { AmbiguityError, type Question } from "./ambiguity.js";
export type { FoundClass } from "./conversion.js";
export { type DatasourceEntry, listData } from "./import/dist.js";
export { type ImportOptions, type ImportResult, importData } from "./import/import-data.js";
export { reimportData } from "./import/reimport.js";
export { inspectData } from "./inspect/inspect.js";
export type { FieldReport, LayerReport } from "./inspect/layers.js";
export type { CallOptions, DataInput, DataLimits, ReadOptions } from "./options.js";
export { type ReadFeaturesOptions, readFeatures, readSketchFile } from "./read.js";
export { encodeWorkbook } from "./write/workbook.js";
export { encodeFeatures, type WriteOptions, writeFeatures } from "./write/write.js";
