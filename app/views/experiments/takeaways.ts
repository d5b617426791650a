import { focalAccuracy } from '../../../src/analysis/metrics.ts';
import { isMethod, METHODS } from '../../../src/calibration/methods.ts';
import type { ConvergenceCurve } from '../../../src/experiments/convergence.ts';
import type { AccuracyTable } from '../../../src/experiments/evaluation.ts';
import type { RealFocalPoint } from '../../../src/experiments/real-focal.ts';
import type { SpeedRow } from '../../../src/experiments/speed.ts';
import { VARIABLES } from '../../../src/experiments/axis.ts';
import { bestWeights, ties, type Standing } from '../../../src/experiments/standings.ts';
import { indexOfLeast, type Metric } from '../../../src/experiments/summary.ts';
import { cellValues, contendersOf, type Sweep } from '../../../src/experiments/sweep.ts';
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
import { seriesStyle } from '../../charts/series.ts';
import { inSentence, tickText } from './wording.ts';

// One line for each kind of experiment, computed from its result; null while there is none.

const MEASURES: Record<Metric, string> = {
  f1: 'error in f₁',
  f2: 'error in f₂',
  focalError: 'focal error',
  poseError: 'pose error',
};

function placeText(sweep: Sweep, cell: number): string {
  const values = cellValues(sweep, cell).map(({ variable, value }) => {
    const { label, unit } = VARIABLES[variable];
    return `${inSentence(label)} = ${withUnit(tickText(variable, value), unit === 'units' ? '' : unit)}`;
  });
  return listed(values);
}

/**
 * The best weight if one is swept. Otherwise the best method where the methods do worst, beside the prior alone.
 * One that only follows its prior does not count as best.
 */
export function sweepTakeaway(sweep: Sweep, standings: Standing[][], metric: Metric): string {
  const labels = contendersOf(sweep).map((contender) => seriesStyle(contender).label);
  const text = (error: number): string =>
    `${error < 0.005 ? 0 : significant(error, error < 99.5 ? 2 : 3)}${metric === 'poseError' ? '°' : '%'}`;
  const priors = standings.map((row) => row[labels.length].error);
  const [best] = bestWeights(sweep, standings).sort((a, b) => a.error - b.error);
  if (best) {
    const weight = `${inSentence(VARIABLES[best.variable].label)} of ${significant(best.weight)}`;
    return `${METHODS[best.method].label} does best${sweep.y ? ' overall' : ''} at a ${weight}: its typical ${MEASURES[metric]} is ${text(best.error)}, and the prior’s ${text(mean(priors))}.`;
  }

  const cell = indexOfLeast(standings.map((row) => -mean(row.slice(0, -1).map(({ error }) => error))));
  const row = labels.map((label, position) => ({ label, ...standings[cell][position] }));
  const verbs = (some: typeof row, one: string, many: string) =>
    some.length > 0 && `${listed(some.map(({ label }) => label))} ${some.length > 1 ? many : one}`;
  const rivals = row.filter(({ fails, follows }) => !fails && !follows);
  const least = Math.min(...rivals.map(({ error }) => error));
  const leaders = rivals.filter(({ error }) => ties(error, least));
  const [measure, prior] = [`typical ${MEASURES[metric]}`, text(priors[cell])];
  const standing =
    least >= priors[cell]
      ? `no method beats the prior’s ${measure} of ${prior}`
      : `${verbs(leaders, 'has', 'have')} ${leaders.length < rivals.length ? `the least ${measure},` : `a ${measure} of`} ${text(least)} against the prior’s ${prior}`;
  const others = [
    verbs(
      row.filter(({ fails }) => fails),
      'usually fails',
      'usually fail',
    ),
    verbs(
      row.filter(({ follows }) => follows),
      'only follows its prior',
      'only follow their prior',
    ),
  ].filter(Boolean);
  return `At ${placeText(sweep, cell)}, ${[standing, others.join(', and ')].filter(Boolean).join('; ')}.`;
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

/** It leaves the times to the plot, since they differ from one run to the next by as much as the check changes them. */
export function realFocalTakeaway(points: readonly RealFocalPoint[]): string | null {
  const [off, on] = points.slice(-2);
  if (!on?.models) return null;
  return `In ${counted(on.iterations, 'iteration')} the check skips ${percent(on.rejected / on.models)} of the models, for a pose mAA of ${fixed(on.accuracy)} against ${fixed(off.accuracy)} without it.`;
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
