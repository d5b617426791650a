import { isMethod, type Method } from '../../../src/calibration/methods.ts';
import { LabControl } from '../../controls/LabControl.tsx';
import { MethodSwitch } from '../../controls/MethodPicker.tsx';
import type { StageControl } from '../../state/display.ts';
import { useLab, useLabStore } from '../../state/lab.ts';
import { limited, useLimits } from '../../state/limits.ts';
import { seek, usePlayback } from '../../state/playback.ts';
import { DIALS, RESTING } from '../../state/setup.ts';
import { NumberField, type FieldSpec } from '../../ui/NumberField.tsx';
import { onDemand } from '../../ui/on-demand.tsx';

const AssumeSlider = onDemand(() => import('../../panels/scene/why/AssumeSlider.tsx'), null);

const DIAL_SPECS = {
  along: {
    label: 'Distance along the ray',
    unit: '%',
    hint: 'Of the true distance.',
    range: DIALS.along,
    step: 1,
  },
  page: { label: 'Turn the page', unit: '°', hint: 'About the baseline.', range: DIALS.page, step: 0.5 },
} satisfies Record<string, FieldSpec>;

function DialField({ name }: { name: keyof typeof DIAL_SPECS }) {
  const lab = useLabStore();
  const value = useLab((state) => state[name]) ?? RESTING[name];
  const limit = useLimits(({ of }) => of[name]);
  const spec = { ...DIAL_SPECS[name], range: limit?.span ?? DIALS[name] };
  return (
    <NumberField
      spec={spec}
      value={value}
      onChange={(next) => lab.setState({ [name]: limited(next, limit) })}
    />
  );
}

function MethodField({ method }: { method: Method }) {
  const [methods, load] = [useLab((lab) => lab.methods), useLab((lab) => lab.load)];
  return <MethodSwitch method={method} methods={methods} onChange={(next) => load({ methods: next })} />;
}

function IterationField() {
  const lab = useLabStore();
  const playback = usePlayback();
  const last = playback ? playback.trace.length - 1 : 0;
  const spec: FieldSpec = {
    label: 'Iteration',
    unit: `of ${last}`,
    hint: 'Iteration 0 is the prior.',
    range: [0, last],
    step: 1,
    integer: true,
  };
  return <NumberField spec={spec} value={playback?.index ?? 0} onChange={(index) => seek(lab, index)} />;
}

/** Any control that a link can name, within the limits of the screen. */
export function SceneControl({ name }: { name: StageControl }) {
  if (name === 'assume') return <AssumeSlider />;
  if (name === 'along' || name === 'page') return <DialField name={name} />;
  if (name === 'iteration') return <IterationField />;
  if (isMethod(name)) return <MethodField method={name} />;
  return <LabControl name={name} />;
}
