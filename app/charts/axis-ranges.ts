import type { Analysis } from '../../src/analysis/types.ts';

/** Round numbers, about evenly spaced on a log scale. */
const LADDER = [1, 1.2, 1.6, 2, 3, 4, 6, 8, 10];

function nearestRound(value: number): number {
  const decade = 10 ** Math.floor(Math.log10(value));
  const distance = (rung: number): number => Math.abs(Math.log((rung * decade) / value));
  return decade * LADDER.reduce((best, rung) => (distance(rung) < distance(best) ? rung : best));
}

/**
 * The axis for one focal length. It depends on the truth and the prior, in coarse steps, and never on
 * an estimate, so that it holds still while the cameras or the noise are dragged.
 */
export function focalRange(
  { truth, priors }: Pick<Analysis, 'truth' | 'priors'>,
  camera: number,
): [number, number] {
  const prior = priors[camera].f;
  if (!truth) return [0, 2 * nearestRound(prior)];
  const middle = nearestRound(truth.cameras[camera].f);
  const reach = [1.5, 2].find((factor) => prior <= factor * middle) ?? 3;
  return [prior < 0.5 * middle ? 0 : 0.5 * middle, reach * middle];
}

/** The last iteration on an axis, in steps coarse enough that it seldom changes. */
export function iterationLimit(last: number): number {
  return [4, 6, 8, 12, 20, 30, 50, 100, 250].find((limit) => last <= limit) ?? last;
}

/** At most `count` round values for a log axis, or else every power of ten. */
export function logTicks([low, high]: readonly [number, number], count = 7): number[] {
  const decades = Array.from(
    { length: Math.ceil(Math.log10(high / low)) + 1 },
    (_, step) => 10 ** (Math.floor(Math.log10(low)) + step),
  );
  const choices = [
    [1, 1.2, 1.4, 1.6, 1.8, 2, 2.5, 3, 3.5, 4, 5, 6, 7, 8, 9],
    [1, 1.5, 2, 3, 4, 5, 7],
    [1, 2, 5],
    [1, 3],
    [1],
  ].map((rungs) =>
    decades
      .flatMap((decade) => rungs.map((rung) => rung * decade))
      .filter((tick) => tick >= low && tick <= high),
  );
  return choices.find((ticks) => ticks.length <= count) ?? choices.at(-1)!;
}
