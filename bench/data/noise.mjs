/** A repeatable number from 0 to 1 for any pair of integers. */
export function hash(a, b) {
  let mixed = Math.imul(a, 0x9e3779b1) ^ Math.imul(b + 0x7f4a7c15, 0x85ebca6b);
  mixed = Math.imul(mixed ^ (mixed >>> 15), 0xc2b2ae35);
  mixed = Math.imul(mixed ^ (mixed >>> 13), 0x27d4eb2f);
  return ((mixed ^ (mixed >>> 16)) >>> 0) / 2 ** 32;
}

/** A closed ring around a centre that is rough at every scale, like a coast, and never crosses itself. */
export function island(seed, [x, y], [radiusX, radiusY], vertices, roughness = 0.25) {
  const ring = Array.from({ length: vertices }, (_, i) => {
    let radius = 1;
    for (let waves = 4; waves < vertices; waves *= 2) {
      const position = (i / vertices) * waves;
      const [from, to] = [0, 1].map(
        (next) => hash(seed + waves, (Math.floor(position) + next) % waves) - 0.5,
      );
      radius += (roughness * (from + (to - from) * (position % 1))) / (waves / 4) ** 0.75;
    }
    const angle = (i / vertices) * 2 * Math.PI;
    return [x + radius * radiusX * Math.cos(angle), y + radius * radiusY * Math.sin(angle)].map(
      (value) => Number(value.toFixed(7)),
    );
  });
  return [...ring, ring[0]];
}
