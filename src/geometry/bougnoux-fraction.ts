import type { Matrix3, Vector3 } from '../types.ts';

export type Fraction = { numerator: number; denominator: number };

/**
 * f₁² = −(p₂ᵀ [e₂]ₓ Ĩ F p₁)(p₂ᵀ F p₁) / (p₂ᵀ [e₂]ₓ Ĩ F Ĩ Fᵀ p₂), with Ĩ = diag(1, 1, 0) and Fᵀ e₂ = 0,
 * for a centred F: both principal points are p = (0, 0, 1). Fᵀ and e₁ give f₂².
 */
export function bougnouxFraction(F: Matrix3, epipole: Vector3): Fraction {
  // The row vector p₂ᵀ [e₂]ₓ Ĩ F.
  const x = epipole[0] * F[1][0] - epipole[1] * F[0][0];
  const y = epipole[0] * F[1][1] - epipole[1] * F[0][1];
  const z = epipole[0] * F[1][2] - epipole[1] * F[0][2];
  return { numerator: -z * F[2][2], denominator: x * F[2][0] + y * F[2][1] };
}
