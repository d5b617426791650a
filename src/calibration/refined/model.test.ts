import { expect, it } from 'vitest';
import { sceneProblem } from '../../../test/scenes.ts';
import { geometryOf, modelNear, moved } from './model.ts';
import { priorOf } from './prior.ts';

const F = [0.1, 0.5, -0.2, 0.3, 0.1, 0.9, 0.4, -0.8, 0.2];

it.each([false, true])('has the derivatives that differences give (one camera: %s)', (sharedCamera) => {
  const prior = priorOf(
    { ...sceneProblem({ sharedCamera }).problem, priorWidths: { principalPoint: 30 } },
    200,
  );
  const model = modelNear(F, [0.3, -1, 2, 0.5, -0.4, 1, 0.7, -2].slice(0, sharedCamera ? 4 : 8), prior);
  const { derivatives } = geometryOf(model, prior, F);
  expect(derivatives).toHaveLength(sharedCamera ? 9 : 13);
  for (const [k, derivative] of derivatives.entries()) {
    const step = derivatives.map((_, index) => Number(index === k));
    const [ahead, behind] = [1e-6, -1e-6].map(
      (size) => geometryOf(moved(model, step, size), prior, F).geometry,
    );
    derivative.forEach((entry, i) => expect(entry).toBeCloseTo((ahead[i] - behind[i]) / 2e-6, 7));
  }
});
