/** @module \@gp/react/map */
// Needs maplibre-gl, terra-draw and terra-draw-maplibre-gl-adapter, which the other entries do not.
export { Workbench } from "./Workbench.js";
