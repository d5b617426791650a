import type { Matrix3, Vector3 } from '../types.ts';

type Triple = readonly number[];

export const dot = (a: Triple, b: Triple): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const norm = (a: Triple): number => Math.sqrt(dot(a, a));
export const add = (a: Triple, b: Triple): Vector3 => [a[0] + b[0], a[1] + b[1], a[2] + b[2]];
export const subtract = (a: Triple, b: Triple): Vector3 => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
export const scale = (a: Triple, factor: number): Vector3 => [a[0] * factor, a[1] * factor, a[2] * factor];

export function cross(a: Triple, b: Triple): Vector3 {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

/** The zero vector stays zero. */
export const unit = (a: Triple): Vector3 => scale(a, 1 / (norm(a) || 1));

/** Radians. The arctangent keeps its precision near 0 and π, where the arccosine loses half. */
export const angleBetween = (a: Triple, b: Triple): number => Math.atan2(norm(cross(a, b)), dot(a, b));

export const column = (A: Matrix3, index: number): Vector3 => [A[0][index], A[1][index], A[2][index]];
export const transpose = (A: Matrix3): Matrix3 => [column(A, 0), column(A, 1), column(A, 2)];
export const apply = (A: Matrix3, x: Triple): Vector3 => [dot(A[0], x), dot(A[1], x), dot(A[2], x)];
export const determinant = (A: Matrix3): number => dot(A[0], cross(A[1], A[2]));

export function diagonal(a: number, b: number, c: number): Matrix3 {
  return [
    [a, 0, 0],
    [0, b, 0],
    [0, 0, c],
  ];
}

/** aᵀ B. */
function rowTimes(a: Triple, B: Matrix3): Vector3 {
  return [
    a[0] * B[0][0] + a[1] * B[1][0] + a[2] * B[2][0],
    a[0] * B[0][1] + a[1] * B[1][1] + a[2] * B[2][1],
    a[0] * B[0][2] + a[1] * B[1][2] + a[2] * B[2][2],
  ];
}

/** The product of the factors, left to right. */
export function multiply(first: Matrix3, ...rest: Matrix3[]): Matrix3 {
  let A = first;
  for (const B of rest) A = [rowTimes(A[0], B), rowTimes(A[1], B), rowTimes(A[2], B)];
  return A;
}

/** [a]ₓ, the matrix for which [a]ₓ b = a × b. */
export function crossMatrix(a: Triple): Matrix3 {
  return [
    [0, -a[2], a[1]],
    [a[2], 0, -a[0]],
    [-a[1], a[0], 0],
  ];
}

const largest = (a: Triple): number => Math.max(Math.abs(a[0]), Math.abs(a[1]), Math.abs(a[2]));
const divide = (a: Triple, divisor: number): Vector3 => [a[0] / divisor, a[1] / divisor, a[2] / divisor];

/** Scaled to a Frobenius norm of one, without overflow at any input scale. Zero stays zero. */
export function normalised(A: Matrix3): Matrix3 {
  const peak = Math.max(largest(A[0]), largest(A[1]), largest(A[2])) || 1;
  const first = divide(A[0], peak);
  const second = divide(A[1], peak);
  const third = divide(A[2], peak);
  const size = Math.sqrt(dot(first, first) + dot(second, second) + dot(third, third)) || 1;
  return [divide(first, size), divide(second, size), divide(third, size)];
}

const longer = (a: Triple, b: Triple): Triple => (dot(b, b) > dot(a, a) ? b : a);

/** A unit vector, of either sign, that a matrix of rank two sends to zero. */
export function nullVector(A: Matrix3): Vector3 {
  return unit(longer(longer(cross(A[0], A[1]), cross(A[1], A[2])), cross(A[2], A[0])));
}
