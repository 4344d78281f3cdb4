/** @module \@gp/adapter-lambda */
export { type Authorize, bearerJwt } from "@gp/core/service";
export { createLambdaHandler, type LambdaHandler } from "./handler.js";
export type { HandlerOptions, LambdaSettings } from "./settings.js";
