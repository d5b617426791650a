import { significant, withUnit } from '../format-number.ts';
import { NUMBER_SETTINGS, SWITCH_SETTINGS, type NumberSpec, type Settings } from './settings.ts';

export const SETTING_SPECS = { ...NUMBER_SETTINGS, ...SWITCH_SETTINGS };

/** Without its unit. */
export function numberText({ percent }: Pick<NumberSpec, 'percent'>, value: number): string {
  const shown = percent ? 100 * value : value;
  return Number.isInteger(shown) ? String(shown).replace('-', '−') : significant(shown, 6);
}

export function valueText(settings: Settings, name: keyof Settings): string {
  const value = settings[name];
  if (typeof value === 'boolean') return value ? 'on' : 'off';
  const spec = SETTING_SPECS[name] as NumberSpec;
  return withUnit(numberText(spec, value), spec.unit);
}

export const settingText = (settings: Settings, name: keyof Settings): string =>
  `${SETTING_SPECS[name].label} ${valueText(settings, name)}`;
