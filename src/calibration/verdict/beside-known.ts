import { dot, transpose } from '../../math/matrix3.ts';
import { mapPair, type Camera, type Matrix3, type Pair } from '../../types.ts';
import { centredFundamental } from '../kruppa/equations.ts';
import { withFocals } from '../baselines/closed-form.ts';

/** With F at unit norm and pixels in units of the focal priors, a denominator below this is round-off. */
const VANISHING = 1e-12;

/**
 * The f that makes E most nearly essential when the other camera is known; null if F does not fix a real one.
 * With columns x, y, z and g = (f / prior)², M = E Eᵀ = g (x xᵀ + y yᵀ) + z zᵀ. Its two eigenvalues are nearest
 * to equal where tr M² / (tr M)² is least, and that condition is linear in g.
 */
export function besideKnown(F: Matrix3, priors: Pair<Camera>, known: number): Pair<Camera> | null {
  const centred = centredFundamental(F, priors, [priors[0].f, priors[1].f]);
  const [x, y, z] = known === 1 ? transpose(centred) : centred;
  const [planar, axial] = [dot(x, x) + dot(y, y), dot(z, z)];
  const squared = dot(x, x) ** 2 + 2 * dot(x, y) ** 2 + dot(y, y) ** 2;
  const mixed = dot(x, z) ** 2 + dot(y, z) ** 2;
  const denominator = squared * axial - planar * mixed;
  const g = (axial * (planar * axial - mixed)) / denominator;
  if (!(denominator > VANISHING && g > 0)) return null;
  return withFocals(
    priors,
    mapPair(priors, ({ f }, k) => (k === known ? f : Math.sqrt(g) * f)),
  );
}
