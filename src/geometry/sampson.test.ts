import { expect, it } from 'vitest';
import { createRandom, normal } from '../math/random.ts';
import { rowsOf } from '../math/row-major3.ts';
import { sampsonError, sampsonWithGradient } from './sampson.ts';

const random = createRandom(1);
const parameters = Array.from({ length: 11 }, () => 0.3 * normal(random));
const match = [0.4, -0.7, 0.9, 0.2];
const errorAt = (x, row = new Float64Array(11)) =>
  sampsonWithGradient(x, x[9], x[10], Float64Array.from(match), 0, row);

it('is the Sampson error when there is no distortion', () => {
  expect(Math.abs(errorAt([...parameters.slice(0, 9), 0, 0]))).toBeCloseTo(
    sampsonError(rowsOf(parameters), match),
    12,
  );
});

it('has the gradient that differences give', () => {
  const row = new Float64Array(11);
  errorAt(parameters, row);
  for (const [k, value] of parameters.entries()) {
    const difference = errorAt(parameters.with(k, value + 1e-6)) - errorAt(parameters.with(k, value - 1e-6));
    expect(row[k]).toBeCloseTo(difference / 2e-6, 6);
  }
});
