// AssemblyScript, which build.mjs compiles to WebAssembly with SIMD. Addresses are bytes in the
// module's memory, which the caller lays out. Any array may be read up to 128 bytes past its end.
export { walkRing } from "./edges";
export { extremesOf32, extremesOf64 } from "./extremes";
export { decodeLzw } from "./lzw";
export { endOfResult, findEdges, findMet, findRings, findTwist } from "./overlay/index";
export { addRing, endOperand, roomForRing, startOverlay } from "./overlay/input";
export { keepEqual32, keepEqual64, keepWithin32, keepWithin64, listFlagged } from "./select";
export { findRunEnds, spreadOfCells, sumCells } from "./sum";
export { addUp } from "./summed-area";
