export { elementsAt, parseXml, textAt, type XmlElement } from "../io/xml.js";
export { DEFAULT_CACHE_BYTES } from "../raster/cached-blocks.js";
export { describeDoubts } from "../raster/doubts.js";
export { type CellWindow, cellToCrs, crsToCell } from "../raster/grid.js";
export type { MosaicPiece } from "../raster/mosaic.js";
export { nameOfText, placesAlike } from "../raster/tiff/placing.js";
export {
  layOutMosaic,
  type Mosaic,
  type StoredTiff,
  sampleDoubts,
  storedOpener,
  warningsOf,
} from "../raster/tiff/stored.js";
