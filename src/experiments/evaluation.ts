import { median } from '../math/statistics.ts';
import { METHODS, METHOD_NAMES, methodApplies, type Method } from '../calibration/methods.ts';
import { InputError } from '../errors.ts';
import type { PairFile } from '../formats/types.ts';
import { DEFAULT_SETTINGS } from '../synthetic/settings.ts';
import type { PairContender, PairInput, PairScore } from './evaluate-pair.ts';
import type { Job } from './job.ts';
import { focalAccuracy, poseAccuracy } from '../analysis/metrics.ts';

export const MAX_PAIRS = 20_000;

export type EvaluationOptions = { methods?: readonly Method[]; threshold?: number; seed?: number };

/** Indexed as the evaluation's inputs are; a hole has not been run yet. */
export type EvaluationResults = readonly (PairScore[] | undefined)[];

/** Hidden files are passed over: macOS leaves a binary `._name.json` beside each file that it copies. */
export const isPairFileName = (path: string): boolean => /(?:^|[\\/])[^.\\/][^\\/]*\.json$/i.test(path);

export function checkPairCount(folder: string, count: number): void {
  if (count === 0) throw new InputError(folder, 'holds no pair files (.json)');
  if (count > MAX_PAIRS) throw new InputError(folder, `holds ${count} pair files; the limit is ${MAX_PAIRS}`);
}

export function withTruth(fileName: string, pair: PairFile): PairFile {
  if (!pair.truth) throw new InputError(fileName, 'has no truth to measure errors against');
  return pair;
}

/** Every pair with two unknown focal lengths, and again with one if its camera is shared; each with and without the check. */
export function evaluationInputs(pairs: readonly PairFile[], options: EvaluationOptions = {}): PairInput[] {
  const { threshold = DEFAULT_SETTINGS.threshold, seed = DEFAULT_SETTINGS.seed } = options;
  return pairs.flatMap((pair) =>
    (pair.sharedCamera ? [false, true] : [false]).flatMap((sharedCamera) => {
      const methods = (options.methods ?? METHOD_NAMES).filter((name) => methodApplies(name, sharedCamera));
      const input = { pair, sharedCamera, methods, threshold, seed };
      return [false, true].map((realFocalCheck) => ({ ...input, realFocalCheck }));
    }),
  );
}

export const describeProtocol = ({ threshold, seed }: Pick<PairInput, 'threshold' | 'seed'>): string =>
  `Priors are 1.2 × the longer side and the image centre, with the paper’s weights; F is from MAGSAC++ at ${threshold} px, with seed ${seed}. No answer counts as a focal error of 1, with the pose at the priors.`;

export const evaluationJob = (inputs: readonly PairInput[]): Job<'pair'> => ({
  kind: 'pair',
  count: inputs.length,
  inputAt: (index) => inputs[index],
});

export type AccuracyRow = {
  contender: PairContender;
  check: boolean;
  /** Ascending; two for each pair. Empty for the true intrinsics. */
  focalErrors: number[];
  /** Ascending, in degrees; one for each pair that has a true pose. */
  poseErrors: number[];
  /** The share of pairs without an answer. */
  failures: number;
};

export type AccuracyTable = { sharedCamera: boolean; pairs: number; rows: AccuracyRow[] };

const CONTENDERS: PairContender[] = [...METHOD_NAMES, 'prior', 'truth'];

export function contenderLabel(contender: PairContender): string {
  if (contender === 'prior') return 'Prior alone';
  return contender === 'truth' ? 'True intrinsics' : METHODS[contender].label;
}

export const tableTitle = ({ sharedCamera, pairs }: AccuracyTable): string =>
  `${sharedCamera ? 'One shared focal length' : 'Two unknown focal lengths'}, ${pairs} pair${pairs === 1 ? '' : 's'}`;

/** One table for two unknown focal lengths, and one for a shared one if any pair has it. */
export function accuracyTables(inputs: readonly PairInput[], results: EvaluationResults): AccuracyTable[] {
  const ascending = (errors: number[]): number[] => Array.from(Float64Array.from(errors).sort());
  return [false, true].flatMap((sharedCamera) => {
    const runs = [false, true].map((check) =>
      results.flatMap((scores, index) =>
        scores && inputs[index].sharedCamera === sharedCamera && inputs[index].realFocalCheck === check
          ? [scores]
          : [],
      ),
    );
    const rows = CONTENDERS.flatMap((contender) =>
      [false, true].flatMap((check) => {
        const scores = runs[Number(check)].flatMap((run) => run.filter((one) => one.contender === contender));
        if (scores.length === 0) return [];
        const focalErrors = contender === 'truth' ? [] : scores.flatMap((score) => score.focalErrors ?? []);
        return {
          contender,
          check,
          focalErrors: ascending(focalErrors),
          poseErrors: ascending(scores.flatMap((score) => score.poseError ?? [])),
          failures: scores.filter((score) => !score.answered).length / scores.length,
        };
      }),
    );
    return rows.length === 0 ? [] : [{ sharedCamera, pairs: runs[0].length, rows }];
  });
}

type Column = {
  key: string;
  label: string;
  decimals: number;
  /** Which way wins, if the column is a contest. */
  best?: 'least' | 'most';
  /** Null when there is nothing to measure. */
  of: (row: AccuracyRow) => number | null;
};

const column = (
  [key, label]: [string, string],
  decimals: number,
  best: Column['best'],
  field: 'focalErrors' | 'poseErrors',
  measure: (errors: number[]) => number,
): Column => ({ key, label, decimals, best, of: (row) => (row[field].length ? measure(row[field]) : null) });

/** The paper's columns, and the share of failures, which they count as errors of one. */
export const ACCURACY_COLUMNS: Column[] = [
  column(['median_pose_error', 'Median pose error (°)'], 2, 'least', 'poseErrors', median),
  column(['maa_p_10', 'mAA_p 10°'], 1, 'most', 'poseErrors', (errors) => poseAccuracy(errors, 10)),
  column(['maa_p_20', 'mAA_p 20°'], 1, 'most', 'poseErrors', (errors) => poseAccuracy(errors, 20)),
  column(['median_f_error', 'Median f error'], 3, 'least', 'focalErrors', median),
  column(['maa_f_0.1', 'mAA_f 0.1'], 1, 'most', 'focalErrors', (errors) => focalAccuracy(errors, 0.1)),
  column(['maa_f_0.2', 'mAA_f 0.2'], 1, 'most', 'focalErrors', (errors) => focalAccuracy(errors, 0.2)),
  { key: 'no_answer_percent', label: 'No answer (%)', decimals: 1, of: (row) => 100 * row.failures },
];
