import { expect, test } from 'vitest';
import { fromResiduals, levenbergMarquardt } from './levenberg-marquardt.ts';

const add = (state, step) => state.map((value, k) => value + step[k]);
const rosenbrock = fromResiduals(2, ([x, y]) => [10 * (y - x * x), 1 - x], add);

test('it follows Rosenbrock’s valley to the minimum', () => {
  const { state, converged } = levenbergMarquardt(rosenbrock, [-1.2, 1]);
  expect(state).toEqual([expect.closeTo(1, 8), expect.closeTo(1, 8)]);
  expect(converged).toBe(true);
});

test('at the cap it says so, and has lost nothing', () => {
  const fit = levenbergMarquardt(rosenbrock, [-1.2, 1], { maxIterations: 3 });
  expect(fit).toMatchObject({ iterations: 3, converged: false });
  expect(fit.cost).toBeLessThanOrEqual(rosenbrock.cost([-1.2, 1]));
});

test('a parameter that nothing depends on stays put, and a step to NaN is refused', () => {
  const { state } = levenbergMarquardt(
    fromResiduals(2, ([x]) => [Math.log(x)], add),
    [10, 7],
  );
  expect(state).toEqual([expect.closeTo(1, 8), 7]);
});
