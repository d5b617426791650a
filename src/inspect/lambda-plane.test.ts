import { expect, test } from 'vitest';
import { cameraSharing } from '../synthetic/priors.ts';
import { EXACT, inputFor } from '../../test/inspection.ts';
import { lambdaPlane } from './lambda-plane.ts';
import { currentIterate } from './input.ts';
import { placeOn } from './zero-curve.ts';

const placeOf = ({ axes }, { multipliers }) => multipliers.map((value, k) => placeOn(axes[k], value));
const distanceTo = (curve, [x, y]) => Math.min(...curve.flat().map(([a, b]) => Math.hypot(a - x, b - y)));

test.each([{}, { y: 25 }, { y: 0 }, { theta: 10, y: 100 }, cameraSharing(true)])(
  'every root is in view and on both drawn curves for %o',
  (changes) => {
    const input = inputFor(changes);
    const { roots, whole } = lambdaPlane(input, 0);
    expect(roots[0].multipliers).toEqual(currentIterate(input).multipliers);
    expect(roots[0].focals[0]).toBeCloseTo(currentIterate(input).cameras[0].f, 5);
    roots.forEach((root, index) => {
      for (const view of [whole, lambdaPlane(input, index).closeUp]) {
        const place = placeOf(view, root);
        for (const one of place) expect(Math.abs(one - 0.5)).toBeLessThan(0.5);
        for (const curve of view.curves.slice(0, 2)) expect(distanceTo(curve, place)).toBeLessThan(0.02);
      }
    });
  },
);

test('κ₃ passes through a true root and misses the false one of the exact critical rig', () => {
  const [general, critical] = [{}, { ...EXACT, y: 0 }].map((changes) => lambdaPlane(inputFor(changes), 0));
  const miss = ({ closeUp, roots }) => distanceTo(closeUp.curves[2], placeOf(closeUp, roots[0]));
  expect([general.roots[0].valid, critical.roots[0].valid]).toEqual([true, false]);
  expect(miss(general)).toBeLessThan(0.01);
  expect(miss(critical)).toBeGreaterThan(0.1);
});

test('the prior shows the step to come, on the axes of every other step', () => {
  const [before, first, second] = [0, 1, 2].map((iteration) => lambdaPlane(inputFor({}, { iteration }), 0));
  expect([before, first, second].map(({ step, taken }) => [step, taken])).toEqual([
    [1, false],
    [1, true],
    [2, true],
  ]);
  expect(before.whole.axes).toEqual(second.whole.axes);
});

test('without Iterative among the methods its last step is still shown', () => {
  expect(lambdaPlane(inputFor({}, { methods: [] }), 0).roots).toEqual(lambdaPlane(inputFor(), 0).roots);
});

test('a run that finds no real root ends on the step that failed', () => {
  const subjectWith = (seed) => inputFor({ y: 0, seed }, { methods: ['iterative'] });
  const seed = [...Array(200).keys()].find((one) => subjectWith(one).estimates[0].status === 'no-real-root');
  const input = subjectWith(seed);
  expect(lambdaPlane(input, 3)).toMatchObject({ step: input.playback.index + 1, roots: [], examined: 0 });
});
