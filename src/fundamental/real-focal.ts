import { mapPair, type Camera, type Pair } from '../types.ts';
import type { RowMajor3 } from '../math/row-major3.ts';
import type { Normalisation } from '../geometry/points.ts';

/**
 * Whether `bougnouxFraction` is not negative for the centred F = [a b c; d e f; g h i]. It runs on every sample, so
 * it allocates nothing. With M the upper-left block, the epipole's x and y are a multiple of adj(Mᵀ) (g, h), and
 * the sign does not depend on the multiple.
 */
// prettier-ignore
function hasRealFocal(a: number, b: number, c: number, d: number, e: number, f: number, g: number, h: number, i: number): boolean {
  const ex = e * g - d * h;
  const ey = a * h - b * g;
  return (ey * c - ex * f) * i * ((ex * d - ey * a) * g + (ex * e - ey * b) * h) >= 0;
}

/** The real-focal check for models in normalised coordinates: false if either f² about these principal points is negative. */
export function realFocalTest(
  cameras: Pair<Camera>,
  normalisation: Normalisation,
): (F: RowMajor3) => boolean {
  const [[x1, y1], [x2, y2]] = mapPair(normalisation, ({ f, cx, cy }, index) => [
    (cameras[index].cx - cx) / f,
    (cameras[index].cy - cy) / f,
  ]);
  return (F) => {
    const c = F[2] + x1 * F[0] + y1 * F[1];
    const f = F[5] + x1 * F[3] + y1 * F[4];
    const g = F[6] + x2 * F[0] + y2 * F[3];
    const h = F[7] + x2 * F[1] + y2 * F[4];
    const i = F[8] + x1 * F[6] + y1 * F[7] + x2 * c + y2 * f;
    return (
      hasRealFocal(F[0], F[1], c, F[3], F[4], f, g, h, i) &&
      hasRealFocal(F[0], F[3], g, F[1], F[4], h, c, f, i)
    );
  };
}
