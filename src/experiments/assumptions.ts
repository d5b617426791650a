import { SETTING_SPECS } from '../synthetic/describe.ts';
import { isSwitchSetting, settingFault, type Settings } from '../synthetic/settings.ts';

/** Every setting but the shared camera, which changes the experiment itself. */
export const ASSUMPTIONS = (Object.keys(SETTING_SPECS) as (keyof Settings)[]).filter(
  (name) => name !== 'sharedCamera',
);

export const assumptionKey = (name: keyof Settings): string => SETTING_SPECS[name].key;

/** One changed setting, as a link or the command line writes it, or why it cannot be used. */
export function readAssumption(key: string, text: string): Partial<Settings> | string {
  const name = ASSUMPTIONS.find((known) => assumptionKey(known) === key);
  if (!name) return 'is not a setting';
  if (isSwitchSetting(name))
    return text === '0' || text === '1' ? { [name]: text === '1' } : 'must be 0 or 1';
  const value = text.trim() === '' ? NaN : Number(text);
  return settingFault(name, value) ?? { [name]: value };
}
