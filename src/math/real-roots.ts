import type { Polynomial } from './polynomial.ts';

const MAX_DEGREE = 20;
const MAX_DEPTH = 100;
/** Roots closer than this share of their size are one multiple root: round-off can make such a pair complex. */
const CLUSTER = 1e-6;
const END_SHARE = 0.125;
const MAX_STEPS = 200;
/** Halley's method cubes the error, so a step this small a share of the root leaves none. */
const LAST_STEP = 1e-7;
/** Keeps round numbers, where multiple roots tend to be, away from the points of subdivision. */
const OFF_CENTRE = 1.0471975511965976;

/** The stack of intervals that wait to be searched: the upper end of each, and its Bernstein coefficients. */
const upperEnds = new Float64Array(MAX_DEPTH + 1);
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
 * De Casteljau's algorithm, at this share of the interval: leaves the upper part in the row at `start`,
 * and the lower part in the next. Most of the time goes here, so each pass does two levels.
 */
function split(b: Float64Array, start: number, degree: number, share: number): void {
  const rest = 1 - share;
  let lower = start + degree + 1;
  let last = start + degree;
  b[lower++] = b[start];
  for (; last - start >= 2; last -= 2) {
    let value = b[start + 1];
    let blend = rest * b[start] + share * value;
    b[lower++] = blend;
    for (let i = start + 2; i <= last; i++) {
      const nextValue = b[i];
      const nextBlend = rest * value + share * nextValue;
      b[i - 2] = rest * blend + share * nextBlend;
      value = nextValue;
      blend = nextBlend;
    }
    b[last - 1] = blend;
    b[lower++] = b[start];
  }
  if (last > start) b[lower] = b[start] = rest * b[start] + share * b[last];
}

const position = (unit: number, t: number): number => (unit * t) / (1 - t);

/**
 * Adds the roots x = side · unit · t / (1 − t), for t from 0 to `end`. By Descartes' rule of signs, an interval
 * holds no root if its Bernstein coefficients keep their sign, and exactly one if they change it once.
 */
function isolate(p: Polynomial, side: number, unit: number, end: number, roots: number[]): void {
  const degree = p.length - 1;
  const b = rows;
  const highs = upperEnds;
  highs[0] = 1;
  let low = 0;
  for (let top = 0; top >= 0 && low < end;) {
    const start = top * (degree + 1);
    const high = highs[top];
    let changes = 0;
    let crossing = start;
    let negative = b[start] < 0;
    for (let i = start; i < start + degree && changes < 2; i++) {
      if (b[i + 1] < 0 === negative) continue;
      negative = !negative;
      changes++;
      crossing = i;
    }
    const width = high - low;
    if (changes > 1 && width > CLUSTER * low * (1 - high) + Number.EPSILON * low && top < MAX_DEPTH) {
      // Roots spread over orders of magnitude, so an interval that reaches zero or infinity is cut near that end.
      const share = (low === 0) === (high === 1) ? 0.5 : low === 0 ? END_SHARE : 1 - END_SHARE;
      split(b, start, degree, share);
      highs[++top] = low + share * width;
      continue;
    }
    const middle = low + width / 2;
    if (changes === 1) {
      const t = low + (width * (crossing - start + b[crossing] / (b[crossing] - b[crossing + 1]))) / degree;
      const guess = position(unit, t > 0 && t < 1 ? t : middle);
      roots.push(refine(p, side, position(unit, low), position(unit, high), guess, b[start] < 0));
    } else if (changes > 1 && middle < 1) roots.push(side * position(unit, middle));
    low = high;
    top--;
  }
}

/**
 * Every real root, ascending, for a degree of at most 20. A multiple root is listed once or as a few close
 * values. A polynomial that is zero, or not finite, gives none. Roots larger in size than `reach` may be left out.
 */
export function realRoots(polynomial: Polynomial, reach = Infinity): number[] {
  let [first, last] = [0, polynomial.length - 1];
  while (last >= 0 && polynomial[last] === 0) last--;
  while (first < last && polynomial[first] === 0) first++;
  const degree = last - first;
  if (degree > MAX_DEGREE) throw new RangeError(`The degree is ${degree}, and the limit is ${MAX_DEGREE}.`);
  const roots: number[] = first > 0 ? [0] : [];
  if (degree < 1) return roots;

  const p = polynomial.slice(first, last + 1);
  // Without a reach, the geometric mean of the sizes of the roots.
  const unit = OFF_CENTRE * (reach < Infinity ? reach : Math.abs(p[0] / p[degree]) ** (1 / degree));
  for (let side = -1; side <= 1; side += 2) {
    let factor = 1;
    for (let i = 0; i <= degree; i++) {
      rows[i] = p[i] * factor;
      if (!Number.isFinite(rows[i])) return [];
      factor *= (side * unit * (i + 1)) / (degree - i);
    }
    isolate(p, side, unit, reach < Infinity ? 0.5 : 1, roots);
    if (side < 0) roots.reverse();
  }
  return roots;
}
