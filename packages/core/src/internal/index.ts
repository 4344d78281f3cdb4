/** What gp's other packages need of core, and users do not. It is no part of the public API. */
export * from "./base.js";
export * from "./crs.js";
export * from "./formats.js";
export * from "./rasters.js";
export * from "./vectors.js";
