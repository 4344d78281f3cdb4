// A list of cells here is padded with NaN to a multiple of 32 bytes. All ones is a NaN too, which
// pmin and pmax pass over as their second argument.

function unmarked<T>(cells: v128, marker: v128): v128 {
  return v128.or(cells, v128.eq<T>(cells, marker));
}

function between<T>(cells: v128, low: v128, high: v128): v128 {
  return v128.or(cells, v128.or(v128.le<T>(cells, low), v128.ge<T>(cells, high)));
}

function findExtremes<T>(
  cells: usize,
  count: i32,
  skipped: T,
  low: T,
  high: T,
  extremes: usize,
): void {
  const marker = v128.splat<T>(skipped);
  const floor = v128.splat<T>(low);
  const ceiling = v128.splat<T>(high);
  const isBounded = low < <T>Infinity || high > <T>-Infinity;
  let least = v128.splat<T>(<T>Infinity);
  let most = v128.splat<T>(<T>-Infinity);
  let otherLeast = least;
  let otherMost = most;
  for (let at = cells, end = cells + sizeof<T>() * count; at < end; at += 32) {
    let some = unmarked<T>(v128.load(at), marker);
    let others = unmarked<T>(v128.load(at, 16), marker);
    if (isBounded) {
      some = between<T>(some, floor, ceiling);
      others = between<T>(others, floor, ceiling);
    }
    least = v128.pmin<T>(least, some);
    most = v128.pmax<T>(most, some);
    otherLeast = v128.pmin<T>(otherLeast, others);
    otherMost = v128.pmax<T>(otherMost, others);
  }
  v128.store(extremes, v128.pmin<T>(least, otherLeast));
  v128.store(extremes, v128.pmax<T>(most, otherMost), 16);
}

/**
 * Compares cells, passing over NaN, `skipped`, and those at or beyond `low` and `high`, either of
 * which may be NaN. 16 bytes of least and 16 of greatest values, among which are the true ones, go
 * to `extremes`.
 */
export function extremesOf32(
  cells: usize,
  count: i32,
  skipped: f32,
  low: f32,
  high: f32,
  extremes: usize,
): void {
  findExtremes<f32>(cells, count, skipped, low, high, extremes);
}

export function extremesOf64(
  cells: usize,
  count: i32,
  skipped: f64,
  low: f64,
  high: f64,
  extremes: usize,
): void {
  findExtremes<f64>(cells, count, skipped, low, high, extremes);
}
