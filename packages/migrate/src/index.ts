/** @module \@gp/migrate */
export { type CompareOptions, type Comparison, compareOutputs } from "./compare.js";
export type { Difference } from "./differences.js";
export type { Change, Note } from "./draft.js";
export { type MigrateOptions, type Migration, migrateProject } from "./migrate.js";
