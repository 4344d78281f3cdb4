/** Set operations on shapes. Each first drops what cannot affect its result. */
import { type Box, padBox } from "../box.js";
import { boxOfShape, type Region, type Shape } from "../shape.js";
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

export function subtractShape(shape: Shape, removed: Shape): Region {
  return overlayRegion("firstOnly", [shape, cutShape(removed, windowAround(shape))]);
}

export function xorShapes(shapes: readonly Shape[]): Region {
  return overlayRegion("odd", shapes);
}
