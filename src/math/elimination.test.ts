import { expect, test } from 'vitest';
import { solvePositiveDefinite } from './cholesky.ts';
import { determinantOf, nullSpace } from './elimination.ts';

test('the determinant has the sign of its row swaps', () => {
  expect(
    determinantOf([
      [0, 2, 1],
      [3, 0, 0],
      [1, 1, 4],
    ]),
  ).toBeCloseTo(-21, 12);
  expect(
    determinantOf([
      [0, 1],
      [0, 2],
    ]),
  ).toBe(0);
});

test('the null space has independent vectors that the matrix sends to zero', () => {
  const rows = [
    [0, 1, 2, 3],
    [0, 4, 5, 7],
  ];
  const basis = nullSpace(structuredClone(rows), 2);
  expect(basis).toHaveLength(2);
  expect(Math.abs(determinantOf(structuredClone([...rows, ...basis])))).toBeGreaterThan(1);
  for (const vector of basis) {
    for (const row of rows)
      expect(row.reduce((sum, entry, k) => sum + entry * vector[k], 0)).toBeCloseTo(0, 12);
  }
  expect(
    nullSpace(
      [
        [1, 2],
        [2, 4],
      ],
      2,
    ),
  ).toEqual([]);
});

test('Cholesky solves a positive definite system and refuses any other', () => {
  const x = solvePositiveDefinite([4, 2, 0, 2, 5, 1, 0, 1, 3], [0, -5, 7]);
  expect(x).toEqual([1, -2, 3].map((entry) => expect.closeTo(entry, 12)));
  expect(solvePositiveDefinite([1, 2, 2, 1], [1, 1])).toBeNull();
  expect(solvePositiveDefinite([NaN], [1])).toBeNull();
});
