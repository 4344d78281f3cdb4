/** @module \@gp/core/testing */
export {
  featureToSketch,
  featureToSketchCollection,
  genFeature,
  genFeatureCollection,
  genSampleSketch,
  genSketchCollection,
} from "../sketch/fixtures.js";
export { genRandomPolygons, type RandomPolygonOptions } from "../sketch/random.js";
export { callFunction } from "./call-function.js";
export { type DataServer, serveProjectData } from "./data-server.js";
export {
  getExampleFeaturesAll,
  getExampleFeaturesByName,
  getExampleLineStringSketchAll,
  getExampleLineStringSketchCollections,
  getExampleLineStringSketches,
  getExampleMultiPolygonSketchAll,
  getExampleMultiPolygonSketches,
  getExamplePointSketchAll,
  getExamplePointSketchCollections,
  getExamplePointSketches,
  getExamplePolygonAllSketchAll,
  getExamplePolygonAllSketches,
  getExamplePolygonFeatures,
  getExamplePolygonSketchCollections,
  getExamplePolygonSketches,
  getExampleSketchCollections,
  getExampleSketches,
  getExampleSketchesByName,
  selfCrossingSketchPolygon,
} from "./example-kinds.js";
export {
  type ExampleOptions,
  getExampleFeatures,
  getExamplePolygonSketchAll,
  getExampleSketchAll,
  writeResultOutput,
} from "./examples.js";
export { polygonPreprocessorSmokeTest, polygonSmokeTest, type SmokeTestOptions } from "./smoke.js";
