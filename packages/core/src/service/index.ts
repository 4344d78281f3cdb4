// `@gp/core/service`: the service, and the parts from which an adapter is made.
export { type ErrorLog, errorOf, type Failure, failureOf, logFault, redact } from "./failure.js";
export type {
  Call,
  CallOptions,
  Catalog,
  FunctionHost,
  FunctionInfo,
  Listing,
  ProjectInfo,
} from "./functions/host.js";
export { type InlineHostOptions, inlineHost } from "./functions/inline-host.js";
export { definitionsIn, Program, timeoutError } from "./functions/program.js";
export { type Authorize, type BearerJwtOptions, bearerJwt } from "./http/access.js";
export type { DataFiles } from "./http/data.js";
export type { SketchFetcher } from "./http/sketch-input.js";
export { DEFAULT_SERVICE_LIMITS, type ServiceLimits } from "./limits.js";
export {
  createService,
  type Service,
  type ServiceOptions,
  type ServiceSettings,
} from "./service.js";
export type { CriterionRange } from "./suitability/functions.js";
export { type RegionSummary, warmRegions } from "./suitability/routes.js";
export type { Attempt } from "./tasks/record.js";
export {
  failJob,
  type Job,
  type LocalRunner,
  localRunner,
  type Runner,
  runJob,
} from "./tasks/runner.js";
export { memoryStore, type TaskStore, Watchers } from "./tasks/store.js";
