import { mean, quantileOfSorted } from '../../math/statistics.ts';
import type { Job } from '../job.ts';
import { indexOfLeast } from '../summary.ts';
import type { WeightErrors } from './sample.ts';
import { paperWeight, ruleWeight, studySample, studyWeights, type Study } from './study.ts';

export const STUDY_SAMPLES = 600;
/** Enough for a curve whose lowest part is in the right place. */
export const FIRST_SAMPLES = 48;

export type StudyResults = readonly (WeightErrors | undefined)[];

/** Focal errors over the samples, in which a failure counts as one. */
export type ErrorSummary = {
  typical: number;
  /** The 90th percentile. */
  worst: number;
  /** The mean of the deciles, which is steadier than any one of them and grows with the failures. */
  score: number;
  failures: number;
  /** The samples whose errors those are, and the first that failed. */
  samples: { typical: number; worst: number; failed?: number };
};

export type CurvePoint = ErrorSummary & { weight: number };

export type WeightCurve = {
  count: number;
  /** The samples that gave no F. */
  withoutF: number;
  points: CurvePoint[];
  /** Three of the points. */
  best: CurvePoint;
  rule: CurvePoint;
  paper: CurvePoint;
  prior: ErrorSummary;
  pooled: ErrorSummary;
  bougnoux: ErrorSummary;
};

const DECILES = [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9];

/** Scores within this share of the least cannot be told apart, and the paper's or else the rule's weight then stands. */
const TIE = 0.02;

export function summariseErrors(errors: readonly (number | null)[]): ErrorSummary {
  const order = [...errors.keys()].sort((a, b) => (errors[a] ?? 1) - (errors[b] ?? 1));
  const sorted = order.map((sample) => errors[sample] ?? 1);
  const sampleAt = (share: number): number => order[Math.round(share * (order.length - 1))];
  return {
    typical: quantileOfSorted(sorted, 0.5),
    worst: quantileOfSorted(sorted, 0.9),
    score: mean(DECILES.map((share) => quantileOfSorted(sorted, share))),
    failures: errors.filter((error) => error === null).length,
    samples: {
      typical: sampleAt(0.5),
      worst: sampleAt(0.9),
      failed: order.find((sample) => errors[sample] === null),
    },
  };
}

export const studyJob = (
  study: Study,
  samples = STUDY_SAMPLES,
  weights = studyWeights(study),
): Job<'weights'> => ({
  kind: 'weights',
  count: samples,
  inputAt: (sample) => ({ settings: studySample(study, sample), method: study.method, weights }),
});

/** Of the samples before the first that has not been run; null while those are too few. */
export function weightCurve(study: Study, results: StudyResults): WeightCurve | null {
  const hole = results.findIndex((errors) => !errors);
  const runs = results.slice(0, hole < 0 ? undefined : hole).filter((errors) => errors !== undefined);
  if (runs.length < FIRST_SAMPLES) return null;
  const weights = studyWeights(study);
  const points = weights.map((weight, step) => ({
    weight,
    ...summariseErrors(runs.map(({ byWeight }) => byWeight[step])),
  }));
  const [rule, paper] = [ruleWeight(study), paperWeight(study)].map(
    (weight) => points[weights.indexOf(weight)],
  );
  const least = points[indexOfLeast(points.map(({ score }) => score))];
  const [prior, pooled, bougnoux] = (['prior', 'pooled', 'bougnoux'] as const).map((name) =>
    summariseErrors(runs.map((errors) => errors[name])),
  );
  const best = [paper, rule].find(({ score }) => score <= (1 + TIE) * least.score) ?? least;
  return {
    count: runs.length,
    withoutF: runs.filter(({ hasF }) => !hasF).length,
    points,
    best,
    rule,
    paper,
    prior,
    pooled,
    bougnoux,
  };
}

/** An early sample whose errors are all near the typical ones. Later samples do not change it. */
export function typicalSample(study: Study, results: StudyResults): number {
  const first = results.slice(0, FIRST_SAMPLES);
  const curve = weightCurve(study, first);
  if (!curve) return 0;
  const apart = (error: number | null | undefined, { typical }: ErrorSummary): number =>
    Math.abs(Math.log(((error ?? 1) + 1e-9) / (typical + 1e-9)));
  const step = curve.points.indexOf(curve.rule);
  return indexOfLeast(
    first.map(
      (run) =>
        2 * apart(run?.byWeight[step], curve.rule) +
        apart(run?.prior, curve.prior) +
        apart(run?.bougnoux, curve.bougnoux),
    ),
  );
}
