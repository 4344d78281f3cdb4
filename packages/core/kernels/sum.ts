// A list of float32 cells here is padded with missing ones to a multiple of four.

/**
 * The sum, in double precision, of the cells that are not missing. Four least and four greatest of
 * them, among which are the true ones, go to `results`, and then their number.
 */
export function sumCells(cells: usize, count: i32, noData: f32, results: usize): f64 {
  const marker = f32x4.splat(noData);
  let low = f64x2.splat(0);
  let high = f64x2.splat(0);
  let counts = i32x4.splat(0);
  let least = f32x4.splat(Infinity);
  let most = f32x4.splat(-Infinity);
  for (let at = cells, end = cells + 4 * count; at < end; at += 16) {
    const four = v128.load(at);
    // All ones is a NaN, which pmin and pmax pass over as their second argument.
    const marked = v128.or(four, f32x4.eq(four, marker));
    const isPresent = f32x4.eq(marked, marked);
    const kept = v128.and(four, isPresent);
    counts = i32x4.sub(counts, isPresent);
    least = f32x4.pmin(least, marked);
    most = f32x4.pmax(most, marked);
    low = f64x2.add(low, f64x2.promote_low_f32x4(kept));
    high = f64x2.add(high, f64x2.promote_low_f32x4(i64x2.shuffle(kept, kept, 1, 1)));
  }
  v128.store(results, least);
  v128.store(results, most, 16);
  counts = i32x4.add(counts, i64x2.shuffle(counts, counts, 1, 1));
  store<i32>(results, i32x4.extract_lane(counts, 0) + i32x4.extract_lane(counts, 1), 32);
  const both = f64x2.add(low, high);
  return f64x2.extract_lane(both, 0) + f64x2.extract_lane(both, 1);
}

/** The sum of squared distances from a mean, of the cells that are not missing. */
export function spreadOfCells(cells: usize, count: i32, noData: f32, mean: f64): f64 {
  const marker = f32x4.splat(noData);
  const centre = f64x2.splat(mean);
  let squares = f64x2.splat(0);
  for (let at = cells, end = cells + 4 * count; at < end; at += 16) {
    const four = v128.load(at);
    const isPresent = v128.and(f32x4.ne(four, marker), f32x4.eq(four, four));
    const low = v128.and(
      f64x2.sub(f64x2.promote_low_f32x4(four), centre),
      i64x2.extend_low_i32x4_s(isPresent),
    );
    const high = v128.and(
      f64x2.sub(f64x2.promote_low_f32x4(i64x2.shuffle(four, four, 1, 1)), centre),
      i64x2.extend_high_i32x4_s(isPresent),
    );
    squares = f64x2.add(squares, f64x2.add(f64x2.mul(low, low), f64x2.mul(high, high)));
  }
  return f64x2.extract_lane(squares, 0) + f64x2.extract_lane(squares, 1);
}

/** Lists where each run of equal 32-bit cells ends, and returns how many runs there are. */
export function findRunEnds(cells: usize, count: i32, ends: usize): i32 {
  let found = 0;
  for (let i = 0; i < count - 1; i += 4) {
    let changes = i32x4.bitmask(i32x4.ne(v128.load(cells + 4 * i), v128.load(cells + 4 * i, 4)));
    for (; changes !== 0; changes &= changes - 1) {
      const end = i + ctz(changes) + 1;
      if (end < count) store<i32>(ends + 4 * found++, end);
    }
  }
  store<i32>(ends + 4 * found, count);
  return found + 1;
}
