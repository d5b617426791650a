import { METHODS, type Method } from '../calibration/methods.ts';
import { focalError } from './metrics.ts';
import type { Estimate } from './trial.ts';
import { NEARLY_CRITICAL } from '../geometry/criticality.ts';
import { counted, percent, scientific, significant, SUBSCRIPTS } from '../format-number.ts';
import type { AnalysisData } from './types.ts';

/** A relative distance from the prior within which an estimate is said to lean on it. */
const NEAR_PRIOR = 0.3;

function outcome(estimate: Estimate): string {
  const { status, cameras, focalErrors, focalSquared, trace, iterations } = estimate;
  if (status === 'imaginary') {
    const index = focalSquared?.findIndex((square) => square !== null && square <= 0) ?? -1;
    if (index < 0) return 'has no real answer';
    return `has no real answer (f${SUBSCRIPTS[index]}² = ${scientific(focalSquared?.[index])})`;
  }
  if (status === 'not-essential') {
    return `stops on a false root, where E is not essential (gap ${significant(trace?.at(-1)?.essentialGap, 2)})`;
  }
  if (status === 'no-real-root') return `finds no real root at iteration ${trace?.length ?? iterations + 1}`;
  if (!cameras) return focalSquared?.includes(null) ? 'divides 0 by 0' : 'has no answer';
  const result = `is ${percent(focalErrors && Math.max(...focalErrors), 1)} off`;
  return status === 'not-converged'
    ? `has not settled after ${counted(iterations, 'iteration')} and ${result}`
    : result;
}

/** Why the method that uses priors did better or worse than the formula that does not. */
function reason(ours: Estimate | undefined, bougnoux: Estimate | undefined, data: AnalysisData): string {
  if (!ours?.cameras) return '';
  const { truth, priors, criticality } = data;
  const nearPrior = ours.cameras.every(({ f }, index) => focalError(f, priors[index].f) < NEAR_PRIOR);
  if (criticality && criticality.measure < NEARLY_CRITICAL && nearPrior) return ', leaning on the priors';
  if (!truth || !ours.focalErrors || !bougnoux?.focalErrors) return '';
  const worse = ours.focalErrors[0] >= ours.focalErrors[1] ? 0 : 1;
  const trueFocal = truth.cameras[worse].f;
  const towardsPrior = (ours.cameras[worse].f - trueFocal) * (priors[worse].f - trueFocal) > 0;
  const lost = ours.focalErrors[worse] > Math.max(...bougnoux.focalErrors) + 0.02;
  return lost && towardsPrior ? ', held back by its prior' : '';
}

export function methodsSentence(data: AnalysisData): string {
  const find = (name: Method) => data.estimates.find(({ method }) => method === name);
  const [bougnoux, iterative] = [find('bougnoux'), find('iterative')];
  const guarded = iterative?.status === 'ok' ? undefined : find('guarded');
  const told = [bougnoux, iterative, guarded].filter((estimate) => estimate !== undefined);
  const clauses = (told.length > 0 ? told : data.estimates.slice(0, 2)).map(
    (estimate) => `${METHODS[estimate.method].label} ${outcome(estimate)}`,
  );
  if (clauses.length === 0) return 'Choose a method to see its answer.';
  return `${clauses.join('; ')}${reason(guarded ?? iterative, bougnoux, data)}.`;
}
