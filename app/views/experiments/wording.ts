import { assumptionKey } from '../../../src/experiments/assumptions.ts';
import { VARIABLES, type Variable } from '../../../src/experiments/axis.ts';
import { describeRig, isAssumed } from '../../../src/experiments/describe.ts';
import {
  isPaperExperiment,
  PAPER_EXPERIMENTS,
  variedSettings,
  type Experiment,
} from '../../../src/experiments/paper.ts';
import { isError, METRICS, type Metric } from '../../../src/experiments/summary.ts';
import { cellValues, type Sweep } from '../../../src/experiments/sweep.ts';
import { numberText } from '../../../src/synthetic/describe.ts';
import {
  FREE_POSE_SETTINGS,
  isSwitchSetting,
  type NumberSpec,
  type Settings,
} from '../../../src/synthetic/settings.ts';
import { fixed, significant, withUnit } from '../../../src/format-number.ts';
import type { Choice, Name } from './choice.ts';

const OTHER_TITLES = {
  'best-weight': 'Which weight is best?',
  own: 'A sweep of your own',
  pairs: 'Your real pairs',
};

export const titleOf = (name: Name): string =>
  isPaperExperiment(name) ? PAPER_EXPERIMENTS[name].title : OTHER_TITLES[name];

export const INTRODUCTIONS: Record<Name, string> = {
  theta: 'Camera 2 tilts back until, at C(0°, 0), the two optical axes meet.',
  y: 'Camera 2 comes down until, at C(0°, 0), the two optical axes meet.',
  'principal-point':
    'The true principal points stray from the image centre, where every method assumes them.',
  noise: 'The matches get noisier, while RANSAC’s threshold stays where it is.',
  prior: 'The guess for f₁ runs from half the truth to twice it.',
  weight:
    'The prior is far too long, and its weight grows. Hartley’s focal weight is 10⁻⁴ times the one shown.',
  convergence: 'How soon the cost settles when the optical axes pass well apart.',
  'convergence-degenerate': 'How soon the cost settles when the optical axes meet.',
  'real-focal':
    'RANSAC runs a fixed number of iterations on scenes with outliers. The pose comes from the true intrinsics, so it judges F alone.',
  speed: 'The paper’s table of times, measured in this browser on one worker. Estimating F is not counted.',
  'best-weight': 'The weight of the focal prior against how wrong that prior is.',
  own: 'Vary any setting, or two at once for a heat map.',
  pairs:
    'The paper’s accuracy table for a folder of pair files with ground truth. Nothing leaves this browser.',
};

export const inSentence = (label: string): string =>
  label.replace(/^[A-Z](?=[a-z])/, (initial) => initial.toLowerCase());

export const labelWithUnit = ({ label, unit }: { label: string; unit: string }): string =>
  unit ? `${label} (${unit})` : label;

export const tickText = (variable: Variable, value: number): string =>
  isSwitchSetting(variable) ? (value ? 'on' : 'off') : numberText(VARIABLES[variable] as NumberSpec, value);

export const cellText = (sweep: Sweep, cell: number): string =>
  cellValues(sweep, cell)
    .map(({ variable, value }) => {
      const { label, unit } = VARIABLES[variable];
      return `${label} ${withUnit(tickText(variable, value), unit)}`;
    })
    .join(', ');

export const metricText = (value: number | null | undefined, metric: Metric): string =>
  withUnit(isError(metric) ? significant(value) : fixed(value), METRICS[metric].unit);

/** Which rig a sweep took from Explore. */
export function describeStart(experiment: Experiment): string {
  if (experiment.randomRig) return 'Each sample draws its own tilt and height.';
  const moved = variedSettings(experiment).some((name) =>
    ['theta', 'y', ...FREE_POSE_SETTINGS].includes(name),
  );
  return `${moved ? 'It starts from the rig' : 'Its rig is the one'} that Explore had: ${inSentence(describeRig(experiment.base))}.`;
}

/** The command that prints the same numbers, for the paper's experiments. */
export function commandOf(choice: Choice, experiment: Experiment): string {
  const { seed, ...settings } = choice.settings;
  const assumptions = (Object.keys(settings) as (keyof Settings)[])
    .filter((name) => isAssumed(experiment, name))
    .map((name) => `${assumptionKey(name)}=${Number(choice.settings[name])}`);
  return [
    `focal-lab experiment ${choice.name}`,
    choice.sharedCamera && '--same-camera',
    choice.samples && `--samples ${choice.samples}`,
    seed !== undefined && `--seed ${seed}`,
    choice.methods && `--methods ${experiment.methods.join()}`,
    choice.metric && experiment.kind === 'boxes' && `--metric ${choice.metric}`,
    assumptions.length > 0 && `--set ${assumptions.join()}`,
  ]
    .filter(Boolean)
    .join(' ');
}
