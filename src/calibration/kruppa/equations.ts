import { column, cross, diagonal, multiply, normalised, scale } from '../../math/matrix3.ts';
import { addBivariateProduct, zeroQuartic, type Bivariate } from '../../math/quartics.ts';
import { svd3 } from '../../math/svd3.ts';
import { essentialFromFundamental } from '../../geometry/epipolar.ts';
import { zeros } from '../../math/zeros.ts';
import { mapPair, type Camera, type Matrix3, type Pair, type Vector3 } from '../../types.ts';
import type { Intrinsics } from './cost.ts';

/**
 * pᵀ ω q for one camera's ω = K Kᵀ, which is f² (p₁q₁ + p₂q₂) + (p · c)(q · c) with c = (u, v, 1).
 * That camera's (f, u, v) start at `offset` in the intrinsics.
 */
export type Form = { p: Vector3; q: Vector3; planar: number; offset: number };

/** factor · a · b, with a form of camera 1 and a form of camera 2. */
export type Term = { factor: number; a: Form; b: Form };
export type Equation = Pair<Term>;

/** κ₁, κ₂ and κ₃. Cameras make F essential exactly when all three are zero. */
export type Kruppa = [Equation, Equation, Equation];

/** F with the principal points at the origin, in units of `units` pixels in each image, at unit norm. */
export function centredFundamental(F: Matrix3, priors: Pair<Camera>, units: Pair<number> = [1, 1]): Matrix3 {
  const frames = mapPair(priors, ({ cx, cy }, camera) => ({ f: units[camera], cx, cy }));
  return normalised(essentialFromFundamental(normalised(F), frames));
}

const REVERSAL = diagonal(1, 1, 1).reverse();

/** a₁₁, a₁₂, a₂₂ or b₁₁, b₁₂, b₂₂, from the first two columns of V or U, whose rows are reversed. */
function forms(vectors: Matrix3, sign: number, unit: number, offset: number): Form[] {
  const first: Vector3 = [vectors[2][0] / unit, vectors[1][0] / unit, vectors[0][0]];
  const second = scale([vectors[2][1] / unit, vectors[1][1] / unit, vectors[0][1]], sign);
  return [formOf(first, first, offset), formOf(first, second, offset), formOf(second, second, offset)];
}

const formOf = (p: Vector3, q: Vector3, offset: number): Form => ({
  p,
  q,
  planar: p[0] * q[0] + p[1] * q[1],
  offset,
});
const term = (factor: number, a: Form, b: Form): Term => ({ factor, a, b });

/** The equations from the SVD of the centred F. The paper takes it in pixels; `units` may rescale them. */
export function kruppaEquations(F: Matrix3, priors: Pair<Camera>, units: Pair<number> = [1, 1]): Kruppa {
  // In pixels the last entry of F dwarfs the first, and the SVD keeps small entries only if large ones lead.
  const { U, singularValues, V } = svd3(multiply(REVERSAL, centredFundamental(F, priors, units), REVERSAL));
  const [sigma1, sigma2] = singularValues;
  // The SVD leaves the sign of (u₂, v₂) open. Fixing it keeps the multipliers from flipping as F changes.
  const normal = cross(column(V, 0), column(V, 1));
  const sign = Math.max(...normal) < -Math.min(...normal) ? -1 : 1;
  const [a11, a12, a22] = forms(V, sign, units[0], 0);
  const [b11, b12, b22] = forms(U, sign, units[1], 3);
  return [
    [term(sigma1, a11, b12), term(sigma2, a12, b22)],
    [term(sigma1, a12, b11), term(sigma2, a22, b12)],
    [term(sigma1 ** 2, a11, b11), term(-(sigma2 ** 2), a22, b22)],
  ];
}

/** p · (u, v, w), for the camera at `offset`: w is one for a point and zero for a step. */
const along = (p: Vector3, s: Intrinsics, offset: number, w: number): number =>
  p[0] * s[offset + 1] + p[1] * s[offset + 2] + p[2] * w;

function formAt({ p, q, planar, offset }: Form, s: Intrinsics): number {
  return planar * s[offset] * s[offset] + along(p, s, offset, 1) * along(q, s, offset, 1);
}

const termAt = ({ factor, a, b }: Term, s: Intrinsics): number => factor * formAt(a, s) * formAt(b, s);

export const kappaAt = (kappa: Equation, s: Intrinsics): number => termAt(kappa[0], s) + termAt(kappa[1], s);

/** sum += factor · ∂(pᵀ ω q)/∂s. */
function addFormGradient(sum: Intrinsics, factor: number, form: Form, s: Intrinsics): Intrinsics {
  const { p, q, planar, offset } = form;
  const pc = along(p, s, offset, 1);
  const qc = along(q, s, offset, 1);
  sum[offset] += factor * 2 * planar * s[offset];
  sum[offset + 1] += factor * (p[0] * qc + q[0] * pc);
  sum[offset + 2] += factor * (p[1] * qc + q[1] * pc);
  return sum;
}

export function kappaGradient(kappa: Equation, s: Intrinsics): Intrinsics {
  const gradient = zeros(6);
  for (const { factor, a, b } of kappa) {
    addFormGradient(gradient, factor * formAt(b, s), a, s);
    addFormGradient(gradient, factor * formAt(a, s), b, s);
  }
  return gradient;
}

/** The intrinsics origin + x · first + y · second. */
export type Plane = { origin: Intrinsics; first: Intrinsics; second: Intrinsics };

/** On a plane f, p · c and q · c are linear in (x, y), so a form is a quadratic. */
function formOnPlane({ p, q, planar, offset }: Form, { origin, first, second }: Plane): Bivariate {
  const f = origin[offset];
  const fx = first[offset];
  const fy = second[offset];
  const pc = along(p, origin, offset, 1);
  const px = along(p, first, offset, 0);
  const py = along(p, second, offset, 0);
  const qc = along(q, origin, offset, 1);
  const qx = along(q, first, offset, 0);
  const qy = along(q, second, offset, 0);
  return [
    [planar * f * f + pc * qc, 2 * planar * f * fx + pc * qx + px * qc, planar * fx * fx + px * qx],
    [2 * planar * f * fy + pc * qy + py * qc, 2 * planar * fx * fy + px * qy + py * qx],
    [planar * fy * fy + py * qy],
  ];
}

/** κ / size on a plane: a quartic in (x, y). */
export function kappaOnPlane(kappa: Equation, plane: Plane, size = 1): Bivariate {
  const quartic = zeroQuartic();
  for (const { factor, a, b } of kappa) {
    addBivariateProduct(quartic, factor / size, formOnPlane(a, plane), formOnPlane(b, plane));
  }
  return quartic;
}

/** A bound on a form near s, by the Cauchy–Schwarz inequality: √(pᵀ ω p · qᵀ ω q). */
function formSize({ p, q, offset }: Form, s: Intrinsics): number {
  const squared = s[offset] * s[offset];
  const pc = along(p, s, offset, 1);
  const qc = along(q, s, offset, 1);
  return Math.sqrt(
    (squared * (p[0] * p[0] + p[1] * p[1]) + pc * pc) * (squared * (q[0] * q[0] + q[1] * q[1]) + qc * qc),
  );
}

/** The size against which κ counts as large or small. */
export function kappaSize(kappa: Equation, s: Intrinsics): number {
  let size = 0;
  for (const { factor, a, b } of kappa) size += Math.abs(factor) * formSize(a, s) * formSize(b, s);
  return size;
}

/**
 * The lesser of 1 − a₁₂² / (a₁₁ a₂₂) and the same in b. It tends to zero with f, and there the equations
 * can hold closely while E is far from essential.
 */
export function roundness(kappa: Equation, s: Intrinsics): number {
  let least = 1;
  for (const { a, b } of kappa) {
    for (const form of [a, b]) {
      if (form.p !== form.q) least = Math.min(least, 1 - (formAt(form, s) / formSize(form, s)) ** 2);
    }
  }
  return least;
}
