import { nullSpace } from '../math/elimination.ts';
import {
  add,
  apply,
  cross,
  crossMatrix,
  dot,
  multiply,
  norm,
  nullVector,
  scale,
  transpose,
} from '../math/matrix3.ts';
import { addProduct, determinant2, evaluate, type Polynomial } from '../math/polynomial.ts';
import { realRoots } from '../math/real-roots.ts';
import { outer } from '../math/row-major3.ts';
import { zeros } from '../math/zeros.ts';
import type { Matrix3, Pair, Pose, Vector3 } from '../types.ts';

// The monomials of each degree in x, y and z. The cubic ones are in Nistér's order: ten are eliminated.
const LINEAR = ['x', 'y', 'z', ''];
const QUADRATIC = ['xx', 'xy', 'xz', 'x', 'yy', 'yz', 'y', 'zz', 'z', ''];
const CUBIC = [...'xxx yyy xxy xyy xxz xx yyz yy xyz xy xzz xz x yzz yz y zzz zz z'.split(' '), ''];

/** Where the product of each of these monomials with each linear one stands among `products`. */
const productTable = (factors: string[], products: string[]): number[] =>
  factors.flatMap((a) => LINEAR.map((b) => products.indexOf((a + b).split('').sort().join(''))));
const TO_QUADRATIC = productTable(LINEAR, QUADRATIC);
const TO_CUBIC = productTable(QUADRATIC, CUBIC);

/** A reflection about an odd axis. In the basis that elimination gives, a wall seen square on has two roots at one z. */
function mixed(a: number, b: number, c: number, d: number): number[] {
  const along = (a + 2 * b + 3 * c + 5 * d) / 19.5;
  return [a - along, b - 2 * along, c - 3 * along, d - 5 * along];
}

/** sum += factor · p · linear. */
function addTimesLinear(sum: number[], factor: number, p: number[], linear: number[]): number[] {
  const places = p.length === LINEAR.length ? TO_QUADRATIC : TO_CUBIC;
  for (let i = 0; i < p.length; i++) {
    const scaled = factor * p[i];
    for (let j = 0; j < 4; j++) sum[places[4 * i + j]] += scaled * linear[j];
  }
  return sum;
}

/** det E = 0 and (E Eᵀ − ½ tr(E Eᵀ) I) E = 0: ten cubics, for nine entries that are linear in (x, y, z). */
function essentialConstraints(E: number[][]): number[][] {
  const gram = E.map(() => zeros(10));
  const determinant = zeros(20);
  for (let i = 0; i < 3; i++) {
    for (let j = 0; j <= i; j++) {
      for (let k = 0; k < 3; k++) addTimesLinear(gram[3 * i + j], 1, E[3 * i + k], E[3 * j + k]);
      gram[3 * j + i] = gram[3 * i + j];
    }
    const cofactor = addTimesLinear(zeros(10), 1, E[3 + ((i + 1) % 3)], E[6 + ((i + 2) % 3)]);
    addTimesLinear(
      determinant,
      1,
      addTimesLinear(cofactor, -1, E[3 + ((i + 2) % 3)], E[6 + ((i + 1) % 3)]),
      E[i],
    );
  }
  for (let k = 0; k < 10; k++) {
    const halfTrace = (gram[0][k] + gram[4][k] + gram[8][k]) / 2;
    for (let i = 0; i < 9; i += 4) gram[i][k] -= halfTrace;
  }
  const cubics = [determinant];
  for (let entry = 0; entry < 9; entry++) {
    const cubic = zeros(20);
    const column = entry % 3;
    for (let k = 0; k < 3; k++) addTimesLinear(cubic, 1, gram[entry - column + k], E[3 * k + column]);
    cubics.push(cubic);
  }
  return cubics;
}

/** Gauss–Jordan elimination of the first ten columns, in place. Only the last six rows are reduced in full. */
function eliminate(rows: number[][]): void {
  for (let k = 0; k < 10; k++) {
    let largest = k;
    for (let i = k + 1; i < 10; i++) if (Math.abs(rows[i][k]) > Math.abs(rows[largest][k])) largest = i;
    const pivot = rows[largest];
    rows[largest] = rows[k];
    rows[k] = pivot;
    const inverse = 1 / pivot[k];
    for (let j = k; j < 20; j++) pivot[j] *= inverse;
    for (let i = Math.min(k, 4); i < 10; i++) {
      if (i === k) continue;
      const row = rows[i];
      const factor = row[k];
      for (let j = k; j < 20; j++) row[j] -= factor * pivot[j];
    }
  }
}

/** a − z b, for rows that lead with m z and m: polynomials in z that multiply x, y and 1. */
const hiddenVariableRow = (a: number[], b: number[]): Polynomial[] => [
  [a[12], a[11] - b[12], a[10] - b[11], -b[10]],
  [a[15], a[14] - b[15], a[13] - b[14], -b[13]],
  [a[19], a[18] - b[19], a[17] - b[18], a[16] - b[17], -b[16]],
];

/** The signs of the depths of a point along both rays. */
function depthSigns({ R, t }: Pose, [first, second]: Pair<Vector3>): number {
  const rotated = apply(R, first);
  const parallax = cross(rotated, second);
  return Math.sign(dot(parallax, cross(second, t))) + Math.sign(dot(parallax, cross(rotated, t)));
}

/** The pose of E that puts every point in front of both cameras, by Horn's formula R = cof(E) ∓ [t]ₓ E. */
function poseInFront(unscaled: Matrix3, rays: Pair<Vector3>[]): Pose | null {
  const size = Math.hypot(norm(unscaled[0]), norm(unscaled[1]), norm(unscaled[2])) / Math.SQRT2;
  const E = unscaled.map((row) => scale(row, 1 / size));
  const t = nullVector(transpose(E));
  const twist = multiply(crossMatrix(t), E);
  for (const sign of [1, -1]) {
    const R = twist.map((row, i) => add(cross(E[(i + 1) % 3], E[(i + 2) % 3]), scale(row, sign)));
    const signs = depthSigns({ R, t }, rays[0]);
    if (Math.abs(signs) !== 2) continue;
    const pose = { R, t: scale(t, signs / 2) };
    return rays.every((pair) => depthSigns(pose, pair) === 2) ? pose : null;
  }
  return null;
}

/**
 * Every pose under which five pairs of rays meet in front of both cameras (Nistér, PAMI 2004). The rays leave
 * E = x A + y B + z C + D, and the constraints on E reduce to a polynomial of degree ten in z.
 */
export function solveFivePoints(rays: Pair<Vector3>[]): Pose[] {
  const basis = nullSpace(
    rays.map(([first, second]) => outer(second, first)),
    5,
  );
  if (basis.length === 0) return [];
  const entries = basis[0].map((_, k) => mixed(basis[0][k], basis[1][k], basis[2][k], basis[3][k]));
  const rows = essentialConstraints(entries);
  eliminate(rows);
  const M = [4, 6, 8].map((at) => hiddenVariableRow(rows[at], rows[at + 1]));
  const determinant = zeros(11);
  for (let i = 0; i < 3; i++) {
    const next = M[(i + 1) % 3];
    const last = M[(i + 2) % 3];
    addProduct(determinant, 1, M[i][2], determinant2(next[0], next[1], last[0], last[1]));
  }

  const poses: Pose[] = [];
  for (const z of realRoots(determinant)) {
    const [x, y, w] = nullVector(M.map((row) => row.map((entry) => evaluate(entry, z))));
    const entry = (k: number): number =>
      x * entries[k][0] + y * entries[k][1] + w * (z * entries[k][2] + entries[k][3]);
    const pose = poseInFront(
      [0, 3, 6].map((at) => [entry(at), entry(at + 1), entry(at + 2)]),
      rays,
    );
    if (pose) poses.push(pose);
  }
  return poses;
}
