import {
  DEFAULT_SETTINGS,
  FREE_POSE_SETTINGS,
  isSwitchSetting,
  isWeight,
  NUMBER_SETTINGS,
  settingApplies,
  SWITCH_SETTINGS,
  THIRD_CAMERA_SETTINGS,
  type NumberSetting,
  type NumberSpec,
  type Settings,
  type SwitchSpec,
} from '../synthetic/settings.ts';

const offOrOn = ({ key, label, hint }: SwitchSpec): NumberSpec => ({
  key,
  label,
  hint,
  unit: '',
  default: 0,
  range: [0, 1],
  step: 1,
  integer: true,
});

/** What a sweep can vary: every number, the switches that keep the problem the same, and the prior's error. */
export const VARIABLES = {
  ...NUMBER_SETTINGS,
  priorError: {
    key: 'priorError',
    label: 'Prior error',
    unit: '%',
    hint: 'Sets each focal prior this far above the truth.',
    default: 0,
    range: [-90, 1000],
    slider: [-40, 80],
    step: 1,
  },
  realFocalCheck: offOrOn(SWITCH_SETTINGS.realFocalCheck),
  thresholdFollowsNoise: offOrOn(SWITCH_SETTINGS.thresholdFollowsNoise),
} as const satisfies Record<string, NumberSpec>;

export type Variable = keyof typeof VARIABLES;
export type Axis = { variable: Variable; values: readonly number[] };

export const VARIABLE_NAMES = Object.keys(VARIABLES) as Variable[];

/** An experiment has no third camera. */
export const hasTwoViews = (name: string): boolean =>
  name !== 'thirdCamera' && !THIRD_CAMERA_SETTINGS.some((third) => third === name);

/** A swept weight takes the place of a derived one. */
export const variableApplies = (variable: Variable, base: Settings): boolean =>
  hasTwoViews(variable) && settingApplies(variable, { ...base, weightsFollowTrust: false });

export const settingsSetBy = (variable: Variable): Variable[] =>
  variable === 'priorError' ? ['priorF1', 'priorF2'] : [variable];

const RIG_POSES = Object.fromEntries(FREE_POSE_SETTINGS.map((name) => [name, DEFAULT_SETTINGS[name]]));

export function withVariable(settings: Settings, variable: Variable, value: number): Settings {
  if (isSwitchSetting(variable)) return { ...settings, [variable]: value === 1 };
  if (variable === 'priorError') {
    const prior = (f: number): number => Number((f * (1 + value / 100)).toPrecision(10));
    return { ...settings, priorF1: prior(settings.f1), priorF2: prior(settings.f2) };
  }
  if (isWeight(variable)) return { ...settings, weightsFollowTrust: false, [variable]: value };
  // Freeing the cameras must not bring back poses left over from when they were last free.
  const frees = !settings.freeCameras && (FREE_POSE_SETTINGS as readonly NumberSetting[]).includes(variable);
  return { ...settings, ...(frees && { ...RIG_POSES, freeCameras: true }), [variable]: value };
}

/** Evenly spaced on the variable's own scale, rounded so that they read well, and without repeats. */
export function spacedValues(variable: Variable, from: number, to: number, count: number): number[] {
  const { step, integer }: NumberSpec = VARIABLES[variable];
  const values = Array.from({ length: count }, (_, index) => {
    if (index === 0) return from;
    if (index === count - 1) return to;
    const share = index / (count - 1);
    if (step === 'log') return Number((from * (to / from) ** share).toPrecision(3));
    const value = from + share * (to - from);
    const decimals = integer ? 0 : 2 - Math.floor(Math.log10(Math.abs(to - from) || 1));
    return Number(value.toFixed(Math.min(20, Math.max(0, decimals)))) + 0;
  });
  return [...new Set(values)];
}
