import { TRACED_METHODS } from '../../../src/calibration/methods.ts';
import { STUDY_SAMPLES } from '../../../src/experiments/weights/curve.ts';
import { MOTIONS, type DrawnMotion } from '../../../src/experiments/weights/motions.ts';
import { WEIGHT_RANGE, type Study } from '../../../src/experiments/weights/study.ts';
import { parseNumber } from '../../../src/format-number.ts';
import { NUMBER_SETTINGS, numberFault } from '../../../src/synthetic/settings.ts';
import { readEntries, type LinkParams } from '../../state/link.ts';
import { markHistory } from '../../state/navigation.ts';
import { linkParams, setLinkParams } from '../../state/page.ts';
import type { FieldSpec } from '../../ui/NumberField.tsx';
import { CAMERAS, FOCAL_UNITS, type FocalUnit } from './cameras.ts';

/** All that the view's link holds. `weight` is the cursor's, and `sample` the pair in the picture, from 1. */
export type Question = Omit<Study, 'motion'> & {
  motion: DrawnMotion | 'explore';
  unit: FocalUnit;
  weight?: number;
  sample?: number;
};

/** What a link means where it is silent, so it never changes. */
const DEFAULT_QUESTION: Question = {
  ...CAMERAS.phone.camera,
  lenses: 'two',
  motion: 'handheld',
  matches: 100,
  method: 'iterative',
  seed: 1,
  unit: 'mm',
};

const typed = (spec: FieldSpec & { key: string }, label = spec.label) => ({
  ...spec,
  label,
  step: undefined,
  hint: '',
});

/** Each with its key in the link. */
export const NUMBERS = {
  width: typed(NUMBER_SETTINGS.width, 'Width'),
  height: typed(NUMBER_SETTINGS.height, 'Height'),
  f: { ...typed(NUMBER_SETTINGS.f1, 'Focal length'), key: 'f' },
  focalWidth: { ...NUMBER_SETTINGS.logFocalSigma, range: [0.001, 1], hint: '' },
  centreWidth: {
    ...NUMBER_SETTINGS.principalPointSigma,
    range: [0.01, 2000],
    slider: [0.5, 200],
    step: 'log',
    hint: '',
  },
  noise: {
    ...NUMBER_SETTINGS.noise,
    label: 'Matches are good to about',
    slider: [0.1, 5],
    step: 'log',
    hint: 'Each is one standard deviation.',
  },
  matches: { ...typed(NUMBER_SETTINGS.pointCount, 'Matches in a pair'), range: [10, 2000] },
  seed: typed(NUMBER_SETTINGS.seed),
  weight: { ...typed(NUMBER_SETTINGS.focalWeight), range: WEIGHT_RANGE },
  sample: { key: 'sample', label: 'Pair', unit: '', hint: '', range: [1, STUDY_SAMPLES], integer: true },
} satisfies Partial<Record<keyof Question, FieldSpec & { key: string }>>;

const CHOICES: Record<string, readonly string[]> = {
  lenses: ['two', 'one', 'known'],
  motion: [...Object.keys(MOTIONS), 'explore'],
  method: TRACED_METHODS,
  unit: Object.keys(FOCAL_UNITS),
};

/** What one entry changes, or why it cannot be used. */
function readEntry(key: string, text: string): object | string {
  if (Object.hasOwn(CHOICES, key))
    return CHOICES[key].includes(text) ? { [key]: text } : `must be one of ${CHOICES[key].join(', ')}`;
  const [name, spec] = Object.entries(NUMBERS).find(([, number]) => number.key === key) ?? [];
  if (!name || !spec) return 'is not a setting of Weights';
  return numberFault(spec, parseNumber(text)) ?? { [name]: parseNumber(text) };
}

export function readQuestion(params: LinkParams): { question: Question; ignored: string[] } {
  const [question, ignored] = readEntries('w', params, DEFAULT_QUESTION, readEntry);
  return { question, ignored };
}

export function writeQuestion(question: Question): LinkParams {
  const changed = (Object.keys(question) as (keyof Question)[]).filter(
    (name) => question[name] !== DEFAULT_QUESTION[name],
  );
  const keyOf = (name: string): string =>
    name in NUMBERS ? NUMBERS[name as keyof typeof NUMBERS].key : name;
  return Object.fromEntries(changed.map((name) => [keyOf(name), String(question[name])]));
}

/** A new camera has its own best weight and typical pair, so the cursor and the picture return to those. */
export function ask(change: Partial<Question>): void {
  const { question } = readQuestion(linkParams('w'));
  const onlyLooks = Object.keys(change).every((name) => ['weight', 'sample', 'unit'].includes(name));
  const reset = onlyLooks ? {} : { weight: undefined, sample: undefined };
  setLinkParams('w', writeQuestion({ ...question, ...reset, ...change }));
}

/** For a change that replaces several of a person's values at once: Back returns them. */
export function askAnew(change: Partial<Question>): void {
  markHistory();
  ask(change);
}
