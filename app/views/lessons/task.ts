import { METHOD_NAMES, METHODS } from '../../../src/calibration/methods.ts';
import { cameraSharing } from '../../../src/synthetic/priors.ts';
import { DEFAULT_SETTINGS, type Settings } from '../../../src/synthetic/settings.ts';
import { describeChanges } from '../../state/describe.ts';
import { playbackOf } from '../../state/playback.ts';
import { DEFAULT_FOCUS, type Focus, type Setup } from '../../state/setup.ts';
import settingsV1 from './fixtures/settings-v1.json';
import { nameOf, placeOf } from './place.ts';
import type { Moment } from './readings.ts';
import type { Goal, Step } from './types.ts';

export type Staging = Setup & Focus;

/** Where a step is silent. The garden fills less of each picture than the paper's cloud, so it takes less noise. */
const GARDEN_SETTINGS: Settings = { ...DEFAULT_SETTINGS, house: true, noise: 0.5 };

/** By place, the settings with which a link of version 1 opens each step: on the paper's cloud of points. */
const RELEASED: Partial<Record<string, Partial<Settings>>> = settingsV1;

export function openingOf(step: Step, inGarden = true): Staging {
  const { scene } = step;
  const { settings, methods, example = null, tab = DEFAULT_FOCUS.tab, iteration = null } = scene;
  const released = inGarden ? undefined : RELEASED[nameOf(placeOf(step))];
  return {
    ...DEFAULT_FOCUS,
    settings: released ? { ...DEFAULT_SETTINGS, ...released } : { ...GARDEN_SETTINGS, ...settings },
    methods,
    example,
    tab,
    iteration,
  };
}

/** What a goal's control changes when the goal is reached. */
function settingsOf(goal: Goal): Partial<Settings> {
  if ('setting' in goal) return { [goal.setting]: goal.to };
  if (!('switchOn' in goal)) return {};
  return goal.switchOn === 'sharedCamera' ? cameraSharing(true) : { [goal.switchOn]: true };
}

/** The step's scene with its task carried out. */
export function solutionOf(step: Step, inGarden = true): Staging {
  const staging = openingOf(step, inGarden);
  for (const goal of step.goals) {
    Object.assign(staging.settings, settingsOf(goal));
    if ('addMethod' in goal) {
      staging.methods = METHOD_NAMES.filter(
        (name) => name === goal.addMethod || staging.methods.includes(name),
      );
    }
    if ('iteration' in goal) staging.iteration = goal.iteration === 'last' ? null : goal.iteration;
  }
  return staging;
}

/** What has been changed besides the step's own controls. Its claims are checked only where nothing has. */
export function strayChanges(step: Step, { settings, methods, example }: Setup): string[] {
  const opening = openingOf(step, settings.house);
  if (example !== opening.example) return ['the source of the matches'];
  const offered = step.goals.flatMap((goal) => Object.keys(settingsOf(goal))) as (keyof Settings)[];
  const allowed = Object.fromEntries(offered.map((name) => [name, settings[name]]));
  const dropped = opening.methods.filter((method) => !methods.includes(method));
  return [
    ...describeChanges({ ...opening.settings, ...allowed }, settings),
    ...dropped.map((method) => `${METHODS[method].label} off`),
  ];
}

function holds(goal: Goal, moment: Moment): boolean {
  const { settings, methods } = moment.analysis;
  if ('setting' in goal)
    return settings[goal.setting] >= goal.between[0] && settings[goal.setting] <= goal.between[1];
  if ('switchOn' in goal) return settings[goal.switchOn];
  if ('addMethod' in goal) return methods.includes(goal.addMethod);
  const playback = playbackOf(moment);
  return (
    playback !== null &&
    playback.index === (goal.iteration === 'last' ? playback.trace.length - 1 : goal.iteration)
  );
}

/** Judged on the result rather than on the controls, so that the reader has seen what the step then says. */
export const isDone = (step: Step, moment: Moment): boolean =>
  strayChanges(step, moment.analysis).length === 0 && step.goals.every((goal) => holds(goal, moment));
