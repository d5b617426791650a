import { focalAccuracy } from '../../../src/analysis/metrics.ts';
import { isMethod, METHODS } from '../../../src/calibration/methods.ts';
import type { ConvergenceCurve } from '../../../src/experiments/convergence.ts';
import type { AccuracyTable } from '../../../src/experiments/evaluation.ts';
import type { RealFocalPoint } from '../../../src/experiments/real-focal.ts';
import type { SpeedRow } from '../../../src/experiments/speed.ts';
import {
  indexOfLeast,
  METRICS,
  ties,
  type ErrorMetric,
  type Summary,
} from '../../../src/experiments/summary.ts';
import { VARIABLES } from '../../../src/experiments/axis.ts';
import { cellValues, type Sweep } from '../../../src/experiments/sweep.ts';
import {
  counted,
  fixed,
  listed,
  percent,
  scientific,
  significant,
  withUnit,
} from '../../../src/format-number.ts';
import { mean } from '../../../src/math/statistics.ts';
import { inSentence, tickText } from './wording.ts';

// One line for each kind of experiment, computed from its result; null while there is none.

/** Who leads where the methods do worst on average, and where they do best. */
export function sweepTakeaway(sweep: Sweep, summaries: Summary[][], metric: ErrorMetric): string | null {
  const errors = summaries.map((row) => row.map(({ box }) => box?.median ?? NaN));
  if (sweep.methods.length === 0 || errors.flat().some(Number.isNaN)) return null;
  const text = (error: number): string =>
    withUnit(significant(error, error < 99.5 ? 2 : 3), METRICS[metric].unit);
  const label = (position: number): string => METHODS[sweep.methods[position]].label;
  function standing(cell: number): string {
    const row = errors[cell];
    const [least, most] = [Math.min(...row), Math.max(...row)];
    const leaders = [...row.keys()].filter((position) => ties(row[position], least)).map(label);
    const result =
      row.length === 1
        ? `${leaders[0]} has ${text(least)}`
        : leaders.length === row.length
          ? `the methods tie at ${text(least)}`
          : `${listed(leaders)} ${leaders.length > 1 ? 'lead' : 'leads'} with ${text(least)}, against ${label(row.indexOf(most))}’s ${text(most)}`;
    const place = cellValues(sweep, cell).map(
      ({ variable, value }) =>
        `${inSentence(VARIABLES[variable].label)} = ${withUnit(tickText(variable, value), VARIABLES[variable].unit)}`,
    );
    return `at ${listed(place)}, ${result}`;
  }
  const means = errors.map(mean);
  const cells = new Set([indexOfLeast(means.map((error) => -error)), indexOfLeast(means)]);
  return `Median ${inSentence(METRICS[metric].label)}: ${[...cells].map(standing).join('; ')}.`;
}

export function convergenceTakeaway(curves: readonly ConvergenceCurve[]): string | null {
  const strictest = Math.min(...curves.map(({ tolerance }) => tolerance));
  const clauses = curves
    .filter(({ tolerance, count }) => tolerance === strictest && count > 0)
    .map(({ method, shares, falseRoots }) => {
      const half = shares.findIndex((share) => share >= 0.5);
      const pace = half < 0 ? '' : `, half of all within ${counted(half, 'iteration')}`;
      const wrong = falseRoots > 0 ? ` and ${percent(falseRoots)} on a false root` : '';
      return `${METHODS[method].label} converges in ${percent(shares.at(-1))} of runs${pace}${wrong}`;
    });
  return clauses.length > 0 ? `At ε = ${scientific(strictest)}, ${clauses.join('; ')}.` : null;
}

export function realFocalTakeaway(points: readonly RealFocalPoint[]): string | null {
  const [off, on] = points.slice(-2);
  if (!on?.models || !off.milliseconds) return null;
  const time = on.milliseconds / off.milliseconds - 1;
  return `In ${counted(on.iterations, 'iteration')} the check rejects ${percent(on.rejected / on.models)} of the models and takes ${percent(Math.abs(time))} ${time < 0 ? 'less' : 'more'} time, for a pose mAA of ${fixed(on.accuracy)} against ${fixed(off.accuracy)} without it.`;
}

export function speedTakeaway(rows: readonly SpeedRow[]): string | null {
  const ranked = rows.filter(({ check }) => !check).toSorted((a, b) => a.milliseconds - b.milliseconds);
  const text = ({ method, milliseconds }: SpeedRow, role: string): string =>
    `${METHODS[method].label} ${role} ${significant(milliseconds, 2)} ms`;
  if (ranked.length < 2) return ranked.length > 0 ? `${text(ranked[0], 'takes')} a solve.` : null;
  return `${text(ranked[0], 'is the fastest, at')} a solve, and ${text(ranked[ranked.length - 1], 'the slowest, at')}.`;
}

export function pairsTakeaway([table]: readonly AccuracyTable[]): string | null {
  const scores = (table?.rows ?? []).flatMap(({ contender, check, focalErrors }) =>
    isMethod(contender) && !check
      ? { label: METHODS[contender].label, score: fixed(focalAccuracy(focalErrors, 0.1)) }
      : [],
  );
  if (scores.length === 0) return null;
  const best = fixed(Math.max(...scores.map(({ score }) => Number(score))));
  const leaders = scores.filter(({ score }) => score === best).map(({ label }) => label);
  return `${listed(leaders)} ${leaders.length > 1 ? 'have' : 'has'} the most accurate focal lengths for ${table.sharedCamera ? 'a shared camera' : 'two cameras'}: an mAA of ${best} up to 10% error, without the check.`;
}
