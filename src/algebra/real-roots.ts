import type { Polynomial } from './polynomial.ts';

const MAX_DEGREE = 20;
const MAX_DEPTH = 100;
/** Roots closer than this share of their size are one multiple root: round-off can make such a pair complex. */
const CLUSTER = 1e-6;
const MAX_STEPS = 200;
/** Halley's method cubes the error, so a step this small a share of the root leaves none. */
const LAST_STEP = 1e-7;
/** Keeps round numbers, where multiple roots tend to be, away from the points of subdivision. */
const OFF_CENTRE = 1.0471975511965976;

/** The Bernstein coefficients of the intervals that wait to be searched, one row for each level. */
const rows = new Float64Array((MAX_DEPTH + 2) * (MAX_DEGREE + 1));

/** The root between `low` and `high` ≥ 0 of p(side · x), by Halley's method inside a shrinking bracket. */
function refine(p: Polynomial, side: number, low: number, high: number, x: number, rising: boolean): number {
  let lastMove = Infinity;
  for (let step = 0; step < MAX_STEPS && high - low > Number.EPSILON * low; step++) {
    const at = side * x;
    let value = 0;
    let slope = 0;
    let halfCurvature = 0;
    for (let i = p.length - 1; i >= 0; i--) {
      halfCurvature = halfCurvature * at + slope;
      slope = slope * at + value;
      value = value * at + p[i];
    }
    if (value === 0) break;
    if (value > 0 === rising) high = x;
    else low = x;
    const newton = value / slope;
    const next = x - (side * newton) / (1 - (newton * halfCurvature) / slope);
    const move = Math.abs(next - x);
    if (Math.abs(newton) <= LAST_STEP * x && move <= LAST_STEP * x) return side * next;
    if (next > low && next < high && move < lastMove / 2) {
      x = next;
      lastMove = move;
    } else {
      x = high === Infinity ? 2 * x : (low + high) / 2;
      lastMove = Infinity;
    }
  }
  return side * x;
}

/**
 * De Casteljau's algorithm: leaves the upper half in the row at `start`, and the lower half in the next.
 * Most of the time goes here, so each pass does two levels of averages.
 */
function halve(start: number, degree: number): void {
  const b = rows;
  let lower = start + degree + 1;
  let last = start + degree;
  b[lower++] = b[start];
  for (; last - start >= 2; last -= 2) {
    let value = b[start + 1];
    let pair = b[start] + value;
    b[lower++] = 0.5 * pair;
    for (let i = start + 2; i <= last; i++) {
      const nextValue = b[i];
      const nextPair = value + nextValue;
      b[i - 2] = 0.25 * (pair + nextPair);
      value = nextValue;
      pair = nextPair;
    }
    b[last - 1] = 0.5 * pair;
    b[lower++] = b[start];
  }
  if (last > start) b[lower] = b[start] = 0.5 * (b[start] + b[last]);
}

type Search = { p: Polynomial; side: number; unit: number; roots: number[] };

const position = (unit: number, t: number): number => (unit * t) / (1 - t);

/**
 * Searches x = unit · t / (1 − t) for t from `low` to `high`. By Descartes' rule of signs, the interval
 * holds no root if its Bernstein coefficients keep their sign, and exactly one if they change it once.
 */
function isolate(search: Search, start: number, low: number, high: number, depth: number): void {
  const { p, side, unit, roots } = search;
  const degree = p.length - 1;
  let changes = 0;
  let crossing = start;
  let negative = rows[start] < 0;
  for (let i = start; i < start + degree && changes < 2; i++) {
    if (rows[i + 1] < 0 === negative) continue;
    negative = !negative;
    changes++;
    crossing = i;
  }
  if (changes === 0) return;
  const middle = (low + high) / 2;
  if (changes === 1) {
    const share = (crossing - start + rows[crossing] / (rows[crossing] - rows[crossing + 1])) / degree;
    const t = low + (high - low) * share;
    const guess = position(unit, t > 0 && t < 1 ? t : middle);
    roots.push(refine(p, side, position(unit, low), position(unit, high), guess, rows[start] < 0));
  } else if (high - low < CLUSTER * low * (1 - high) || depth === MAX_DEPTH) {
    if (middle < 1) roots.push(side * position(unit, middle));
  } else {
    halve(start, degree);
    isolate(search, start + degree + 1, low, middle, depth + 1);
    isolate(search, start, middle, high, depth + 1);
  }
}

/**
 * Every real root, ascending, for a degree of at most 20. A multiple root is listed once or as a few close
 * values. A polynomial that is zero, or not finite, gives none.
 */
export function realRoots(polynomial: Polynomial): number[] {
  let [first, last] = [0, polynomial.length - 1];
  while (last >= 0 && polynomial[last] === 0) last--;
  while (first < last && polynomial[first] === 0) first++;
  const degree = last - first;
  if (degree > MAX_DEGREE) throw new RangeError(`The degree is ${degree}, and the limit is ${MAX_DEGREE}.`);
  const roots: number[] = first > 0 ? [0] : [];
  if (degree < 1) return roots;

  const p = polynomial.slice(first, last + 1);
  // The geometric mean of the sizes of the roots.
  const unit = OFF_CENTRE * Math.abs(p[0] / p[degree]) ** (1 / degree);
  for (let side = -1; side <= 1; side += 2) {
    let factor = 1;
    for (let i = 0; i <= degree; i++) {
      rows[i] = p[i] * factor;
      if (!Number.isFinite(rows[i])) return [];
      factor *= (side * unit * (i + 1)) / (degree - i);
    }
    isolate({ p, side, unit, roots }, 0, 0, 1, 0);
    if (side < 0) roots.reverse();
  }
  return roots;
}
