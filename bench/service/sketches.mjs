import { hash } from "../data/noise.mjs";

function area(next, id, radius, vertices) {
  const [x, y] = [176.5 + 5 * next(), -19.5 + 3.5 * next()];
  const ring = Array.from({ length: vertices }, (_, i) => {
    const [angle, reach] = [(2 * Math.PI * i) / vertices, radius * (0.8 + 0.2 * next())];
    return [x + reach * Math.cos(angle), y + reach * Math.sin(angle)].map((value) =>
      Number(value.toFixed(6)),
    );
  });
  const designation = next() < 0.5 ? "Fully Protected Area" : "Highly Protected Area";
  const geometry = { type: "Polygon", coordinates: [[...ring, ring[0]]] };
  return { type: "Feature", properties: { id, designation }, geometry };
}

/** Sketches in Fiji's waters, all different, so that no result comes from the cache. Some cross 180°. */
export function mixedSketches(count, seed) {
  let drawn = 0;
  const next = () => hash(seed, drawn++);
  return Array.from({ length: count }, (_, i) => {
    const id = `${seed}-${i}`;
    if (i % 5 < 2) return area(next, id, 0.2, 8);
    if (i % 5 < 4) return area(next, id, 0.8, 200);
    const features = Array.from({ length: 6 }, (_, member) =>
      area(next, `${id}-${member}`, 0.4, 30),
    );
    return { type: "FeatureCollection", properties: { id }, features };
  });
}
