// AssemblyScript, compiled to WebAssembly with SIMD by scripts/build-kernel.mjs. `row-scanner.ts` is its caller.
// It works on one row of a market at a time, which the caller copies in, and keeps nothing from row to row.

export const MAX_LENGTH: i32 = 32_768;
/** Vector loops take this many entries a turn, and a row is padded to a multiple of it. */
const STRIDE: i32 = 8;
/** The odd size keeps the arrays from sharing cache sets. */
const BYTES: usize = <usize>MAX_LENGTH * 8 + 832;

/** Of f64, by place in the row: its costs, and after `addPrices` those plus prices. */
export const VALUES: usize = memory.data(<i32>BYTES, 16);
/** Of i32, by place, where sellers are not numbered by their place. */
export const SELLERS: usize = memory.data(<i32>BYTES, 16);
/** Of f64, by seller. */
export const BY_SELLER: usize = memory.data(<i32>BYTES, 16);
/** Of i32: the places that a call has found. */
export const FOUND: usize = memory.data(<i32>BYTES, 16);
/** Of f64: the least value in the row, and a bound on those that `shortlist` left out. */
export const FIGURES: usize = memory.data(16, 16);

function valueAt(place: i32): f64 {
  return load<f64>(VALUES + ((<usize>place) << 3));
}

function valuePair(place: i32): v128 {
  return v128.load(VALUES + ((<usize>place) << 3));
}

function foundAt(index: i32): i32 {
  return load<i32>(FOUND + ((<usize>index) << 2));
}

function setFound(index: i32, place: i32): void {
  store<i32>(FOUND + ((<usize>index) << 2), place);
}

/** The entries of `BY_SELLER` for two places from this one. */
function sellerPair(place: i32, hasSellers: bool): v128 {
  if (!hasSellers) return v128.load(BY_SELLER + ((<usize>place) << 3));
  const at = SELLERS + ((<usize>place) << 2);
  const first = v128.load_zero<u64>(BY_SELLER + ((<usize>load<i32>(at)) << 3));
  return v128.load_lane<u64>(BY_SELLER + ((<usize>load<i32>(at, 4)) << 3), first, 1);
}

function addPricePair(place: i32, hasSellers: bool): v128 {
  const pair = f64x2.add(valuePair(place), sellerPair(place, hasSellers));
  v128.store(VALUES + ((<usize>place) << 3), pair);
  return pair;
}

/** Adds the prices in `BY_SELLER`. Returns a value that at least eight places reach, and on average some twenty. */
export function addPrices(length: i32, hasSellers: bool): f64 {
  for (let place = length; place % STRIDE !== 0; place++) {
    store<f64>(VALUES + ((<usize>place) << 3), Infinity);
    store<i32>(SELLERS + ((<usize>place) << 2), 0);
    if (!hasSellers) store<f64>(BY_SELLER + ((<usize>place) << 3), 0);
  }
  let a = f64x2.splat(Infinity);
  let b = a;
  let c = a;
  let d = a;
  for (let place = 0; place < length; place += STRIDE) {
    a = f64x2.pmin(a, inline.always(addPricePair(place, hasSellers)));
    b = f64x2.pmin(b, inline.always(addPricePair(place + 2, hasSellers)));
    c = f64x2.pmin(c, inline.always(addPricePair(place + 4, hasSellers)));
    d = f64x2.pmin(d, inline.always(addPricePair(place + 6, hasSellers)));
  }
  const least = f64x2.pmin(f64x2.pmin(a, b), f64x2.pmin(c, d));
  store<f64>(FIGURES, min(f64x2.extract_lane(least, 0), f64x2.extract_lane(least, 1)));
  const most = f64x2.pmax(f64x2.pmax(a, b), f64x2.pmax(c, d));
  return max(f64x2.extract_lane(most, 0), f64x2.extract_lane(most, 1));
}

/** One bit for each of eight comparisons. */
function maskOf(a: v128, b: v128, c: v128, d: v128): i32 {
  const low = i32x4.shuffle(a, b, 0, 2, 4, 6);
  const high = i32x4.shuffle(c, d, 0, 2, 4, 6);
  return i16x8.bitmask(i16x8.narrow_i32x4_s(low, high));
}

function addFound(before: i32, place: i32, mask: i32): i32 {
  let count = before;
  for (let bits = mask; bits !== 0; bits &= bits - 1) setFound(count++, place + ctz(bits));
  return count;
}

function findBelow(length: i32, limit: f64): i32 {
  const limits = f64x2.splat(limit);
  let count = 0;
  for (let place = 0; place < length; place += STRIDE) {
    const a = f64x2.lt(valuePair(place), limits);
    const b = f64x2.lt(valuePair(place + 2), limits);
    const c = f64x2.lt(valuePair(place + 4), limits);
    const d = f64x2.lt(valuePair(place + 6), limits);
    count = inline.always(addFound(count, place, inline.always(maskOf(a, b, c, d))));
  }
  return count;
}

/** The like of what `addPrices` returns, among the places found. */
function limitAmongFound(count: i32): f64 {
  let limit = -Infinity;
  for (let first = 0; first < STRIDE; first++) {
    let least = Infinity;
    for (let index = first; index < count; index += STRIDE) least = min(least, valueAt(foundAt(index)));
    limit = max(limit, least);
  }
  return limit;
}

function keepFoundBelow(count: i32, limit: f64): i32 {
  let kept = 0;
  for (let index = 0; index < count; index++) {
    const place = foundAt(index);
    setFound(kept, place);
    kept += <i32>(valueAt(place) < limit);
  }
  return kept;
}

/**
 * Finds all the places below some limit, which is at most `firstLimit`, and at most `most` of them. Places that tie
 * with the limit, from `turn` on, make them up to `fewest`. Returns their number.
 */
export function shortlist(length: i32, firstLimit: f64, fewest: i32, most: i32, turn: i32): i32 {
  let limit = firstLimit;
  let count = findBelow(length, limit);
  while (count > most) {
    limit = limitAmongFound(count);
    count = keepFoundBelow(count, limit);
  }
  store<f64>(FIGURES, limit, 8);
  const limits = f64x2.splat(limit);
  const start = turn - (turn % STRIDE);
  for (let step = 0; step < length && count < fewest && limit < Infinity; step += STRIDE) {
    const place = start + step < length ? start + step : step - ((length - start + STRIDE - 1) & -STRIDE);
    const a = f64x2.eq(valuePair(place), limits);
    const b = f64x2.eq(valuePair(place + 2), limits);
    const c = f64x2.eq(valuePair(place + 4), limits);
    const d = f64x2.eq(valuePair(place + 6), limits);
    count = inline.always(addFound(count, place, inline.always(maskOf(a, b, c, d))));
  }
  return count;
}

function isNearerPair(place: i32, hasSellers: bool, reached: v128, paid: v128, within: v128): v128 {
  const through = f64x2.add(reached, f64x2.sub(valuePair(place), paid));
  return f64x2.lt(through, f64x2.pmin(within, sellerPair(place, hasSellers)));
}

/** Finds the places where reached + (value − paid) is below both `within` and the distance in `BY_SELLER`. */
export function findNearer(length: i32, hasSellers: bool, reached: f64, paid: f64, within: f64): i32 {
  const start = f64x2.splat(reached);
  const held = f64x2.splat(paid);
  const limits = f64x2.splat(within);
  let count = 0;
  for (let place = 0; place < length; place += STRIDE) {
    const a = inline.always(isNearerPair(place, hasSellers, start, held, limits));
    const b = inline.always(isNearerPair(place + 2, hasSellers, start, held, limits));
    const c = inline.always(isNearerPair(place + 4, hasSellers, start, held, limits));
    const d = inline.always(isNearerPair(place + 6, hasSellers, start, held, limits));
    count = inline.always(addFound(count, place, inline.always(maskOf(a, b, c, d))));
  }
  return count;
}
