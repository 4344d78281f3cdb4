export {
  arcThrough,
  SQL_TYPE,
  type SqlGeometry,
  toGeoJsonGeometry,
  unitArc,
} from "../geometry/curves.js";
export { readAll, toSource } from "../io/input.js";
export { exactInteger, parseExactJson, quoteLongs } from "../vector/exact.js";
export { checkGeoJson, listFeatures } from "../vector/geojson-file.js";
export { openNativeFlatGeobuf } from "../vector/native.js";
