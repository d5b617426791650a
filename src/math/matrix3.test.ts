import { expect, test } from 'vitest';
import * as m from './matrix3.ts';
import { nearestRankTwo, svd3 } from './svd3.ts';

const A = [
  [2, -1, 0],
  [1, 3, 5],
  [4, 0, -2],
];
const expectClose = (actual, expected) =>
  expect(actual.flat()).toEqual(expected.flat().map((entry) => expect.closeTo(entry, 12)));

test('products run left to right', () => {
  expectClose(m.multiply(m.diagonal(1, 2, 3), A, m.diagonal(1, 0, -1)), [2, 0, 0, 2, 0, -10, 12, 0, 6]);
  expect(m.determinant(A)).toBe(-34);
  expect(m.apply(m.crossMatrix([1, 2, 3]), [4, 5, 6])).toEqual([-3, 6, -3]);
  expect(m.cross([1, 2, 3], [4, 5, 6])).toEqual([-3, 6, -3]);
});

test('angles keep their precision near zero and π', () => {
  expect(m.angleBetween([1, 0, 0], [1, 1e-12, 0]) / 1e-12).toBeCloseTo(1, 9);
  expect(Math.PI - m.angleBetween([1, 0, 0], [-1, 1e-9, 0])).toBeCloseTo(1e-9, 14);
});

test.each([1e-310, 1, 3e307])('a matrix of scale %d is normalised', (factor) => {
  const scaled = (by) => A.map((row) => m.scale(row, by));
  expectClose(m.normalised(scaled(factor)), scaled(1 / Math.sqrt(60)));
});

test('zero stays zero', () => {
  expect(m.unit([0, 0, 0])).toEqual([0, 0, 0]);
  expect(m.normalised(m.diagonal(0, 0, 0))).toEqual(m.diagonal(0, 0, 0));
});

test('the null vector is found when a row is zero', () => {
  expect(m.nullVector(m.diagonal(0, 2, 3))).toEqual([1, 0, 0]);
});

test('the SVD multiplies back, and the nearest rank two drops the last singular value', () => {
  const { U, singularValues, V } = svd3(A);
  expectClose(m.multiply(U, m.diagonal(...singularValues), m.transpose(V)), A);
  expectClose(svd3(nearestRankTwo(A)).singularValues, [singularValues[0], singularValues[1], 0]);
});
