import { described, type Table } from '../formats/export/csv.ts';
import { VARIABLES } from './axis.ts';
import { contenderName } from './contender.ts';
import { convergenceCurves } from './convergence.ts';
import { describeExperiment } from './describe.ts';
import type { Experiment } from './paper.ts';
import type { PairInput } from './evaluate-pair.ts';
import { ACCURACY_COLUMNS, accuracyTables, describeProtocol, type EvaluationResults } from './evaluation.ts';
import { realFocalScene, realFocalTask, summariseRealFocal, type RealFocalResults } from './real-focal.ts';
import { sceneIds } from './scenes.ts';
import { summariseSpeed, type SpeedResults } from './speed.ts';
import { METRICS, summariseSweep, type Metric } from './summary.ts';
import { cellCount, cellValues, contendersOf, sampleSettings, samplesOf } from './sweep.ts';
import type { Sweep as Cells, SweepResults } from './sweep.ts';

type Sweep = Experiment & Cells;

const round = (value: number | null | undefined, digits = 6): number | null =>
  value === null || value === undefined ? null : Number(value.toPrecision(digits));

const onOrOff = (check: boolean): string => (check ? 'on' : 'off');

const FOCAL_ERROR = '|f − truth| / max(f, truth)';

const about = (experiment: Experiment, results: readonly unknown[], measure: string, unit: string) => ({
  measure,
  unit,
  settings: describeExperiment(experiment, results.filter(Boolean).length / results.length),
});

function aboutPairs(inputs: readonly PairInput[], results: EvaluationResults, unit: string) {
  const unfinished = results.every(Boolean) ? '' : 'Unfinished: not every pair had been run. ';
  return {
    measure: `focal error ${FOCAL_ERROR}; pose error`,
    unit,
    settings: unfinished + describeProtocol(inputs[0]),
  };
}

/** Quartiles over the samples that have a value, for a sweep along one axis. */
export function quartileTable(name: string, sweep: Sweep, results: SweepResults, metric: Metric): Table {
  const names = contendersOf(sweep).map(contenderName);
  const rows = summariseSweep(sweep, results, metric).flatMap((summaries, cell) =>
    summaries
      .slice(0, -1)
      .map(({ box, count, failures }, position) => [
        name,
        sweep.x.values[cell],
        names[position],
        ...[box?.q1, box?.median, box?.q3].map((value) => round(value, 5)),
        round(failures / count, 3),
        round(summaries.at(-1)?.box?.median, 5),
      ]),
  );
  const [{ label, unit }, swept] = [METRICS[metric], VARIABLES[sweep.x.variable]];
  return described(
    [['experiment', 'value', 'method', 'q1', 'median', 'q3', 'no_answer', 'prior_alone'], ...rows],
    about(sweep, results, `${label} against ${swept.label}${swept.unit && ` (${swept.unit})`}`, unit),
  );
}

/** A row for each method on each scene, with the seed and rig that make that scene. */
export function sampleTable(name: string, sweep: Sweep, results: SweepResults): Table {
  const swept = cellValues(sweep, 0).map(({ variable }) => `swept_${variable}`);
  const scene = ['sample', 'seed', 'theta', 'y'];
  const answer = ['method', 'status', 'f1', 'f2', 'focal_error', 'pose_error', 'iterations', 'id'];
  const [names, idOf] = [contendersOf(sweep).map(contenderName), sceneIds(name, sweep)];
  const table: Table = [[...swept, ...scene, ...answer]];
  for (let cell = 0; cell < cellCount(sweep); cell++) {
    const values = cellValues(sweep, cell).map(({ value }) => value);
    for (const { index, outcomes } of samplesOf(sweep, results, cell)) {
      const { seed, theta, y } = sampleSettings(sweep, cell, index);
      outcomes.slice(0, -1).forEach(({ status, f1, f2, focalError, poseError, iterations }, position) => {
        const numbers = [f1, f2, focalError, poseError].map((value) => round(value, 8));
        table.push([
          ...values,
          index + 1,
          seed,
          theta,
          y,
          names[position],
          status,
          ...numbers,
          iterations,
          idOf(sweep.kind === 'boxes' ? cell : 0, index),
        ]);
      });
    }
  }
  const measure = `focal lengths; the worse camera’s focal error ${FOCAL_ERROR}; pose error`;
  return described(
    table,
    about(sweep, results, measure, 'f in px; focal error from 0 to 1; pose error in °'),
    true,
  );
}

export function convergenceTable(name: string, sweep: Sweep, results: SweepResults): Table {
  const rows = convergenceCurves(sweep, results).flatMap(({ method, tolerance, shares }) =>
    shares.slice(1).map((share, step) => [name, tolerance, method, step + 1, round(share)]),
  );
  return described(
    [['experiment', 'tolerance', 'method', 'iteration', 'converged'], ...rows],
    about(sweep, results, 'runs converged', 'share from 0 to 1'),
    true,
  );
}

export function realFocalTable(sampling: Experiment, results: RealFocalResults): Table {
  const rows = summariseRealFocal(results).map((point) => [
    point.iterations,
    onOrOff(point.check),
    ...[point.milliseconds, point.accuracy, point.medianPoseError, point.models, point.rejected].map(
      (value) => round(value, 4),
    ),
  ]);
  return described(
    [['iterations', 'check', 'mean_ms', 'maa_p_10', 'median_pose_error', 'models', 'rejected'], ...rows],
    about(sampling, results, 'time of RANSAC; pose mAA up to 10°; pose error', 'ms; %; °'),
  );
}

export function realFocalSampleTable(sampling: Experiment, results: RealFocalResults): Table {
  const rows = results.flatMap((pair, index) => {
    const { sample, iterations } = realFocalTask(index);
    const { seed, theta, y } = realFocalScene(sampling, sample, iterations);
    return (pair ?? []).map(({ milliseconds, poseError, models, rejected }, check) => [
      iterations,
      sample + 1,
      seed,
      theta,
      y,
      onOrOff(check === 1),
      round(milliseconds, 4),
      round(poseError),
      models,
      rejected,
    ]);
  });
  const scene = ['iterations', 'sample', 'seed', 'theta', 'y', 'check'];
  return described(
    [[...scene, 'ms', 'pose_error', 'models', 'rejected'], ...rows],
    about(sampling, results, 'time of RANSAC; pose error', 'ms; °'),
    true,
  );
}

export function speedTable(sampling: Experiment, results: SpeedResults): Table {
  const rows = summariseSpeed(sampling, results).map(({ method, check, milliseconds, iterations }) => [
    method,
    onOrOff(check),
    round(milliseconds, 3),
    round(iterations, 3),
  ]);
  return described(
    [['method', 'check', 'mean_ms', 'mean_iterations'], ...rows],
    about(sampling, results, 'time of one solve, without estimating F', 'ms'),
  );
}

const unknowns = (sharedCamera: boolean): string => (sharedCamera ? 'shared' : 'two');

export function accuracyTable(inputs: readonly PairInput[], results: EvaluationResults): Table {
  const rows = accuracyTables(inputs, results).flatMap(({ sharedCamera, pairs, rows }) =>
    rows.map((row) => [
      unknowns(sharedCamera),
      pairs,
      row.contender,
      onOrOff(row.check),
      ...ACCURACY_COLUMNS.map((column) => round(column.of(row), 4)),
    ]),
  );
  return described(
    [['unknowns', 'pairs', 'method', 'check', ...ACCURACY_COLUMNS.map(({ key }) => key)], ...rows],
    aboutPairs(inputs, results, 'focal error from 0 to 1; pose error in °; mAA and no answer in %'),
  );
}

export function pairTable(inputs: readonly PairInput[], results: EvaluationResults): Table {
  const rows = inputs.flatMap(({ pair, sharedCamera, realFocalCheck }, index) =>
    (results[index] ?? []).map(({ contender, answered, focalErrors, poseError }) => [
      pair.name,
      unknowns(sharedCamera),
      contender,
      onOrOff(realFocalCheck),
      answered,
      ...[focalErrors?.[0], focalErrors?.[1], poseError].map((value) => round(value)),
    ]),
  );
  return described(
    [['pair', 'unknowns', 'method', 'check', 'answered', 'f1_error', 'f2_error', 'pose_error'], ...rows],
    aboutPairs(inputs, results, 'focal error from 0 to 1; pose error in °'),
    true,
  );
}
