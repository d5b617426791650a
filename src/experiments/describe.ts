import { counted, percent } from '../format-number.ts';
import { settingText } from '../synthetic/describe.ts';
import {
  DEFAULT_SETTINGS,
  FREE_POSE_SETTINGS,
  settingApplies,
  type Settings,
} from '../synthetic/settings.ts';
import { ASSUMPTIONS } from './assumptions.ts';
import { hasTwoViews } from './axis.ts';
import { variedSettings, type Experiment } from './paper.ts';

/** Whether a setting can change any scene of the experiment. */
export function isAssumed(experiment: Experiment, name: keyof Settings): boolean {
  const { base } = experiment;
  if (variedSettings(experiment).includes(name)) return false;
  if (FREE_POSE_SETTINGS.some((pose) => pose === name)) return base.freeCameras;
  return name !== 'sharedCamera' && hasTwoViews(name) && settingApplies(name, base);
}

const ALWAYS_STATED = new Set<keyof Settings>([
  ...(['theta', 'y', 'f1', 'f2', 'noise', 'principalPointError', 'pointCount', 'seed'] as const),
  ...(['priorF1', 'priorF2', 'focalWeight', 'principalPointWeight', 'threshold'] as const),
]);

/** Enough to make the figure again. `share` of its scenes have been run. */
export function describeExperiment(experiment: Experiment, share = 1): string {
  const { base, samples, randomRig } = experiment;
  const stated = ASSUMPTIONS.filter(
    (name) =>
      isAssumed(experiment, name) && (ALWAYS_STATED.has(name) || base[name] !== DEFAULT_SETTINGS[name]),
  );
  return [
    `${share < 1 ? `Unfinished: ${percent(Math.floor(100 * share) / 100)} of ` : ''}${counted(samples, 'sample')} of each setting`,
    base.sharedCamera ? 'One shared camera' : 'Two cameras',
    ...(randomRig ? ['Random rigs with θ within ±15° and y within ±200'] : []),
    ...stated.map((name) => settingText(base, name)),
  ].join(' · ');
}
