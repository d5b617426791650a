import { expect, it } from 'vitest';
import { NOISE_FREE, sceneProblem } from '../../test/scenes.ts';
import { determinant } from '../math/matrix3.ts';
import { rowsOf, unitNorm } from '../math/row-major3.ts';
import { normalisationOf, pack } from '../geometry/points.ts';
import { squaredSampson } from '../geometry/sampson.ts';
import { sevenPoint } from './seven-point.ts';

const SAMPLE = [0, 1, 2, 3, 4, 5, 6];

it('gives singular matrices through the sample, and the true one among them', () => {
  for (let seed = 0; seed < 100; seed++) {
    const { matches } = sceneProblem({ ...NOISE_FREE, seed, pointCount: 8 }).problem;
    const points = pack(matches, normalisationOf(matches));
    const models = sevenPoint(points, SAMPLE);
    for (const F of models) {
      expect(Math.abs(determinant(rowsOf(unitNorm(F))))).toBeLessThan(1e-10);
      expect(Math.max(...SAMPLE.map((index) => squaredSampson(F, points, index)))).toBeLessThan(1e-18);
    }
    expect(Math.min(...models.map((F) => squaredSampson(F, points, 7)))).toBeLessThan(1e-14);
  }
});
