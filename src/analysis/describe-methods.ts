import { METHODS, type Method } from '../calibration/methods.ts';
import { counted, percent, SUBSCRIPTS } from '../format-number.ts';
import { NEARLY_CRITICAL } from '../geometry/criticality.ts';
import type { Camera, Pair } from '../types.ts';
import type { ShownEstimate } from './at-iteration.ts';
import { focalError } from './metrics.ts';
import type { Analysis } from './types.ts';

/** A relative distance from the prior within which an estimate is said to lean on it. */
const NEAR_PRIOR = 0.3;
/** A focal error that needs a reason. */
const LARGE_ERROR = 0.1;

/** As people say it: 1373 for 600 is "129% too long". */
export function describeError(f: number, truth: number): string {
  const excess = f / truth - 1;
  const size = Math.abs(excess);
  return size < 5e-4
    ? 'right'
    : `${percent(size, size < 0.095 ? 1 : 0)} too ${excess > 0 ? 'long' : 'short'}`;
}

/** The camera whose focal length is further from the truth, and how far. */
export function worseFocal(cameras: Pair<Camera>, truth: Pair<Camera>, sharedCamera: boolean) {
  const [first, second] = cameras.map(({ f }, k) => Math.abs(f / truth[k].f - 1));
  // Errors that would print alike are not told apart, so that the name does not flicker during a drag.
  const camera = second > first + 5e-4 ? 1 : 0;
  return {
    camera,
    name: sharedCamera ? 'f' : `f${SUBSCRIPTS[camera]}`,
    error: describeError(cameras[camera].f, truth[camera].f),
  };
}

function failure({ status, focalSquared, trace, iterations }: ShownEstimate): string {
  if (status === 'imaginary') return 'has no answer: its f is imaginary (f²\u00a0<\u00a00)';
  if (status === 'not-essential') return 'stops on a false root, which does not fit the photos';
  if (status === 'no-real-root') return `finds no way on at iteration ${trace?.length ?? iterations + 1}`;
  return focalSquared?.includes(null) ? 'divides 0 by 0' : 'has no answer';
}

function outcome(estimate: ShownEstimate, { truth, settings }: Analysis): string {
  const { method, cameras, status, iterations, underway } = estimate;
  const { label } = METHODS[method];
  // The sentence before this one has said that camera 2 is known.
  const ignores = method === 'bougnoux' && settings.knownCamera && !settings.sharedCamera;
  if (!cameras || !truth)
    return `${label} ${ignores ? 'cannot use that, and has no answer' : failure(estimate)}`;
  const { name, error } = worseFocal(cameras, truth.cameras, settings.sharedCamera);
  if (ignores) return `${label} cannot use that, and its ${name} is ${error}`;
  if (underway && iterations === 0)
    return `${label} starts from a guess, the prior, whose ${name} is ${error}`;
  if (underway) return `At iteration ${iterations}, ${label}’s ${name} is ${error}`;
  const unsettled = status === 'not-converged' ? `, unsettled after ${counted(iterations, 'iteration')}` : '';
  return `${label}’s ${name} is ${error}${unsettled}`;
}

/** Why the method that uses priors did better or worse than the formula that does not. */
function reason(
  ours: ShownEstimate | undefined,
  bougnoux: ShownEstimate | undefined,
  data: Analysis,
): string {
  if (!ours?.cameras || ours.underway) return '';
  const { truth, priors, criticality } = data;
  const nearPrior = ours.cameras.every(({ f }, index) => focalError(f, priors[index].f) < NEAR_PRIOR);
  if (criticality && criticality.measure < NEARLY_CRITICAL && nearPrior) return ', leaning on its prior';
  if (!truth || !ours.focalErrors) return '';
  // One prior can pull both focal lengths along the valley.
  const towardsPrior = ours.cameras.some(
    ({ f }, k) => (f - truth.cameras[k].f) * (priors[k].f - truth.cameras[k].f) > 0,
  );
  const error = Math.max(...ours.focalErrors);
  if (!bougnoux?.cameras || !bougnoux.focalErrors)
    return towardsPrior && error > LARGE_ERROR ? ', leaning on its prior' : '';
  return towardsPrior && error > Math.max(...bougnoux.focalErrors) + 0.02 ? ', held back by its prior' : '';
}

/** The paper's comparison if its methods are on show, or else the first two that are. */
export function describeMethods(data: Analysis, estimates: readonly ShownEstimate[]): string {
  const find = (name: Method) => estimates.find(({ method }) => method === name);
  const [bougnoux, iterative] = [find('bougnoux'), find('iterative')];
  const guarded = iterative?.status === 'ok' ? undefined : find('guarded');
  const told = [bougnoux, iterative, guarded].filter((estimate) => estimate !== undefined);
  const sentences = (told.length > 0 ? told : estimates.slice(0, 2)).map((estimate) =>
    outcome(estimate, data),
  );
  if (sentences.length === 0) return 'Choose a method to see its answer.';
  return `${sentences.join('. ')}${reason(guarded ?? iterative, bougnoux, data)}.`;
}
