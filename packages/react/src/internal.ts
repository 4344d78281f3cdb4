// For gp's own packages. No promise is made of these names.
export { describeProject, readLayer } from "./map/layers.js";
