import { SingularValueDecomposition } from 'ml-matrix';
import { expect, test } from 'vitest';
import { diagonal, multiply, scale, transpose } from './matrix3.ts';
import { createRandom, normal } from './random.ts';
import { nearestRankTwo, singularValues3, svd3 } from './svd3.ts';

const random = createRandom(1);
const draw = () => [0, 1, 2].map(() => [0, 1, 2].map(() => normal(random)));
const closeTo = (values, digits = 13) => values.map((value) => expect.closeTo(value, digits));

const MATRICES = [
  ...Array.from({ length: 50 }, draw).flatMap((A) => [
    A,
    nearestRankTwo(A),
    [A[0], A[0], [0, 0, 0]],
    [A[0], scale(A[0], 0.3), scale(A[0], 1e-20)],
    multiply(diagonal(1e-3, 1e-3, 1), A, diagonal(1e-3, 1e-3, 1)),
  ]),
  diagonal(0, 0, 0),
  diagonal(0, -1, 0),
  diagonal(1, 1, -1),
];

test('Jacobi rotations give the singular values of Golub and Kahan’s method', () => {
  for (const A of MATRICES) {
    const expected = closeTo(new SingularValueDecomposition(A).diagonal);
    expect(singularValues3(A)).toEqual(expected);
    expect(svd3(A).singularValues).toEqual(expected);
  }
});

test('the factors are orthogonal and multiply to the matrix, whatever its rank', () => {
  for (const A of MATRICES) {
    const { U, singularValues, V } = svd3(A);
    expect(multiply(U, diagonal(...singularValues), transpose(V)).flat()).toEqual(closeTo(A.flat()));
    for (const Q of [U, V])
      expect(multiply(Q, transpose(Q)).flat()).toEqual(closeTo(diagonal(1, 1, 1).flat()));
  }
});

test.each([1e-200, 1e200])('a scale of %d changes only the singular values', (factor) => {
  const A = draw();
  const { singularValues } = svd3(A.map((row) => scale(row, factor)));
  expect(scale(singularValues, 1 / factor)).toEqual(closeTo(svd3(A).singularValues));
});
