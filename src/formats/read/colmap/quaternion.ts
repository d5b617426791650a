import type { Matrix3 } from '../../../types.ts';

// COLMAP's quaternions are Hamilton's, as w, x, y, z.

export function rotationOf(quaternion: readonly number[]): Matrix3 {
  const length = Math.hypot(...quaternion);
  const [w, x, y, z] = quaternion.map((entry) => entry / length);
  return [
    [1 - 2 * (y * y + z * z), 2 * (x * y - w * z), 2 * (x * z + w * y)],
    [2 * (x * y + w * z), 1 - 2 * (x * x + z * z), 2 * (y * z - w * x)],
    [2 * (x * z - w * y), 2 * (y * z + w * x), 1 - 2 * (x * x + y * y)],
  ];
}

/** Every row of 4 q qᵀ is a multiple of q. The one with the largest diagonal entry loses no digits. */
export function quaternionOf([[a, b, c], [d, e, f], [g, h, i]]: Matrix3): number[] {
  const rows = [
    [1 + a + e + i, h - f, c - g, d - b],
    [h - f, 1 + a - e - i, b + d, c + g],
    [c - g, b + d, 1 - a + e - i, f + h],
    [d - b, c + g, f + h, 1 - a - e + i],
  ];
  const diagonal = rows.map((row, at) => row[at]);
  const row = rows[diagonal.indexOf(Math.max(...diagonal))];
  return row.map((entry) => entry / Math.hypot(...row));
}
