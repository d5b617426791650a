import { deriveSeed } from '../../math/random.ts';
import type { RowMajor3 } from '../../math/row-major3.ts';
import { magsacLoss } from '../../optim/magsac.ts';
import { search, type Accept } from '../../fundamental/search.ts';
import type { Measurements } from './likelihood.ts';
import { fitFrom, type Fit } from './fit.ts';
import { misfit } from './posterior.ts';
import { priorCost, type Prior } from './prior.ts';

/** The thresholds of the further searches, in units of the noise. Gaussian noise gets only the first. */
const THRESHOLDS = [4, 8, 3, 6, 2];
const SAMPLES = { minIterations: 100, maxIterations: 1000 };
/** In log likelihood: an F this close to a fitted one would end on the same mode. */
const SAME_MODE = 15;
/** Modes are compared by the MAGSAC++ loss at this many times the noise. */
const COMMON_THRESHOLD = 4;
/** What one outlier costs in that comparison, in log prior. */
const OUTLIER_COST = 2;

/**
 * Calibrates each start, and each F that further searches find at the noise that the matches turn out to
 * have, and keeps the best. Scoring after calibration is what tells apart models that fit a façade equally.
 */
export function bestFit(
  starts: RowMajor3[],
  data: Measurements,
  prior: Prior,
  accept: Accept,
  seed: number,
): Fit {
  const fits: Fit[] = [];
  function consider(F: RowMajor3 | null): void {
    const isKnown = F && fits.some(({ evidence }) => misfit([...F, 0, 0], evidence) < SAME_MODE);
    if (F && !isKnown) fits.push(fitFrom(F, data, prior));
  }
  const leastScale = (): number => Math.min(...fits.map(({ noise }) => noise.scale));

  starts.forEach(consider);
  const factors = fits[0].noise.doubt > 0.5 ? THRESHOLDS : THRESHOLDS.slice(0, 1);
  for (const [index, factor] of factors.entries()) {
    const threshold = Math.min(factor * leastScale(), data.threshold);
    consider(search(data.points, { threshold, seed: deriveSeed(seed, index), ...SAMPLES }, accept).F);
  }

  // One tight scale for all: judged by its own likelihood, a mode would gain from fitting wrong matches loosely.
  const reach = COMMON_THRESHOLD * leastScale();
  const costs = fits.map(({ errors, point }) => {
    const loss = errors.reduce((sum, error) => sum + magsacLoss((error / reach) ** 2), 0);
    return OUTLIER_COST * loss + priorCost(point.model.lenses, prior);
  });
  return fits.reduce((best, fit, index) => (costs[index] < costs[fits.indexOf(best)] ? fit : best));
}
