import { mapPair, type Camera, type Pair } from '../types.ts';
import { cofactors, type Flat3 } from './flat3.ts';
import type { Frame } from './points.ts';

/**
 * A number with the sign of Bougnoux's f₁², for F centred on the principal points. Entry (i, j) is read
 * at i · down + j · across, so that swapping the strides transposes F and gives f₂².
 */
function focalSign(F: Flat3, epipoles: Flat3, down: number, across: number): number {
  // Each column of the cofactors is a multiple of the epipole, which enters squared: sum over all three.
  let sign = 0;
  for (let column = 0; column < 3; column++) {
    const nx = -epipoles[down + column * across];
    const ny = epipoles[column * across];
    const numerator = -(nx * F[2 * across] + ny * F[down + 2 * across]) * F[8];
    const denominator =
      (nx * F[0] + ny * F[down]) * F[2 * down] + (nx * F[across] + ny * F[4]) * F[2 * down + across];
    sign += numerator * denominator;
  }
  return sign;
}

/** The real-focal check for models in `frame`: false if either f² about these principal points is negative. */
export function realFocalTest(cameras: Pair<Camera>, frame: Frame): (F: Flat3) => boolean {
  const [[x1, y1], [x2, y2]] = mapPair(frame, ({ f, cx, cy }, index) => [
    (cameras[index].cx - cx) / f,
    (cameras[index].cy - cy) / f,
  ]);
  return (F) => {
    const centred = F.slice();
    for (let row = 0; row < 9; row += 3) centred[row + 2] += x1 * centred[row] + y1 * centred[row + 1];
    for (let j = 0; j < 3; j++) centred[6 + j] += x2 * centred[j] + y2 * centred[3 + j];
    const epipoles = cofactors(centred);
    return focalSign(centred, epipoles, 3, 1) >= 0 && focalSign(centred, epipoles, 1, 3) >= 0;
  };
}
