import type { RowMajor3 } from '../../math/row-major3.ts';
import { zeros } from '../../math/zeros.ts';
import { excludePointsBehind } from './cheirality.ts';
import { errorsOf, gatherEvidence, weakened, type Evidence, type Measurements } from './likelihood.ts';
import { modelNear } from './model.ts';
import { fitNoise, initialNoise, type Noise } from './noise.ts';
import { descend, type Point } from './posterior.ts';
import { LENS_SIZE, type Prior } from './prior.ts';

/** A mode of the posterior, with the errors and the noise of the matches there. */
export type Fit = { point: Point; evidence: Evidence; errors: Float64Array; noise: Noise; rounds: number };

/** The focal lengths from which to descend, as factors on the priors. */
const STARTS = [1, 0.4, 2.5];
const MAX_ROUNDS = 10;
const TOLERANCE = 2e-3;
/** With heavy tails, reweighted least squares claims about twice the information that there is. */
const HEAVY_TAIL_VARIANCE = 2;

/** Alternates between weighing the matches and fitting the cameras, until the cameras stop moving. */
export function settle(
  start: Pick<Fit, 'point' | 'noise' | 'rounds'>,
  data: Measurements,
  prior: Prior,
): Fit {
  let { point, noise } = start;
  for (let round = 1; ; round++) {
    const errors = errorsOf(point.geometry, data);
    noise = fitNoise(noise, errors, data.pixel);
    const claimed = gatherEvidence(point.geometry, data.points, errors, noise);
    const evidence = weakened(claimed, HEAVY_TAIL_VARIANCE ** noise.doubt);
    const previous = point.model;
    point = descend(previous, evidence, prior, TOLERANCE);
    if (point.model !== previous && round < MAX_ROUNDS) continue;
    excludePointsBehind(errors, point.model, prior, data.points, noise);
    return { point, evidence, errors, noise, rounds: start.rounds + round };
  }
}

/** The mode of the posterior that belongs to this fundamental matrix. */
export function fitFrom(F: RowMajor3, data: Measurements, prior: Prior): Fit {
  const geometry = [...F, 0, 0];
  const errors = errorsOf(geometry, data);
  const noise = fitNoise(initialNoise(Math.min(data.pixel, data.threshold / 3)), errors, data.pixel);
  const evidence = gatherEvidence(geometry, data.points, errors, noise);
  const modes = STARTS.map((factor) => {
    const lenses = zeros(prior.shared ? LENS_SIZE : 2 * LENS_SIZE);
    for (let at = 0; at < lenses.length; at += LENS_SIZE)
      lenses[at] = Math.log(factor) / Math.max(prior.focalWidth, 0.5);
    return descend(modelNear(F, lenses, prior), evidence, prior, 5 * TOLERANCE);
  });
  const point = modes.reduce((best, mode) => (mode.cost < best.cost ? mode : best));
  return settle({ point, noise, rounds: 1 }, data, prior);
}
