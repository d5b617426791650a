import { useStore } from 'zustand';
import type { Experiment } from '../../../src/experiments/paper.ts';
import { METRICS } from '../../../src/experiments/summary.ts';
import { MAX_SAMPLES, MAX_SCENES } from '../../../src/experiments/sweep.ts';
import { NUMBER_SETTINGS, SWITCH_SETTINGS, type Settings } from '../../../src/synthetic/settings.ts';
import { exploreLab } from '../../state/lab.ts';
import { Button } from '../../ui/Button.tsx';
import { counted } from '../../../src/format-number.ts';
import { MethodPicker } from '../../controls/MethodPicker.tsx';
import { NumberField, type FieldSpec } from '../../ui/NumberField.tsx';
import { Switch } from '../../ui/Switch.tsx';
import { Assumptions } from './Assumptions.tsx';
import {
  differences,
  isOwn,
  methodsOf,
  metricOf,
  sceneOf,
  spansOf,
  type Choice,
  type Span,
} from './choice.ts';
import { optionsOf, Select } from '../../ui/Select.tsx';
import { SpanFields } from './SpanFields.tsx';

const SAMPLES: FieldSpec = {
  label: 'Samples',
  unit: '',
  hint: `Up to ${MAX_SAMPLES.toLocaleString('en')} of each setting, and ${counted(MAX_SCENES, 'scene')} in all.`,
  range: [1, MAX_SAMPLES],
  integer: true,
};

const SEED: FieldSpec = {
  ...NUMBER_SETTINGS.seed,
  step: undefined,
  hint: 'All methods see the same samples.',
};

type Props = { choice: Choice; experiment: Experiment; onChange: (change: Partial<Choice>) => void };

export function Controls({ choice, experiment, onChange }: Props) {
  const explore = useStore(exploreLab, (lab) => lab.settings);
  const { name, sharedCamera } = choice;
  const { x, y } = spansOf(choice);
  const own = isOwn(name);
  const assume = (settings: Partial<Settings>) => onChange({ settings: { ...choice.settings, ...settings } });
  // How good f is said to be reaches the paper's method only through derived weights.
  const sweep = (axis: 'x' | 'y', span: Span | null) =>
    onChange({
      [axis]: span,
      ...(span?.variable === 'logFocalSigma' && {
        settings: { ...choice.settings, weightsFollowTrust: true },
      }),
    });
  const unchanged =
    Object.keys(own ? differences({ ...explore, house: false }, experiment.base) : choice.settings).length ===
    0;
  return (
    <aside className="experiment-controls stack" aria-label="Settings of the experiment">
      {own && (
        <>
          <h3 className="eyebrow">Sweep</h3>
          <SpanFields
            label="Across"
            span={x}
            base={experiment.base}
            onChange={(span) => sweep('x', span ?? x)}
          />
          <SpanFields
            label="Up"
            none="Nothing: box plots"
            span={y}
            base={experiment.base}
            onChange={(span) => sweep('y', span)}
          />
          <Switch
            label="A random rig for each sample"
            checked={experiment.randomRig}
            onChange={(randomRig) => onChange({ randomRig })}
          />
        </>
      )}
      <h3 className="eyebrow">Compare</h3>
      {experiment.kind !== 'real-focal' && (
        <MethodPicker
          methods={methodsOf(choice)}
          sharedCamera={sharedCamera}
          onChange={(methods) => onChange({ methods })}
        />
      )}
      <Switch
        label={SWITCH_SETTINGS.sharedCamera.label}
        checked={sharedCamera}
        onChange={(shared) => onChange({ sharedCamera: shared })}
      />
      {experiment.kind === 'boxes' && (
        <Select
          label="Show"
          value={metricOf(choice)}
          options={optionsOf(METRICS)}
          onChange={(metric) => onChange({ metric })}
        />
      )}
      {experiment.kind === 'boxes' && !experiment.y && (
        <Switch
          label="Fit the axis to the whiskers"
          checked={choice.fitted ?? false}
          onChange={(fitted) => onChange({ fitted })}
        />
      )}
      <NumberField spec={SAMPLES} value={experiment.samples} onChange={(samples) => onChange({ samples })} />
      <NumberField spec={SEED} value={experiment.base.seed} onChange={(seed) => assume({ seed })} />
      <h3 className="eyebrow">Assumptions</h3>
      <Assumptions experiment={experiment} onChange={assume} />
      <Button
        icon="reset"
        disabled={unchanged}
        onClick={() => onChange(own ? sceneOf(explore) : { settings: {} })}
      >
        {own ? 'Take Explore’s settings' : 'Back to the paper’s settings'}
      </Button>
    </aside>
  );
}
