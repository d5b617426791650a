import { expect, it } from 'vitest';
import { apply, dot } from '../math/matrix3.ts';
import { createRandom, normal } from '../math/random.ts';
import { rowsOf } from '../math/row-major3.ts';
import { addResidual, emptyQuadratic } from '../optim/normal-equations.ts';
import { pack } from './points.ts';
import { sampsonNormalEquations } from './sampson-fit.ts';
import { sampsonError, squaredSampson, squaredSampsons } from './sampson.ts';

const random = createRandom(1);
const F = Array.from({ length: 9 }, () => normal(random));
/** Each a little off its epipolar line. */
const matches = Array.from({ length: 20 }, () => {
  const [x1, y1, x2] = [normal(random), normal(random), normal(random)];
  const [a, b, c] = rowsOf(F).map((row) => row[0] * x1 + row[1] * y1 + row[2]);
  return [x1, y1, x2, -(a * x2 + c) / b + 0.001 * normal(random)];
});
const points = pack(matches);

it('the kernels give the plain Sampson error, in any order', () => {
  const plain = matches.map((match) => sampsonError(rowsOf(F), match) ** 2);
  expect(squaredSampson(F, points, 3) / plain[3]).toBeCloseTo(1, 9);
  const strided = squaredSampsons(F, points, new Float64Array(4), 15, 3, 4);
  expect([15, 18, 1, 4].map((index, k) => strided[k] / plain[index])).toEqual(
    Array(4).fill(expect.closeTo(1, 9)),
  );
});

it('the normal equations are those that differences of the plain error give', () => {
  const weights = Float64Array.from(matches, (_, index) => index % 3);
  const plain = emptyQuadratic(9);
  for (const [index, match] of matches.entries()) {
    const errorAt = (k, step) => {
      const G = rowsOf(F.with(k, F[k] + step));
      return (
        Math.sign(dot([match[2], match[3], 1], apply(G, [match[0], match[1], 1]))) * sampsonError(G, match)
      );
    };
    addResidual(
      plain,
      Float64Array.from(F, (_, k) => (errorAt(k, 1e-7) - errorAt(k, -1e-7)) / 2e-7),
      errorAt(0, 0),
      weights[index],
    );
  }
  const { gradient, hessian } = sampsonNormalEquations(F, points, weights);
  expect(gradient).toEqual(plain.gradient.map((value) => expect.closeTo(value, 6)));
  for (let i = 0; i < 9; i++) {
    for (let j = 0; j <= i; j++) expect(hessian[9 * i + j]).toBeCloseTo(plain.hessian[9 * i + j], 2);
  }
});
