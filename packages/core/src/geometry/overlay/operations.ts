/** Set operations on shapes. Each first drops what cannot affect its result. */
import { type Box, boxesMeet, padBox } from "../box.js";
import { boxOfShape, type Path, type Region, type Shape } from "../shape.js";
import { cutShape } from "../window.js";
import { overlayRegion } from "./kernel.js";

/** Keeps the cuts that a window makes clear of the shape that it frames. */
const WINDOW_MARGIN_DEGREES = 1e-6;

/** A box around the shape, for cutting others down to what matters to it. */
export function windowAround(shape: Shape): Box {
  return padBox(boxOfShape(shape), WINDOW_MARGIN_DEGREES);
}

/** The valid region that a shape stands for: the union of its repaired parts. */
export function dissolve(shape: Shape): Region {
  return overlayRegion("any", [shape]);
}

export function intersectShapes(shapes: readonly Shape[]): Region {
  let near = shapes;
  for (let i = 0; i < shapes.length; i++) {
    const window = windowAround(near[i]);
    near = near.map((shape, other) => (other === i ? shape : cutShape(shape, window)));
  }
  return overlayRegion("all", near);
}

/** The parts whose boxes meet a box, each with only those of its holes that do. Overlay skips the rest of what is outside. */
export function partsNear(shape: Shape, box: Readonly<Box>): Shape {
  const isNear = (ring: Path): boolean => boxesMeet(ring.box, box);
  return shape
    .filter((part) => isNear(part[0]))
    .map((part) => (part.length > 1 ? part.filter(isNear) : part));
}

export function subtractShape(shape: Shape, removed: Shape): Region {
  return overlayRegion("firstOnly", [shape, partsNear(removed, boxOfShape(shape))]);
}

export function xorShapes(shapes: readonly Shape[]): Region {
  return overlayRegion("odd", shapes);
}
