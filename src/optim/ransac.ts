import { createRandom, type Random } from '../math/random.ts';
import { magsacLoss } from './magsac.ts';

/** What RANSAC needs to know about one kind of model. */
export type Estimator<Model> = {
  /** The number of matches. */
  count: number;
  sampleSize: number;
  /** Every model through the matches with these indices. The array is reused between calls. */
  solve: (sample: readonly number[]) => Model[];
  /** In the units of the threshold, squared. */
  squaredError: (model: Model, index: number) => number;
  /** A model that fails is counted and dropped before it is scored. */
  accept?: (model: Model) => boolean;
  /** Local optimisation of a promising model. The result is kept only if it scores better. */
  optimise?: (model: Model) => Model;
};

export type RansacOptions = {
  threshold: number;
  maxIterations?: number;
  minIterations?: number;
  seed?: number;
};

/** `support` sums 1 − MAGSAC++ loss over the matches: a count of inliers in which close ones weigh more. */
export type Scored<Model> = { model: Model; support: number; inlierCount: number };

export type Consensus<Model> = {
  best: Scored<Model> | null;
  iterations: number;
  models: number;
  rejectedModels: number;
};

const DEFAULT_MAX_ITERATIONS = 10_000;
const CONFIDENCE = 0.999;
/** A model is abandoned once its support lags this many standard deviations behind the one to beat. */
const BAIL_OUT_DEVIATIONS = 2.5;
const BAIL_OUT_INTERVAL = 8;
/** One sample in this many comes from the head of the list, in case the best matches are first. */
const GUIDED_PERIOD = 4;
/** Records fall quickly at first, so only the best sample of each batch is optimised. */
const BATCH = 10;
/** In a long search the record is forgotten this often, so that one lucky sample cannot block all others. */
const RESTART_PERIOD = 1500;

const greatestCommonDivisor = (a: number, b: number): number => (b ? greatestCommonDivisor(b, a % b) : a);

/** Stepping by this visits every index once, and any run of steps is spread over the whole list. */
function goldenStride(count: number): number {
  let stride = Math.round(0.618 * count);
  while (greatestCommonDivisor(count, stride) > 1) stride++;
  return stride;
}

/** Null as soon as the model is unlikely to reach the support `toBeat` (the bail-out test of Capel, 2005). */
function scoreAgainst<Model>(
  { count, squaredError }: Estimator<Model>,
  model: Model,
  threshold: number,
  toBeat: number,
  stride: number,
): Scored<Model> | null {
  const inverseSquare = 1 / threshold ** 2;
  const rate = toBeat / count;
  const variance = BAIL_OUT_DEVIATIONS ** 2 * rate * (1 - rate);
  let support = 0;
  let inlierCount = 0;
  for (let seen = 1, index = 0; seen <= count; seen++) {
    const share = squaredError(model, index) * inverseSquare;
    if (share <= 1) {
      support += 1 - magsacLoss(share);
      inlierCount++;
    }
    index += stride;
    if (index >= count) index -= count;
    if (seen % BAIL_OUT_INTERVAL !== 0) continue;
    const lag = seen * rate - support;
    if (lag > 0 && lag * lag > variance * seen * (1 - seen / count)) return null;
  }
  return support > toBeat ? { model, support, inlierCount } : null;
}

export function score<Model>(estimator: Estimator<Model>, model: Model, threshold: number): Scored<Model> {
  return scoreAgainst(estimator, model, threshold, 0, 1) ?? { model, support: 0, inlierCount: 0 };
}

/** Ascending indices of the matches within the threshold. */
export function inliersOf<Model>(
  { count, squaredError }: Pick<Estimator<Model>, 'count' | 'squaredError'>,
  model: Model,
  threshold: number,
): number[] {
  const inliers: number[] = [];
  for (let index = 0; index < count; index++) {
    if (squaredError(model, index) <= threshold * threshold) inliers.push(index);
  }
  return inliers;
}

function drawDistinct(sample: number[], pool: number, random: Random): void {
  for (let filled = 0; filled < sample.length;) {
    sample[filled] = Math.floor(random() * pool);
    if (sample.indexOf(sample[filled]) === filled) filled++;
  }
}

/** Samples after which one free of outliers has almost surely been drawn. */
function samplesNeeded(inlierShare: number, sampleSize: number): number {
  const uniformSamples = Math.log(1 - CONFIDENCE) / Math.log1p(-(inlierShare ** sampleSize));
  return Math.ceil(uniformSamples / (1 - 1 / GUIDED_PERIOD));
}

/** Locally optimised RANSAC with MAGSAC++ scoring, early rejection and an adaptive stop. */
export function ransac<Model>(estimator: Estimator<Model>, options: RansacOptions): Consensus<Model> {
  const { count, sampleSize, solve, accept, optimise } = estimator;
  const { threshold, maxIterations = DEFAULT_MAX_ITERATIONS, minIterations = 2 * BATCH, seed = 0 } = options;
  const result: Consensus<Model> = { best: null, iterations: 0, models: 0, rejectedModels: 0 };
  if (count < sampleSize) return result;
  const random = createRandom(seed);
  const stride = goldenStride(count);
  const sample = Array.from({ length: sampleSize }, () => 0);
  // Samples compete with samples: hardly any would beat an optimised model, even from a better basin.
  let bestSample = null as Scored<Model> | null;
  let lastOptimised: Scored<Model> | null = null;
  let limit = maxIterations;

  while (result.iterations < limit) {
    if (result.iterations % RESTART_PERIOD === 0) bestSample = null;
    const guided = ++result.iterations % GUIDED_PERIOD === 0;
    const head = 3 * sampleSize + Math.floor((count / 2) * random() ** 2);
    drawDistinct(sample, guided ? Math.min(head, count) : count, random);
    for (const model of solve(sample)) {
      result.models++;
      if (accept && !accept(model)) result.rejectedModels++;
      else
        bestSample =
          scoreAgainst(estimator, model, threshold, bestSample?.support ?? 0, stride) ?? bestSample;
    }
    const batchEnds = result.iterations % BATCH === 0 || result.iterations >= limit;
    if (!batchEnds || !bestSample || bestSample === lastOptimised) continue;
    lastOptimised = bestSample;
    const optimised = optimise && score(estimator, optimise(bestSample.model), threshold);
    const candidate = optimised && optimised.support > bestSample.support ? optimised : bestSample;
    if (result.best && candidate.support <= result.best.support) continue;
    result.best = candidate;
    const needed = samplesNeeded(candidate.inlierCount / count, sampleSize);
    limit = Math.min(maxIterations, Math.max(minIterations, needed));
  }
  return result;
}
