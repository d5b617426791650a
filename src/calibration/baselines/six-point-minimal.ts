import { determinantOf, nullSpace } from '../../math/elimination.ts';
import { addBivariateProduct, type Bivariate } from '../../math/quartics.ts';
import { addProduct } from '../../math/polynomial.ts';
import { realRoots } from '../../math/real-roots.ts';
import { combine, outer, unitNorm, type RowMajor3 } from '../../math/row-major3.ts';
import type { Points } from '../../geometry/points.ts';
import { zeros } from '../../math/zeros.ts';

/** F and the focal length of both views, in coordinates whose origins are the principal points. */
export type FocalModel = { F: RowMajor3; f: number };

const DEGREE = 15;

/** Chebyshev's points for t = w / (1 + w), which covers every w > 0 and is one half at f = 1. */
const NODES = Array.from(
  { length: DEGREE + 1 },
  (_, k) => Math.tan((Math.PI * (k + 0.5)) / (2 * DEGREE + 2)) ** 2,
);

/** Lagrange's polynomials, each one at its own node and zero at the rest. The nodes are positive, so nothing cancels. */
const BASIS = NODES.map((own) =>
  NODES.filter((other) => other !== own).reduce(
    (product, other) => addProduct(zeros(product.length + 1), 1 / (own - other), product, [-other, 1]),
    [1],
  ),
);

const zeroQuadratic = (): Bivariate => [zeros(3), zeros(2), zeros(1)];
const zeroCubic = (): Bivariate => [zeros(4), zeros(3), zeros(2), zeros(1)];
const monomials = (cubic: Bivariate): number[] => cubic[0].concat(cubic[1], cubic[2], cubic[3]);
/** Where 1, x and y are among the ten monomials. */
const [ONE, X, Y] = [0, 1, 4];

/**
 * With Q = diag(1, 1, w) and w = 1/f², F is essential when det F = 0 and 2 F Q Fᵀ Q F = tr(F Q Fᵀ Q) F.
 * These are ten cubics in (x, y). Each comes back as its parts in 1, w and w².
 */
function constraints(F: Bivariate[]): number[][][] {
  // F Q Fᵀ = G[0] + w G[1].
  const G = [F.map(zeroQuadratic), F.map(zeroQuadratic)];
  const cubics = F.map(() => [zeroCubic(), zeroCubic(), zeroCubic()]);
  for (let entry = 0; entry < 9; entry++) {
    const [i, j] = [Math.floor(entry / 3), entry % 3];
    for (let k = 0; k < 3; k++) addBivariateProduct(G[k >> 1][entry], 1, F[3 * i + k], F[3 * j + k]);
  }
  for (let entry = 0; entry < 9; entry++) {
    const [i, j] = [Math.floor(entry / 3), entry % 3];
    for (let power = 0; power < 2; power++) {
      for (let k = 0; k < 3; k++) {
        const sum = cubics[entry][power + (k >> 1)];
        addBivariateProduct(sum, 2, G[power][3 * i + k], F[3 * k + j]);
        addBivariateProduct(sum, -1, G[power][4 * k], F[entry]);
      }
    }
  }
  const determinant = zeroCubic();
  for (let k = 0; k < 3; k++) {
    const [next, last] = [(k + 1) % 3, (k + 2) % 3];
    const cofactor = addBivariateProduct(zeroQuadratic(), 1, F[3 + next], F[6 + last]);
    addBivariateProduct(determinant, 1, addBivariateProduct(cofactor, -1, F[3 + last], F[6 + next]), F[k]);
  }
  cubics.push([determinant, zeroCubic(), zeroCubic()]);
  return cubics.map((parts) => parts.map(monomials));
}

/** The 10×10 matrix C(w) that multiplies the monomials. */
function matrixAt(equations: number[][][], w: number): number[][] {
  return equations.map((parts) => {
    const row = parts[0].slice();
    for (let k = 0; k < 10; k++) row[k] += w * (parts[1][k] + w * parts[2][k]);
    return row;
  });
}

/**
 * Every pair of F and a real focal length through six matches, of at most 15 solutions (Stewénius, Nistér,
 * Kahl and Schaffalitzky, CVPR 2005). The matches leave F = x A + y B + C, and the constraints have a
 * solution only where det C(w), a polynomial of degree 15, is zero. The unit of the points should be one to
 * four times their distance from the origin: beyond that, interpolation loses the roots.
 */
export function solveSixPoints(points: Points, sample: readonly number[]): FocalModel[] {
  const rows = sample.map((index) =>
    outer([points[4 * index + 2], points[4 * index + 3], 1], [points[4 * index], points[4 * index + 1], 1]),
  );
  const [A, B, C] = nullSpace(rows, 6);
  if (!C) return [];
  const equations = constraints(C.map((constant, entry) => [[constant, A[entry]], [B[entry]]]));
  const values = NODES.map((w) => determinantOf(matrixAt(equations, w)));
  const polynomial = BASIS.reduce(
    (sum, basis, k) => addProduct(sum, values[k], basis, [1]),
    zeros(DEGREE + 1),
  );

  const models: FocalModel[] = [];
  for (const w of realRoots(polynomial)) {
    const solution = w > 0 ? nullSpace(matrixAt(equations, w), 9).at(0) : undefined;
    if (!solution) continue;
    const F = unitNorm(combine(1, combine(solution[X], A, solution[Y], B), solution[ONE], C));
    models.push({ F, f: 1 / Math.sqrt(w) });
  }
  return models;
}
