import { withNoiseThreshold } from '../../src/synthetic/priors.ts';
import { SETTING_SPECS, settingText, valueText } from '../../src/synthetic/describe.ts';
import { DEFAULT_SETTINGS, settingApplies, type Settings } from '../../src/synthetic/settings.ts';
import type { Result } from './lab.ts';

type Name = keyof Settings;

const NAMES = Object.keys(SETTING_SPECS) as Name[];
const OF_SCENE: Name[] = ['theta', 'y', 'f1', 'f2', 'noise', 'principalPointError', 'pointCount', 'seed'];
const OF_SOLVER: Name[] = ['priorF1', 'priorF2', 'focalWeight', 'principalPointWeight', 'threshold'];

/** The main settings, and every other that is not at its default: a figure's caption. */
export function describeSettings(settings: Settings, synthetic = true): string {
  const main = synthetic ? [...OF_SCENE, ...OF_SOLVER] : OF_SOLVER;
  return NAMES.filter((name) => main.includes(name) || settings[name] !== DEFAULT_SETTINGS[name])
    .filter((name) => settingApplies(name, settings))
    .map((name) => settingText(settings, name))
    .join(', ');
}

export function describeChanges(before: Settings, after: Settings): string[] {
  return NAMES.filter((name) => before[name] !== after[name]).map(
    (name) => `${SETTING_SPECS[name].label} ${valueText(before, name)} → ${valueText(after, name)}`,
  );
}

export function describeResult({ data, settings, synthetic }: Result): string {
  return `${data ? `${data.label}. ` : ''}${describeSettings(synthetic ? withNoiseThreshold(settings) : settings, synthetic)}.`;
}
