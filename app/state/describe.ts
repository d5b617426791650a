import {
  DEFAULT_SETTINGS,
  NUMBER_SETTINGS,
  SWITCH_SETTINGS,
  type NumberSetting,
  type Settings,
} from '../../src/synthetic/settings.ts';
import { significant, withUnit } from '../../src/format-number.ts';
import type { Result } from './lab.ts';

type Name = keyof Settings;

const SPECS = { ...NUMBER_SETTINGS, ...SWITCH_SETTINGS };
const NAMES = Object.keys(SPECS) as Name[];
const OF_SCENE: Name[] = ['theta', 'y', 'f1', 'f2', 'noise', 'principalPointError', 'pointCount', 'seed'];
const OF_SOLVER: Name[] = ['priorF1', 'priorF2', 'focalWeight', 'principalPointWeight', 'threshold'];

function valueText(settings: Settings, name: Name): string {
  const value = settings[name];
  if (typeof value === 'boolean') return value ? 'on' : 'off';
  if (name === 'seed') return String(value);
  return withUnit(significant(value, 5), NUMBER_SETTINGS[name as NumberSetting].unit);
}

/** The main settings, and every other that is not at its default: a figure's caption. */
export function describeSettings(settings: Settings, synthetic = true): string {
  const main = synthetic ? [...OF_SCENE, ...OF_SOLVER] : OF_SOLVER;
  return NAMES.filter((name) => main.includes(name) || settings[name] !== DEFAULT_SETTINGS[name])
    .filter((name) => !(settings.sharedCamera && (name === 'f2' || name === 'priorF2')))
    .map((name) => `${SPECS[name].label} ${valueText(settings, name)}`)
    .join(', ');
}

export function describeChanges(before: Settings, after: Settings): string[] {
  return NAMES.filter((name) => before[name] !== after[name]).map(
    (name) => `${SPECS[name].label} ${valueText(before, name)} → ${valueText(after, name)}`,
  );
}

export function describeResult({ data, settings, synthetic }: Result): string {
  return `${data ? `${data.label}. ` : ''}${describeSettings(settings, synthetic)}.`;
}
