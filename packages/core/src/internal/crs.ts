export { LON_LAT } from "../geometry/crs/projection.js";
export { type PointTransform, transformToLonLat } from "../geometry/crs/reproject.js";
export { crsLabel, resolveCrs } from "../geometry/crs/resolve.js";
