import { counted, fixed, percent, significant } from '../format-number.ts';
import { criticality, NEARLY_CRITICAL, type CriticalCase } from '../geometry/criticality.ts';
import { placeCameras, relativePose } from '../synthetic/rig.ts';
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

const RIG_KINDS: Partial<Record<CriticalCase, string>> = {
  'parallel-axes': 'with nearly parallel axes',
  'perpendicular-planes': 'in nearly perpendicular planes',
  'axis-along-baseline': 'moving mostly forward',
  'no-baseline': 'at one point',
};

const ALWAYS_STATED = new Set<keyof Settings>([
  ...(['theta', 'y', 'f1', 'f2', 'noise', 'principalPointError', 'pointCount', 'seed'] as const),
  ...(['priorF1', 'priorF2', 'focalWeight', 'principalPointWeight', 'threshold'] as const),
]);

/** Where the cameras stand, and how their axes pass. */
export function describeRig(settings: Settings): string {
  const { axisGap, nearest, measure } = criticality(relativePose(placeCameras(settings)), false);
  const tilt = `${significant(settings.theta, 4)}°, ${significant(settings.y, 4)}`;
  const [first, second] = placeCameras(settings).map(({ centre }) =>
    centre.map((x) => fixed(x, 0)).join(', '),
  );
  const place = settings.freeCameras ? `Free cameras at (${first}) and (${second})` : `C(${tilt})`;
  const special = measure < NEARLY_CRITICAL && RIG_KINDS[nearest];
  const passing =
    axisGap < 0.5 ? 'whose axes meet' : `whose axes miss by ${counted(Math.round(axisGap), 'unit')}`;
  return `${place}, ${special || passing}`;
}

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
