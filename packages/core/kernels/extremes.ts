/**
 * Of float32 cells, padded with NaN to a multiple of four, those that are neither NaN nor `skipped`
 * are compared. Four least and four greatest values, among which are the true ones, go to `extremes`.
 */
export function extremesOfCells(cells: usize, count: i32, skipped: f32, extremes: usize): void {
  const marker = f32x4.splat(skipped);
  let least = f32x4.splat(Infinity);
  let most = f32x4.splat(-Infinity);
  for (let at = cells, end = cells + 4 * count; at < end; at += 16) {
    const four = v128.load(at);
    // All ones is a NaN, which pmin and pmax pass over as their second argument.
    const kept = v128.or(four, f32x4.eq(four, marker));
    least = f32x4.pmin(least, kept);
    most = f32x4.pmax(most, kept);
  }
  v128.store(extremes, least);
  v128.store(extremes, most, 16);
}
