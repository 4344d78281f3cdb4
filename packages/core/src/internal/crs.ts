export { resolveCrs } from "../geometry/crs/resolve.js";
