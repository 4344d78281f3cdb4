/** Set operations on shapes. Each first drops what cannot affect its result. */
import { type Box, padBox } from "../box.js";
import { boxOfShape, type Region, type Shape } from "../shape.js";
import { cutShape } from "../window.js";
import { Arrangement } from "./arrangement.js";
import { asSimpleRegion } from "./simple.js";

/** Keeps the cuts that a window makes clear of the shape that it frames. */
const WINDOW_MARGIN_DEGREES = 1e-6;

/** A box around the shape, for cutting others down to what matters to it. */
export function windowAround(shape: Shape): Box {
  return padBox(boxOfShape(shape), WINDOW_MARGIN_DEGREES);
}

/** The valid region that a shape stands for: the union of its repaired parts. */
export function dissolve(shape: Shape): Region {
  const simple = shape.length === 1 ? asSimpleRegion(shape[0]) : undefined;
  return simple ?? new Arrangement([shape]).region((cover) => cover.has(0));
}

export function intersectShapes(shapes: readonly Shape[]): Region {
  let near = shapes;
  for (let i = 0; i < shapes.length; i++) {
    const window = windowAround(near[i]);
    near = near.map((shape, other) => (other === i ? shape : cutShape(shape, window)));
  }
  return new Arrangement(near).region(
    ({ operands }) => operands.length > 0 && operands.length === shapes.length,
  );
}

export function subtractShape(shape: Shape, removed: Shape): Region {
  return new Arrangement([shape, cutShape(removed, windowAround(shape))]).region(
    (cover) => cover.has(0) && !cover.has(1),
  );
}

export function xorShapes(shapes: readonly Shape[]): Region {
  return new Arrangement(shapes).region(({ operands }) => operands.length % 2 === 1);
}
