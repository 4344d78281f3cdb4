export { toLonLat } from "../geometry/crs/reproject.js";
