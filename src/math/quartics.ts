import type { Pair } from '../types.ts';
import { addProduct, determinant2, evaluate, type Polynomial } from './polynomial.ts';
import { realRoots } from './real-roots.ts';
import { zeros } from './zeros.ts';

/** A polynomial in two variables: entry [j][i] multiplies xⁱ yʲ, and i + j is at most the degree. */
export type Bivariate = Polynomial[];

const NEWTON_STEPS = 30;
/** Shares of a root's size: a Newton step that leaves no error, and the distance at which two roots are one. */
const LAST_STEP = 1e-9;
const SAME_ROOT = 1e-6;

const isZero = (value: number): boolean => value === 0;

export const zeroQuartic = (): Bivariate => [zeros(5), zeros(4), zeros(3), zeros(2), zeros(1)];

export function evaluateBivariate(p: Bivariate, x: number, y: number): number {
  let value = 0;
  for (let j = p.length - 1; j >= 0; j--) value = value * y + evaluate(p[j], x);
  return value;
}

/** sum += factor · p · q, in place. */
export function addBivariateProduct(sum: Bivariate, factor: number, p: Bivariate, q: Bivariate): Bivariate {
  for (let i = 0; i < p.length; i++) {
    for (let j = 0; j < q.length; j++) addProduct(sum[i + j], factor, p[i], q[j]);
  }
  return sum;
}

/**
 * The symmetric 4×4 Bézout matrix of p and q as polynomials in y. Its entries are polynomials in x,
 * and at a common root it sends (1, y, y², y³) to zero.
 */
function bezoutMatrix(p: Bivariate, q: Bivariate): Polynomial[][] {
  const B: Polynomial[][] = [[], [], [], []];
  for (let i = 0; i < 4; i++) {
    for (let j = i; j < 4; j++) {
      const entry = i > 0 && j < 3 ? B[i - 1][j + 1].slice() : zeros(8 - i - j);
      addProduct(entry, 1, p[j + 1], q[i]);
      B[i][j] = B[j][i] = addProduct(entry, -1, p[i], q[j + 1]);
    }
  }
  // Curves of lower degree have a smaller matrix. Ones on the rest of the diagonal keep its determinant.
  for (let i = 3; i > 0 && p[i + 1].every(isZero) && q[i + 1].every(isZero); i--) B[i][i][0] = 1;
  return B;
}

/** Two columns, the other two, and the sign of their term in Laplace's expansion. */
const COLUMN_SPLITS = [
  [0, 1, 2, 3, 1],
  [0, 2, 1, 3, -1],
  [0, 3, 1, 2, 1],
  [1, 2, 0, 3, 1],
  [1, 3, 0, 2, -1],
  [2, 3, 0, 1, 1],
];

/** The determinant of the Bézout matrix: of degree 16 in x, and zero wherever p and q share a root. */
function resultant(B: Polynomial[][]): Polynomial {
  const sum = zeros(17);
  for (const split of COLUMN_SPLITS) {
    const upper = determinant2(B[0][split[0]], B[0][split[1]], B[1][split[0]], B[1][split[1]]);
    // B is symmetric, so the minors of its two corners off the diagonal are equal.
    const lower =
      split[0] === 2 ? upper : determinant2(B[2][split[2]], B[2][split[3]], B[3][split[2]], B[3][split[3]]);
    addProduct(sum, split[4], lower, upper);
  }
  return sum;
}

/** The y that goes with a simple root x of the resultant: Cramer's rule on the last three rows of B(x). */
function partner(B: Polynomial[][], x: number): number {
  const b12 = evaluate(B[1][2], x);
  const b13 = evaluate(B[1][3], x);
  const b22 = evaluate(B[2][2], x);
  const b23 = evaluate(B[2][3], x);
  const b33 = evaluate(B[3][3], x);
  const c1 = b22 * b33 - b23 * b23;
  const c2 = b13 * b23 - b12 * b33;
  const c3 = b12 * b23 - b13 * b22;
  const numerator = c1 * evaluate(B[0][1], x) + c2 * evaluate(B[0][2], x) + c3 * evaluate(B[0][3], x);
  return -numerator / (c1 * evaluate(B[1][1], x) + c2 * b12 + c3 * b13);
}

function valueAndSlopes(p: Bivariate, x: number, y: number): { value: number; dx: number; dy: number } {
  let value = 0;
  let dx = 0;
  let dy = 0;
  for (let j = p.length - 1; j >= 0; j--) {
    const row = p[j];
    let rowValue = 0;
    let rowSlope = 0;
    for (let i = row.length - 1; i >= 0; i--) {
      rowSlope = rowSlope * x + rowValue;
      rowValue = rowValue * x + row[i];
    }
    dy = dy * y + value;
    dx = dx * y + rowSlope;
    value = value * y + rowValue;
  }
  return { value, dx, dy };
}

/** Newton's method in both variables. Null if it does not settle. */
export function newtonRoot(p: Bivariate, q: Bivariate, x: number, y: number): Pair<number> | null {
  for (let step = 1; step <= NEWTON_STEPS; step++) {
    const P = valueAndSlopes(p, x, y);
    const Q = valueAndSlopes(q, x, y);
    if (P.value === 0 && Q.value === 0) return [x, y];
    const jacobian = P.dx * Q.dy - P.dy * Q.dx;
    const dx = (P.value * Q.dy - Q.value * P.dy) / jacobian;
    const dy = (Q.value * P.dx - P.value * Q.dx) / jacobian;
    x -= dx;
    y -= dy;
    if (!Number.isFinite(x + y)) break;
    // At a double root the steps never fall below the square root of the round-off.
    const enough = step < NEWTON_STEPS / 2 ? LAST_STEP : SAME_ROOT / 10;
    if (Math.abs(dx) + Math.abs(dy) <= enough * (Math.abs(x) + Math.abs(y))) return [x, y];
  }
  return null;
}

function isNear(root: Pair<number>, x: number, y: number): boolean {
  return Math.abs(root[0] - x) + Math.abs(root[1] - y) <= SAME_ROOT * (Math.abs(x) + Math.abs(y));
}

function addIfNew(roots: Pair<number>[], root: Pair<number> | null): void {
  if (root && !roots.some((known) => isNear(known, root[0], root[1]))) roots.push(root);
}

/** Adds to the `known` roots all those with |x| ≤ `reach`, and perhaps some others. */
export function rootsByElimination(
  p: Bivariate,
  q: Bivariate,
  reach = Infinity,
  known: Pair<number>[] = [],
): Pair<number>[] {
  const B = bezoutMatrix(p, q);
  const roots = known.slice();
  for (const x of realRoots(resultant(B), reach)) {
    const y = partner(B, x);
    if (known.some((root) => isNear(root, x, y))) continue;
    const root = newtonRoot(p, q, x, y);
    addIfNew(roots, root);
    if (root && isNear(root, x, y)) continue;
    // Several solutions share this x, or nearly so. Each lies on both curves.
    for (const curve of [p, q]) {
      const heights = realRoots(curve.map((row) => evaluate(row, x)));
      for (const height of heights) addIfNew(roots, newtonRoot(p, q, x, height));
    }
  }
  return roots;
}

const swapped = (p: Bivariate): Bivariate => p.map((row, j) => row.map((_, i) => p[i][j]));

/** Every isolated real solution (x, y) of p = q = 0, for two polynomials laid out as quartics: at most 16. */
export function solveQuartics(p: Bivariate, q: Bivariate): Pair<number>[] {
  const roots = rootsByElimination(p, q);
  // Curves that nearly share a branch leave few digits in the resultant. Complex roots come in pairs, so an
  // odd count shows a loss, and none may be one: look again, along the other axis and from the origin.
  if (roots.length % 2 === 1 || roots.length === 0) {
    for (const [y, x] of rootsByElimination(swapped(p), swapped(q))) addIfNew(roots, [x, y]);
    addIfNew(roots, newtonRoot(p, q, 0, 0));
  }
  return roots;
}
