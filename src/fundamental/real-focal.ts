import { bougnouxFraction } from '../geometry/bougnoux-fraction.ts';
import { nullVector, transpose } from '../math/matrix3.ts';
import { mapPair, type Camera, type Matrix3, type Pair } from '../types.ts';
import { rowsOf, type RowMajor3 } from '../math/row-major3.ts';
import type { Normalisation } from '../geometry/points.ts';

/** Whether f₁² is not negative. Only the sign is needed, so there is no division and no SVD. */
function hasRealFocal(centred: Matrix3, transposed: Matrix3): boolean {
  const { numerator, denominator } = bougnouxFraction(centred, nullVector(transposed));
  return numerator * denominator >= 0;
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
    const centred = rowsOf(F);
    for (const row of centred) row[2] += x1 * row[0] + y1 * row[1];
    for (let j = 0; j < 3; j++) centred[2][j] += x2 * centred[0][j] + y2 * centred[1][j];
    const transposed = transpose(centred);
    return hasRealFocal(centred, transposed) && hasRealFocal(transposed, centred);
  };
}
