/**
 * Compares float32 cells, padded with NaN to a multiple of eight. It passes over NaN, `skipped`, and
 * cells at or beyond `low` and `high`, either of which may be NaN. Four least and four greatest
 * values, among which are the true ones, go to `extremes`.
 */
export function extremesOfCells(
  cells: usize,
  count: i32,
  skipped: f32,
  low: f32,
  high: f32,
  extremes: usize,
): void {
  const marker = f32x4.splat(skipped);
  const floor = f32x4.splat(low);
  const ceiling = f32x4.splat(high);
  let least = f32x4.splat(Infinity);
  let most = f32x4.splat(-Infinity);
  let otherLeast = least;
  let otherMost = most;
  for (let at = cells, end = cells + 4 * count; at < end; at += 32) {
    const four = kept(v128.load(at), marker, floor, ceiling);
    const others = kept(v128.load(at, 16), marker, floor, ceiling);
    least = f32x4.pmin(least, four);
    most = f32x4.pmax(most, four);
    otherLeast = f32x4.pmin(otherLeast, others);
    otherMost = f32x4.pmax(otherMost, others);
  }
  v128.store(extremes, f32x4.pmin(least, otherLeast));
  v128.store(extremes, f32x4.pmax(most, otherMost), 16);
}

/** All ones is a NaN, which pmin and pmax pass over as their second argument. */
function kept(four: v128, marker: v128, floor: v128, ceiling: v128): v128 {
  const isBeyond = v128.or(f32x4.le(four, floor), f32x4.ge(four, ceiling));
  return v128.or(four, v128.or(isBeyond, f32x4.eq(four, marker)));
}
