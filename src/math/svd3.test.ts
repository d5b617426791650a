import { expect, test } from 'vitest';
import { createRandom, normal } from './random.ts';
import { nearestRankTwo, singularValues3, svd3 } from './svd3.ts';

test('Jacobi rotations give the singular values of the whole decomposition', () => {
  const random = createRandom(1);
  const draw = () => [0, 1, 2].map(() => [0, 1, 2].map(() => normal(random)));
  const matrices = Array.from({ length: 50 }, draw).flatMap((A) => [
    A,
    nearestRankTwo(A),
    [A[0], A[0], [0, 0, 0]],
  ]);
  for (const A of matrices)
    expect(singularValues3(A)).toEqual(svd3(A).singularValues.map((value) => expect.closeTo(value, 13)));
});
