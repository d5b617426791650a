import { add, apply, cross, dot, multiply, scale, subtract, transpose, unit } from '../math/matrix3.ts';
import { addProduct, evaluate } from '../math/polynomial.ts';
import { realRoots } from '../math/real-roots.ts';
import { zeros } from '../math/zeros.ts';
import type { Matrix3, Pose, Vector3 } from '../types.ts';

/** Orthonormal rows that turn with the triangle. */
function triad([a, b, c]: Vector3[]): Matrix3 {
  const along = unit(subtract(b, a));
  const normal = unit(cross(along, subtract(c, a)));
  return [along, cross(normal, along), normal];
}

/**
 * Every pose, from the world to the camera, that puts three points on three rays (Grunert, 1841). With the depths
 * d, u d and v d, the law of cosines gives two conics in (u, v). Their difference is linear in u, which leaves a quartic.
 */
export function solveThreePoints(points: Vector3[], directions: Vector3[]): Pose[] {
  const rays = directions.map(unit);
  const squaredSide = (i: number, j: number): number =>
    dot(subtract(points[i], points[j]), subtract(points[i], points[j]));
  const [cos01, cos02, cos12] = [dot(rays[0], rays[1]), dot(rays[0], rays[2]), dot(rays[1], rays[2])];
  const side02 = squaredSide(0, 2);
  const [ratio01, ratio12] = [squaredSide(0, 1) / side02, squaredSide(1, 2) / side02];
  // 1 + u² − 2 u cos₀₁ = ratio₀₁ q and u² + v² − 2 u v cos₁₂ = ratio₁₂ q, where q = 1 − 2 v cos₀₂ + v².
  const q = [1, -2 * cos02, 1];
  const numerator = addProduct([1, 0, -1], ratio12 - ratio01, [1], q);
  const denominator = [2 * cos01, -2 * cos12];
  const quartic = addProduct(zeros(5), 1, numerator, numerator);
  addProduct(quartic, -2 * cos01, numerator, denominator);
  addProduct(
    quartic,
    1,
    addProduct([1, 0, 0], -ratio01, [1], q),
    addProduct(zeros(3), 1, denominator, denominator),
  );

  return realRoots(quartic).flatMap((v) => {
    const u = evaluate(numerator, v) / evaluate(denominator, v);
    if (!(u > 0 && v > 0 && u < Infinity)) return [];
    const depth = Math.sqrt(side02 / evaluate(q, v));
    const local = [1, u, v].map((factor, k) => scale(rays[k], factor * depth));
    const R = multiply(transpose(triad(local)), triad(points));
    return [{ R, t: add(local[0], scale(apply(R, points[0]), -1)) }];
  });
}
