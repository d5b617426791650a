import type { Matrix3, Vector3 } from '../types.ts';
import { crossMatrix, multiply, norm, transpose, unit } from './matrix3.ts';

export const radians = (angle: number): number => (angle * Math.PI) / 180;
export const degrees = (angle: number): number => (angle * 180) / Math.PI;

/** Rodrigues' formula: the right-handed rotation about ω by |ω| radians. */
export function rotationFromVector(omega: Vector3): Matrix3 {
  const angle = norm(omega);
  const K = crossMatrix(unit(omega));
  const K2 = multiply(K, K);
  const [sine, versine] = [Math.sin(angle), 2 * Math.sin(angle / 2) ** 2];
  return K.map((row, i) => row.map((entry, j) => (i === j ? 1 : 0) + sine * entry + versine * K2[i][j]));
}

/** Radians: the angle of the rotation that takes one to the other. */
export function angleBetweenRotations(A: Matrix3, B: Matrix3): number {
  const D = multiply(A, transpose(B));
  const twiceSine = Math.hypot(D[2][1] - D[1][2], D[0][2] - D[2][0], D[1][0] - D[0][1]);
  return Math.atan2(twiceSine, D[0][0] + D[1][1] + D[2][2] - 1);
}
