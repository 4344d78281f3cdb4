export { type PointTransform, transformToLonLat } from "../geometry/crs/reproject.js";
export { resolveCrs } from "../geometry/crs/resolve.js";
