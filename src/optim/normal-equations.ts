import { solvePositiveDefinite } from '../math/cholesky.ts';
import { zeros } from '../math/zeros.ts';
import type { NormalEquations } from './levenberg-marquardt.ts';

/** The Gauss–Newton model of a cost: cost + gradient · δ + ½ δᵀ hessian δ. Only the lower triangle is filled. */
export type Quadratic = NormalEquations & { cost: number };

export const emptyQuadratic = (size: number): Quadratic => ({
  cost: 0,
  gradient: zeros(size),
  hessian: zeros(size * size),
});

/** Solves (A + damping · I) x = b; null unless that matrix is positive definite. */
export function solveDamped(A: readonly number[], b: readonly number[], damping: number): number[] | null {
  const damped = A.slice();
  for (let k = 0; k < damped.length; k += b.length + 1) damped[k] += damping;
  return solvePositiveDefinite(damped, b);
}

/** Adds ½ weight · (residual + row · δ)² to the gradient and the Hessian, but not to the cost. */
export function addResidual(
  { gradient, hessian }: NormalEquations,
  row: Float64Array,
  residual: number,
  weight: number,
): void {
  const size = gradient.length;
  for (let i = 0; i < size; i++) {
    const weighted = weight * row[i];
    gradient[i] += weighted * residual;
    for (let j = 0, at = size * i; j <= i; j++, at++) hessian[at] += weighted * row[j];
  }
}
