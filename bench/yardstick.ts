import { EVD, Matrix } from 'ml-matrix';
import { createRandom } from '../src/math/random.ts';
import { median } from '../src/math/statistics.ts';

const ROUNDS = 9;
const YARDSTICK_CALLS = 200;
const matrix = Matrix.rand(16, 16, { random: createRandom(1) });

function milliseconds(work: () => void): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

function yardstick(): number {
  const total = milliseconds(() => {
    for (let call = 0; call < YARDSTICK_CALLS; call++) new EVD(matrix);
  });
  return total / YARDSTICK_CALLS;
}

/**
 * The mean cost of `work` over the inputs, in eigendecompositions of a fixed 16×16 matrix.
 * Each round times both back to back, so a change in the machine's load cancels.
 */
export function inYardsticks<T>(inputs: readonly T[], work: (input: T) => unknown) {
  const round = () => ({
    unit: yardstick(),
    time: milliseconds(() => inputs.forEach((input) => work(input))) / inputs.length,
  });
  round();
  round();
  const rounds = Array.from({ length: ROUNDS }, round);
  return {
    yardsticks: median(rounds.map(({ time, unit }) => time / unit)),
    milliseconds: median(rounds.map(({ time }) => time)),
  };
}
