// The matcher's inner loops, in AssemblyScript with SIMD. src/matching/kernels.ts says what each computes,
// and its test holds the plain versions. A `usize` is an address. Rows are handled several pixels at a time,
// so up to 15 floats past the end of a buffer may be read, or overwritten.

const FLOAT = 4;
const VECTOR = 16;

function sumOfLanes(lanes: v128): f32 {
  const pairs = f32x4.add(lanes, f32x4.shuffle(lanes, lanes, 2, 3, 0, 1));
  return f32x4.extract_lane(pairs, 0) + f32x4.extract_lane(pairs, 1);
}

/** Each tap weighs the sum of two rows, whose addresses `rows` lists. Four sums at a time hide their latency. */
export function convolveRow(target: usize, width: i32, taps: usize, rows: usize, count: i32): void {
  for (let at = 0; at < width * FLOAT; at += 4 * VECTOR) {
    let first = f32x4.splat(0);
    let second = first;
    let third = first;
    let fourth = first;
    for (let tap = 0; tap < count; tap++) {
      const weight = v128.load32_splat(taps + tap * FLOAT);
      const before = load<usize>(rows + 2 * tap * FLOAT) + at;
      const after = load<usize>(rows + 2 * tap * FLOAT, FLOAT) + at;
      first = f32x4.add(first, f32x4.mul(weight, f32x4.add(v128.load(before), v128.load(after))));
      second = f32x4.add(second, f32x4.mul(weight, f32x4.add(v128.load(before, 16), v128.load(after, 16))));
      third = f32x4.add(third, f32x4.mul(weight, f32x4.add(v128.load(before, 32), v128.load(after, 32))));
      fourth = f32x4.add(fourth, f32x4.mul(weight, f32x4.add(v128.load(before, 48), v128.load(after, 48))));
    }
    v128.store(target + at, first);
    v128.store(target + at, second, 16);
    v128.store(target + at, third, 32);
    v128.store(target + at, fourth, 48);
  }
}

/** The floats at two addresses and after each, as (first, first + 1, second, second + 1). */
function twoPairs(first: usize, second: usize): v128 {
  return v128.load64_lane(second, v128.load64_zero(first), 1);
}

/** Between the floats at four addresses and those that follow them. */
function blendAcross(addresses: v128, offset: usize, share: v128): v128 {
  const near = twoPairs(offset + i32x4.extract_lane(addresses, 0), offset + i32x4.extract_lane(addresses, 1));
  const far = twoPairs(offset + i32x4.extract_lane(addresses, 2), offset + i32x4.extract_lane(addresses, 3));
  const left = f32x4.shuffle(near, far, 0, 2, 4, 6);
  return f32x4.add(left, f32x4.mul(share, f32x4.sub(f32x4.shuffle(near, far, 1, 3, 5, 7), left)));
}

function clamped(lanes: v128, most: v128): v128 {
  return f32x4.pmin(most, f32x4.pmax(f32x4.splat(0), lanes));
}

export function resample(
  target: usize,
  columns: i32,
  rows: i32,
  source: usize,
  width: i32,
  height: i32,
  x: f32,
  y: f32,
  a: f32,
  b: f32,
  c: f32,
  d: f32,
): void {
  const stride = width * FLOAT;
  const lastX = f32x4.splat(<f32>width - 1);
  const lastY = f32x4.splat(<f32>height - 1);
  const lastCellY = f32x4.splat(<f32>height - 2);
  // Adding 2²³ leaves a whole number in the low bits of a float, which is cheaper than converting it.
  const shift = f32x4.splat(8388608);
  for (let row = 0; row < rows; row++) {
    const startX = f32x4.splat(x + b * <f32>row);
    const startY = f32x4.splat(y + d * <f32>row);
    let steps = f32x4(0, 1, 2, 3);
    for (let column = 0; column < columns; column += 4) {
      const xs = clamped(f32x4.add(startX, f32x4.mul(steps, f32x4.splat(a))), lastX);
      const ys = clamped(f32x4.add(startY, f32x4.mul(steps, f32x4.splat(c))), lastY);
      const left = f32x4.floor(xs);
      const top = f32x4.pmin(lastCellY, f32x4.floor(ys));
      const pixels = f32x4.add(f32x4.mul(top, f32x4.splat(<f32>width)), left);
      const addresses = i32x4.shl(i32x4.sub(f32x4.add(pixels, shift), shift), 2);
      const across = f32x4.sub(xs, left);
      const upper = blendAcross(addresses, source, across);
      const lower = blendAcross(addresses, source + stride, across);
      const blended = f32x4.add(upper, f32x4.mul(f32x4.sub(ys, top), f32x4.sub(lower, upper)));
      v128.store(target + (row * columns + column) * FLOAT, blended);
      steps = f32x4.add(steps, f32x4.splat(4));
    }
  }
}

/** The lanes in which `size` is no less than any difference, times `sign`, of the 3×3 pixels round `at`. */
function leads(size: v128, sign: v128, sharper: usize, softer: usize, at: i32, stride: i32): v128 {
  let most = size;
  for (let row = at - stride; row <= at + stride; row += stride) {
    for (let other = row - FLOAT; other <= row + FLOAT; other += FLOAT)
      most = f32x4.pmax(
        most,
        v128.xor(sign, f32x4.sub(v128.load(softer + other), v128.load(sharper + other))),
      );
  }
  return f32x4.eq(most, size);
}

export function extremaInRow(
  found: usize,
  first: usize,
  second: usize,
  third: usize,
  fourth: usize,
  width: i32,
  y: i32,
  margin: i32,
  threshold: f32,
): i32 {
  const stride = width * FLOAT;
  let count = 0;
  for (let x = margin; x < width - margin; x += 4) {
    const at = y * stride + x * FLOAT;
    const difference = f32x4.sub(v128.load(third + at), v128.load(second + at));
    const size = f32x4.abs(difference);
    const sign = v128.xor(size, difference);
    let alive = f32x4.gt(size, f32x4.splat(threshold));
    if (!v128.any_true(alive)) continue;
    alive = v128.and(alive, leads(size, sign, second, third, at, stride));
    if (!v128.any_true(alive)) continue;
    alive = v128.and(alive, leads(size, sign, first, second, at, stride));
    alive = v128.and(alive, leads(size, sign, third, fourth, at, stride));
    for (let lanes = i32x4.bitmask(alive); lanes; lanes &= lanes - 1) {
      if (x + ctz(lanes) < width - margin) store<i32>(found + FLOAT * count++, x + ctz(lanes));
    }
  }
  return count;
}

function addTo(sum: usize, weight: v128, lanes: v128): void {
  v128.store(sum, f32x4.add(v128.load(sum), f32x4.mul(weight, lanes)));
}

export function poolGradients(
  histograms: usize,
  patch: usize,
  side: i32,
  weights: usize,
  cells: i32,
  rowSums: usize,
): void {
  const stride = side * FLOAT;
  const diagonal = <f32>Math.SQRT1_2;
  const cosines = f32x4(1, diagonal, 0, -diagonal);
  const sines = f32x4(0, diagonal, 1, diagonal);
  const zero = f32x4.splat(0);
  // A cell's eight directions take two vectors.
  const cellRow = 2 * cells * VECTOR;
  memory.fill(histograms, 0, cells * cellRow);
  for (let y = 1; y < side - 1; y++) {
    for (let at = 0; at < cellRow; at += VECTOR) v128.store(rowSums + at, zero);
    for (let x = 1; x < side - 1; x++) {
      const at = patch + y * stride + x * FLOAT;
      const dx = f32x4.splat(load<f32>(at + FLOAT) - load<f32>(at - FLOAT));
      const dy = f32x4.splat(load<f32>(at + stride) - load<f32>(at - stride));
      const along = f32x4.add(f32x4.mul(dx, cosines), f32x4.mul(dy, sines));
      const across = f32x4.abs(f32x4.sub(f32x4.mul(dx, sines), f32x4.mul(dy, cosines)));
      const forwards = f32x4.pmax(zero, f32x4.sub(along, across));
      const backwards = f32x4.pmax(zero, f32x4.sub(f32x4.neg(along), across));
      for (let cell = 0; cell < cells; cell++) {
        const weight = v128.load32_splat(weights + (x * cells + cell) * FLOAT);
        addTo(rowSums + 2 * cell * VECTOR, weight, forwards);
        addTo(rowSums + (2 * cell + 1) * VECTOR, weight, backwards);
      }
    }
    for (let cell = 0; cell < cells; cell++) {
      const weight = v128.load32_splat(weights + (y * cells + cell) * FLOAT);
      for (let at = 0; at < cellRow; at += VECTOR)
        addTo(histograms + cell * cellRow + at, weight, v128.load(rowSums + at));
    }
  }
}

/** Bytes: 128 entries of 16 bits. */
const DESCRIPTOR = 256;

function pairSums(first: v128, second: v128): v128 {
  return i32x4.add(i32x4.shuffle(first, second, 0, 2, 4, 6), i32x4.shuffle(first, second, 1, 3, 5, 7));
}

/** `ranks` holds four largest keys, then their four runners-up. */
function rank(ranks: usize, keys: v128): void {
  const best = v128.load(ranks);
  v128.store(ranks, i32x4.max_s(best, keys));
  v128.store(ranks, i32x4.max_s(v128.load(ranks, VECTOR), i32x4.min_s(best, keys)), VECTOR);
}

/** Compares one descriptor with `count` others. A key is a dot product with an index in its low bits. */
export function rankSimilarities(
  ownRanks: usize,
  otherRanks: usize,
  own: usize,
  index: i32,
  others: usize,
  count: i32,
  indexBits: i32,
): void {
  let indices = i32x4(0, 1, 2, 3);
  for (let other = 0; other < count; other += 4) {
    const four = others + other * DESCRIPTOR;
    let first = i32x4.splat(0);
    let second = first;
    let third = first;
    let fourth = first;
    for (let at = 0; at < DESCRIPTOR; at += VECTOR) {
      const entries = v128.load(own + at);
      first = i32x4.add(first, i32x4.dot_i16x8_s(entries, v128.load(four + at)));
      second = i32x4.add(second, i32x4.dot_i16x8_s(entries, v128.load(four + at, DESCRIPTOR)));
      third = i32x4.add(third, i32x4.dot_i16x8_s(entries, v128.load(four + at, 2 * DESCRIPTOR)));
      fourth = i32x4.add(fourth, i32x4.dot_i16x8_s(entries, v128.load(four + at, 3 * DESCRIPTOR)));
    }
    const products = i32x4.shl(pairSums(pairSums(first, second), pairSums(third, fourth)), indexBits);
    rank(ownRanks, v128.or(products, indices));
    rank(otherRanks + 2 * other * FLOAT, v128.or(products, i32x4.splat(index)));
    indices = i32x4.add(indices, i32x4.splat(4));
  }
}

export function warpDerivatives(target: usize, bordered: usize, side: i32): void {
  const stride = (side + 2) * FLOAT;
  const plane = side * side * FLOAT;
  const middle = <f32>(side - 1) / 2;
  const half = f32x4.splat(0.5);
  for (let y = 0; y < side; y++) {
    const ys = f32x4.splat(<f32>y - middle);
    for (let x = 0; x < side; x += 4) {
      const xs = f32x4.add(f32x4(0, 1, 2, 3), f32x4.splat(<f32>x - middle));
      const at = bordered + (y + 1) * stride + (x + 1) * FLOAT;
      const dx = f32x4.mul(half, f32x4.sub(v128.load(at + FLOAT), v128.load(at - FLOAT)));
      const dy = f32x4.mul(half, f32x4.sub(v128.load(at + stride), v128.load(at - stride)));
      const out = target + (y * side + x) * FLOAT;
      v128.store(out, dx);
      v128.store(out + plane, dy);
      v128.store(out + 2 * plane, f32x4.mul(dx, xs));
      v128.store(out + 3 * plane, f32x4.mul(dx, ys));
      v128.store(out + 4 * plane, f32x4.mul(dy, xs));
      v128.store(out + 5 * plane, f32x4.mul(dy, ys));
      v128.store(out + 6 * plane, v128.load(at));
    }
  }
}

export function centreRows(rows: usize, count: i32, weights: usize, length: i32): void {
  const stride = length * FLOAT;
  for (let row = rows; row < rows + count * stride; row += stride) {
    let sum = f32x4.splat(0);
    for (let at = 0; at < stride; at += VECTOR) {
      const weight = v128.load(weights + at);
      sum = f32x4.add(sum, f32x4.mul(f32x4.mul(weight, weight), v128.load(row + at)));
    }
    const mean = f32x4.splat(sumOfLanes(sum));
    for (let at = 0; at < stride; at += VECTOR)
      v128.store(row + at, f32x4.mul(v128.load(weights + at), f32x4.sub(v128.load(row + at), mean)));
  }
}

export function dotWithRows(products: usize, rows: usize, last: i32, length: i32): void {
  const stride = length * FLOAT;
  const vector = rows + last * stride;
  for (let row = 0; row <= last; row++) {
    const other = rows + row * stride;
    let even = f32x4.splat(0);
    let odd = even;
    for (let at = 0; at < stride; at += 2 * VECTOR) {
      even = f32x4.add(even, f32x4.mul(v128.load(vector + at), v128.load(other + at)));
      odd = f32x4.add(odd, f32x4.mul(v128.load(vector + at, VECTOR), v128.load(other + at, VECTOR)));
    }
    store<f32>(products + row * FLOAT, sumOfLanes(f32x4.add(even, odd)));
  }
}
