import { expect, test } from 'vitest';
import { fromResiduals, levenbergMarquardt } from './levenberg-marquardt.ts';
import { addResidual, emptyQuadratic } from './normal-equations.ts';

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

test('the normal equations hold any number of unknowns', () => {
  const target = Array.from({ length: 40 }, (_, k) => k - 7.5);
  const linearise = (state) => {
    const equations = emptyQuadratic(40);
    for (const [k, value] of state.entries()) {
      addResidual(
        equations,
        Float64Array.from(target, (_, j) => Number(j === k)),
        value - target[k],
        1,
      );
    }
    return equations;
  };
  const cost = (state) => state.reduce((sum, value, k) => sum + (value - target[k]) ** 2, 0);
  const { state } = levenbergMarquardt(
    { cost, linearise, retract: add },
    target.map(() => 0),
  );
  expect(state).toEqual(target.map((value) => expect.closeTo(value, 8)));
});

test('a problem may solve for its own step, here to hold a variable', () => {
  const solve = ({ gradient, hessian }, damping) => [0, -gradient[1] / (hessian[3] * (1 + damping))];
  const { state } = levenbergMarquardt({ ...rosenbrock, solve }, [2, 0]);
  expect(state).toEqual([2, expect.closeTo(4, 6)]);
});
