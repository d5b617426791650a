import type { Points } from '../geometry/points.ts';
import { cofactors, combine, inner, type RowMajor3 } from '../math/row-major3.ts';

/** Six rows of eight: the epipolar constraints, once the first match is the origin of both images and F₃₃ = 0. */
const rows = new Float64Array(48);
/** Stands in for a pivot of zero, as on an exact plane: any two null vectors will do there. */
const TINY = 1e-30;

/** Gaussian elimination with row pivoting. It leaves the reciprocal of each pivot on the diagonal. */
function eliminate(): void {
  for (let k = 0; k < 6; k++) {
    const top = 8 * k;
    let best = top;
    let largest = Math.abs(rows[top + k]);
    for (let row = top + 8; row < 48; row += 8) {
      const size = Math.abs(rows[row + k]);
      if (size <= largest) continue;
      largest = size;
      best = row;
    }
    // prettier-ignore
    const p1 = rows[best + 1], p2 = rows[best + 2], p3 = rows[best + 3], p4 = rows[best + 4], p5 = rows[best + 5], p6 = rows[best + 6], p7 = rows[best + 7];
    const inverse = 1 / (rows[best + k] || TINY);
    for (let row = top + 8; row < 48; row += 8) {
      // The row that the pivot displaces takes its place.
      const from = row === best ? top : row;
      const factor = rows[from + k] * inverse;
      rows[row + 7] = rows[from + 7] - factor * p7;
      rows[row + 6] = rows[from + 6] - factor * p6;
      rows[row + 5] = rows[from + 5] - factor * p5;
      rows[row + 4] = rows[from + 4] - factor * p4;
      if (k > 2) continue;
      rows[row + 3] = rows[from + 3] - factor * p3;
      rows[row + 2] = rows[from + 2] - factor * p2;
      rows[row + 1] = rows[from + 1] - factor * p1;
    }
    // prettier-ignore
    {
      rows[top + 1] = p1; rows[top + 2] = p2; rows[top + 3] = p3; rows[top + 4] = p4; rows[top + 5] = p5; rows[top + 6] = p6; rows[top + 7] = p7;
    }
    rows[top + k] = inverse;
  }
}

/** The null vector that is one in this free column and zero in the other, moved back to the true origins. */
function nullMatrix(free: number, x1: number, y1: number, x2: number, y2: number): RowMajor3 {
  const f5 = -rows[40 + free] * rows[45];
  const f4 = -(rows[32 + free] + rows[37] * f5) * rows[36];
  const f3 = -(rows[24 + free] + rows[29] * f5 + rows[28] * f4) * rows[27];
  const f2 = -(rows[16 + free] + rows[21] * f5 + rows[20] * f4 + rows[19] * f3) * rows[18];
  const f1 = -(rows[8 + free] + rows[13] * f5 + rows[12] * f4 + rows[11] * f3 + rows[10] * f2) * rows[9];
  const f0 =
    -(rows[free] + rows[5] * f5 + rows[4] * f4 + rows[3] * f3 + rows[2] * f2 + rows[1] * f1) * rows[0];
  const f6 = 7 - free;
  const f7 = free - 6;
  const g2 = f2 - f0 * x1 - f1 * y1;
  const g5 = f5 - f3 * x1 - f4 * y1;
  return [
    f0,
    f1,
    g2,
    f3,
    f4,
    g5,
    f6 - f0 * x2 - f3 * y2,
    f7 - f1 * x2 - f4 * y2,
    -f6 * x1 - f7 * y1 - g2 * x2 - g5 * y2,
  ];
}

/** The real roots of x³ + a x² + b x + c. */
function cubicRoots(a: number, b: number, c: number): number[] {
  const q = (a * a - 3 * b) / 9;
  const r = (2 * a * a * a - 9 * a * b + 27 * c) / 54;
  if (r * r < q * q * q) {
    const angle = Math.acos(r / Math.sqrt(q * q * q)) / 3;
    const cosine = Math.sqrt(q) * Math.cos(angle);
    const sine = Math.sqrt(3 * q) * Math.sin(angle);
    return [-2 * cosine - a / 3, cosine + sine - a / 3, cosine - sine - a / 3];
  }
  const u = (r < 0 ? 1 : -1) * Math.cbrt(Math.abs(r) + Math.sqrt(r * r - q * q * q));
  return [u + (u === 0 ? 0 : q / u) - a / 3];
}

/** The one or three matrices of rank two through seven matches. */
export function sevenPoint(points: Points, sample: readonly number[]): RowMajor3[] {
  const first = 4 * sample[0];
  // prettier-ignore
  const u1 = points[first], v1 = points[first + 1], u2 = points[first + 2], v2 = points[first + 3];
  for (let k = 1, row = 0; k < 7; k++, row += 8) {
    const at = 4 * sample[k];
    const x1 = (rows[row + 6] = points[at] - u1);
    const y1 = (rows[row + 7] = points[at + 1] - v1);
    const x2 = (rows[row + 2] = points[at + 2] - u2);
    const y2 = (rows[row + 5] = points[at + 3] - v2);
    rows[row] = x2 * x1;
    rows[row + 1] = x2 * y1;
    rows[row + 3] = y2 * x1;
    rows[row + 4] = y2 * y1;
  }
  eliminate();
  let A = nullMatrix(6, u1, v1, u2, v2);
  let B = nullMatrix(7, u1, v1, u2, v2);
  let cofactorsA = cofactors(A);
  let cofactorsB = cofactors(B);
  // det(x A + B) is a cubic in x. Leading with the larger of det A and det B keeps its roots finite.
  if (Math.abs(determinantBy(A, cofactorsA)) < Math.abs(determinantBy(B, cofactorsB)))
    [A, B, cofactorsA, cofactorsB] = [B, A, cofactorsB, cofactorsA];
  const inverse = 1 / determinantBy(A, cofactorsA);
  if (!Number.isFinite(inverse)) return [A, B];
  const models: RowMajor3[] = [];
  for (const x of cubicRoots(
    inner(cofactorsA, B) * inverse,
    inner(cofactorsB, A) * inverse,
    determinantBy(B, cofactorsB) * inverse,
  )) {
    models.push(combine(x, A, 1, B));
  }
  return models;
}

const determinantBy = (A: RowMajor3, own: RowMajor3): number => A[0] * own[0] + A[1] * own[1] + A[2] * own[2];

/**
 * The oriented epipolar constraint (Chum, Werner and Matas, 2004): for points in front of both cameras, e₂ × x₂ and
 * F x₁ point the same way for every match, or the other way for every match.
 */
export function isOriented(F: RowMajor3, points: Points, sample: readonly number[]): boolean {
  // The epipole, from two columns of F.
  const ex = F[3] * F[8] - F[6] * F[5];
  const ey = F[6] * F[2] - F[0] * F[8];
  const ez = F[0] * F[5] - F[3] * F[2];
  let first = 0;
  for (let k = 0; k < sample.length; k++) {
    const at = 4 * sample[k];
    const side =
      (ey - ez * points[at + 3]) * (F[0] * points[at] + F[1] * points[at + 1] + F[2]) +
      (ez * points[at + 2] - ex) * (F[3] * points[at] + F[4] * points[at + 1] + F[5]);
    if (k === 0) first = side;
    else if (side * first < 0) return false;
  }
  return true;
}
