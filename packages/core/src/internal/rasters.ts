export { DEFAULT_CACHE_BYTES } from "../raster/cached-blocks.js";
