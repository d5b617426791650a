import { METHOD_NAMES, METHODS } from '../../../src/calibration/methods.ts';
import { assumableRange } from '../../../src/inspect/assumable.ts';
import { cameraSharing } from '../../../src/synthetic/priors.ts';
import { NUMBER_SETTINGS, type NumberSpec, type Settings } from '../../../src/synthetic/settings.ts';
import { describeChanges } from '../../state/describe.ts';
import { readStage } from '../../state/display.ts';
import type { Limits, Span } from '../../state/limits.ts';
import { readLink } from '../../state/link.ts';
import { playbackOf } from '../../state/playback.ts';
import { DIALS, RESTING, type Dial, type Focus, type Setup } from '../../state/setup.ts';
import type { Moment } from './readings.ts';
import type { Goal, Step, ValueGoal } from './types.ts';

export type Staging = Setup & Focus;

/** A goal that takes less than this share of its control is too narrow for a finger, and snaps. */
const NARROW = 0.1;

export const isDial = (name: string): name is Dial => name in DIALS;

export function openingOf({ link }: Step): Staging {
  const { setup, focus } = readLink(link).link;
  return { ...setup, ...focus };
}

export function spanOf(step: Step, { setting, span }: Pick<ValueGoal, 'setting' | 'span'>): Span {
  if (setting === 'assume') return span ?? assumableRange(openingOf(step).settings.f1).range;
  if (isDial(setting)) return span ?? DIALS[setting];
  const spec: NumberSpec = NUMBER_SETTINGS[setting];
  return span ?? spec.slider ?? spec.range;
}

export function snaps(step: Step, goal: ValueGoal): boolean {
  const [[low, high], [least, most]] = [goal.between, spanOf(step, goal)];
  const isLinear = isDial(goal.setting) || NUMBER_SETTINGS[goal.setting].step !== 'log';
  return isLinear && high - low < NARROW * (most - least);
}

/** Only the step's own controls change its scene, whatever is dragged, and only as far as its claims are checked. */
export function limitsOf(step: Step): Limits {
  const offered = readStage(readLink(step.link).link).controls.map((name) => [name, {}]);
  const goals = step.goals.flatMap((goal) =>
    'setting' in goal
      ? [[goal.setting, { span: spanOf(step, goal), ...(snaps(step, goal) && { snap: goal.to }) }]]
      : [],
  );
  return { only: true, of: Object.fromEntries([...offered, ...goals]) };
}

/** The settings that a goal's control changes when the goal is reached. */
function settingsOf(goal: Goal): Partial<Settings> {
  if ('setting' in goal) return isDial(goal.setting) ? {} : { [goal.setting]: goal.to };
  if (!('switchOn' in goal)) return {};
  return goal.switchOn === 'sharedCamera' ? cameraSharing(true) : { [goal.switchOn]: true };
}

/** The step's scene with its task carried out. */
export function solutionOf(step: Step): Staging {
  const staging = openingOf(step);
  for (const goal of step.goals) {
    Object.assign(staging.settings, settingsOf(goal));
    if ('setting' in goal && isDial(goal.setting)) staging[goal.setting] = goal.to;
    if ('addMethod' in goal) {
      staging.methods = METHOD_NAMES.filter(
        (name) => name === goal.addMethod || staging.methods.includes(name),
      );
    }
    if ('iteration' in goal) staging.iteration = goal.iteration === 'last' ? null : goal.iteration;
  }
  return staging;
}

/** What a link or an undo has changed besides the step's goals. Its claims are checked only where nothing has. */
export function strayChanges(step: Step, { settings, methods, example }: Setup): string[] {
  const opening = openingOf(step);
  if (example !== opening.example) return ['the source of the matches'];
  const offered = step.goals.flatMap((goal) => Object.keys(settingsOf(goal))) as (keyof Settings)[];
  const allowed = Object.fromEntries(offered.map((name) => [name, settings[name]]));
  const dropped = opening.methods.filter((method) => !methods.includes(method));
  return [
    ...describeChanges({ ...opening.settings, ...allowed }, settings),
    ...dropped.map((method) => `${METHODS[method].label} off`),
  ];
}

function valueIn(moment: Moment, name: ValueGoal['setting']): number {
  const { settings } = moment.analysis;
  if (!isDial(name)) return settings[name];
  return moment[name] ?? (name === 'assume' ? settings.f1 : RESTING[name]);
}

/** With `past`, a goal that runs to an end of its control also counts beyond it, where only a link can go. */
function holds(step: Step, goal: Goal, moment: Moment, past: boolean): boolean {
  const { settings, methods } = moment.analysis;
  if ('setting' in goal) {
    const [value, [low, high], span] = [valueIn(moment, goal.setting), goal.between, spanOf(step, goal)];
    const isOpen = (end: number): boolean => past && !snaps(step, goal) && span.includes(end);
    return [value, ...(goal.mirrored ? [-value] : [])].some(
      (one) => (one >= low || isOpen(low)) && (one <= high || isOpen(high)),
    );
  }
  if ('switchOn' in goal) return settings[goal.switchOn];
  if ('addMethod' in goal) return methods.includes(goal.addMethod);
  const playback = playbackOf(moment);
  return (
    playback !== null &&
    playback.index === (goal.iteration === 'last' ? playback.trace.length - 1 : goal.iteration)
  );
}

const allHold = (step: Step, moment: Moment, past: boolean): boolean =>
  strayChanges(step, moment.analysis).length === 0 &&
  step.goals.every((goal) => holds(step, goal, moment, past));

/** Judged on the result rather than on the controls, so that the reader has seen what the step then says. */
export const isDone = (step: Step, moment: Moment): boolean => allHold(step, moment, true);

/** Whether the moment is one of those in which the step's findings are checked. */
export const findingsHold = (step: Step, moment: Moment): boolean => allHold(step, moment, false);
