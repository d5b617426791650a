import { expect, test } from 'vitest';
import { CASES, exactCase } from '../../test/cases.ts';
import { evaluateBivariate } from '../math/quartics.ts';
import { bougnoux } from '../calibration/baselines/bougnoux.ts';
import { bougnouxTerms, costFunction, kruppaResiduals, stepAfter } from './solver-steps.ts';
import { iterative } from '../calibration/kruppa/iterative.ts';

test('each step’s quartics vanish at its multipliers, which give its cameras', () => {
  const traceOf = ({ problem }) => iterative({ ...problem, trace: true }).trace;
  const negative = CASES.find((reference) =>
    traceOf(reference)
      .slice(0, -1)
      .some((iterate) => iterate.negativeFocal),
  );
  for (const reference of [CASES[0], CASES.at(-1), negative]) {
    const [problem, trace] = [reference.problem, traceOf(reference)];
    for (const [k, { multipliers, cameras }] of trace.slice(1).entries()) {
      const { quartics, camerasAt } = stepAfter(problem, trace[k]);
      for (const quartic of quartics.slice(0, 2))
        expect(evaluateBivariate(quartic, ...multipliers)).toBeCloseTo(0, 7);
      expect(camerasAt(multipliers)[1].f).toBeCloseTo(cameras[1].f, 5);
    }
  }
});

test('only κ₃ tells the false root at C(0°, 0) from the truth', () => {
  const { problem, truth } = exactCase('C(0,0)');
  const vanishing = (cameras) => kruppaResiduals(problem)(cameras).map((kappa) => Math.abs(kappa) < 1e-9);
  expect(vanishing(problem.priors)).toEqual([true, true, false]);
  expect(vanishing(truth)).toEqual([true, true, true]);
});

test('the cost is the reference’s, with a shared camera counted once', () => {
  for (const { problem, optimum } of [CASES[0], CASES.at(-1)]) {
    expect(costFunction(problem)(optimum.cameras) / optimum.cost).toBeCloseTo(1, 5);
  }
});

test('Bougnoux’s terms give f², and both pass through zero where the axes meet', () => {
  const { F, priors } = exactCase('C(0,0)').problem;
  const shifted = (dy) => priors.map((camera) => ({ ...camera, cy: 240 + dy }));
  const [[above, second], [below]] = [5, -5].map((dy) => bougnouxTerms(F, shifted(dy)));
  const { focalSquared } = bougnoux({ F, priors: shifted(5) });
  expect(above.numerator / above.denominator).toBeCloseTo(focalSquared[0] / 700 ** 2, 9);
  expect(second.numerator / second.denominator).toBeCloseTo(focalSquared[1] / 400 ** 2, 9);
  expect(above.numerator / below.numerator).toBeCloseTo(-1, 6);
  expect(above.denominator / below.denominator).toBeCloseTo(-1, 6);
});
