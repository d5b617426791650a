import { createRandom, type Random } from '../math/random.ts';
import { magsacLoss } from './magsac.ts';

/**
 * Writes into `squares` the squared errors of `length` matches, in the units of the threshold: from `first` on, in
 * steps of `stride` that wrap around. They come in runs so that a kernel can keep the model in registers.
 */
export type SquaredErrors<Model> = (
  model: Model,
  squares: Float64Array,
  first: number,
  stride: number,
  length: number,
) => unknown;

/** For a model whose errors need no kernel. */
export const oneByOne =
  <Model>(count: number, squaredError: (model: Model, index: number) => number): SquaredErrors<Model> =>
  (model, squares, first, stride, length) => {
    for (let k = 0; k < length; k++) squares[k] = squaredError(model, (first + k * stride) % count);
  };

/** What RANSAC needs to know about one kind of model. */
export type Estimator<Model> = {
  /** The number of matches. */
  count: number;
  sampleSize: number;
  /** Every model through the matches with these indices. The array is reused between calls. */
  solve: (sample: readonly number[]) => Model[];
  squaredErrors: SquaredErrors<Model>;
  /** A model that fails is counted and dropped before it is scored. */
  accept?: (model: Model) => boolean;
  /** A cheap test of a model against its own sample. One that fails counts as scored, and lost. */
  isPlausible?: (model: Model, sample: readonly number[]) => boolean;
  /** Local optimisation of a promising model. The result is kept only if it scores better. */
  optimise?: (model: Model) => Model;
};

export type RansacOptions = {
  threshold: number;
  maxIterations?: number;
  minIterations?: number;
  seed?: number;
  /** A sample with less support than this is of no interest, and is not optimised. */
  minSupport?: number;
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
/** The test is made after each run of matches, and the runs double in length. */
const MIN_RUN = 8;
const MAX_RUN = 128;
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

/** The errors of one run of matches. */
const run = new Float64Array(MAX_RUN);

/** Null as soon as the model is unlikely to reach the support `toBeat` (the bail-out test of Capel, 2005). */
function scoreAgainst<Model>(
  { count, squaredErrors }: Estimator<Model>,
  model: Model,
  threshold: number,
  toBeat: number,
  stride: number,
): Scored<Model> | null {
  const inverseSquare = 1 / (threshold * threshold);
  const rate = toBeat / count;
  const variance = BAIL_OUT_DEVIATIONS ** 2 * rate * (1 - rate);
  let support = 0;
  let inlierCount = 0;
  // The first run is just long enough to reject a model that nothing fits.
  let length = Math.min(Math.max(MIN_RUN, Math.ceil(variance / (rate * rate)) + 1 || MAX_RUN), MAX_RUN);
  for (let seen = 0; seen < count;) {
    length = Math.min(length, count - seen);
    squaredErrors(model, run, (seen * stride) % count, stride, length);
    for (let k = 0; k < length; k++) {
      const share = run[k] * inverseSquare;
      if (!(share <= 1)) continue;
      support += 1 - magsacLoss(share);
      inlierCount++;
    }
    seen += length;
    const lag = seen * rate - support;
    if (lag > 0 && lag * lag > variance * seen * (1 - seen / count)) return null;
    length = Math.min(seen, MAX_RUN);
  }
  return support > toBeat ? { model, support, inlierCount } : null;
}

export function score<Model>(estimator: Estimator<Model>, model: Model, threshold: number): Scored<Model> {
  return scoreAgainst(estimator, model, threshold, 0, 1) ?? { model, support: 0, inlierCount: 0 };
}

/** Ascending indices of the matches within the threshold. */
export function inliersOf<Model>(
  { count, squaredErrors }: Pick<Estimator<Model>, 'count' | 'squaredErrors'>,
  model: Model,
  threshold: number,
): number[] {
  const inliers: number[] = [];
  for (let first = 0; first < count; first += MAX_RUN) {
    const length = Math.min(MAX_RUN, count - first);
    squaredErrors(model, run, first, 1, length);
    for (let k = 0; k < length; k++) if (run[k] <= threshold * threshold) inliers.push(first + k);
  }
  return inliers;
}

function drawDistinct(sample: number[], pool: number, random: Random): void {
  for (let filled = 0; filled < sample.length;) {
    const drawn = (sample[filled] = (random() * pool) | 0);
    let at = 0;
    while (sample[at] !== drawn) at++;
    if (at === filled) filled++;
  }
}

/** Samples after which one free of outliers has almost surely been drawn. */
function samplesNeeded(inlierShare: number, sampleSize: number): number {
  const uniformSamples = Math.log(1 - CONFIDENCE) / Math.log1p(-(inlierShare ** sampleSize));
  return Math.ceil(uniformSamples / (1 - 1 / GUIDED_PERIOD));
}

/** Locally optimised RANSAC with MAGSAC++ scoring, early rejection and an adaptive stop. */
export function ransac<Model>(estimator: Estimator<Model>, options: RansacOptions): Consensus<Model> {
  const { count, sampleSize, solve, accept, isPlausible, optimise } = estimator;
  const {
    threshold,
    maxIterations = DEFAULT_MAX_ITERATIONS,
    minIterations = BATCH,
    seed = 0,
    minSupport = 0,
  } = options;
  const result: Consensus<Model> = { best: null, iterations: 0, models: 0, rejectedModels: 0 };
  if (count < sampleSize) return result;
  const random = createRandom(seed);
  const stride = goldenStride(count);
  const sample: number[] = [];
  while (sample.length < sampleSize) sample.push(0);
  // Samples compete with samples: hardly any would beat an optimised model, even from a better basin.
  let bestSample = null as Scored<Model> | null;
  let lastOptimised: Scored<Model> | null = null;
  let limit = maxIterations;

  while (result.iterations < limit) {
    if (result.iterations % RESTART_PERIOD === 0) bestSample = null;
    const guided = ++result.iterations % GUIDED_PERIOD === 0;
    const depth = guided ? random() : 0;
    drawDistinct(
      sample,
      guided ? Math.min(3 * sampleSize + Math.floor((count / 2) * depth * depth), count) : count,
      random,
    );
    for (const model of solve(sample)) {
      result.models++;
      if (accept && !accept(model)) result.rejectedModels++;
      else if (!isPlausible || isPlausible(model, sample))
        bestSample =
          scoreAgainst(estimator, model, threshold, bestSample?.support ?? minSupport, stride) ?? bestSample;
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
