import { ASSUMPTIONS } from '../../../src/experiments/assumptions.ts';
import { isAssumed } from '../../../src/experiments/describe.ts';
import type { Experiment } from '../../../src/experiments/paper.ts';
import { scaledSpec } from '../../../src/synthetic/image-size.ts';
import {
  isSwitchSetting,
  NUMBER_SETTINGS,
  SWITCH_SETTINGS,
  type NumberSpec,
  type Settings,
} from '../../../src/synthetic/settings.ts';
import { changeOf, shownSetting } from '../../controls/trust.ts';
import { Fold } from '../../ui/Fold.tsx';
import { NumberField } from '../../ui/NumberField.tsx';
import { Switch } from '../../ui/Switch.tsx';

const FIRST_SHOWN: Record<Experiment['kind'], (keyof Settings)[]> = {
  boxes: ['knownCamera', 'noise', 'principalPointError', 'priorF1', 'logFocalSigma', 'focalWeight'],
  convergence: ['noise', 'principalPointError', 'priorF1', 'maxIterations'],
  'real-focal': ['outlierPercent', 'pointCount', 'noise', 'principalPointError'],
  speed: ['pointCount', 'outlierPercent', 'tolerance'],
};

type Props = { experiment: Experiment; onChange: (settings: Partial<Settings>) => void };

export function Assumptions({ experiment, onChange }: Props) {
  const { base, kind } = experiment;
  const field = (name: keyof Settings) => {
    // A derived weight stays in sight, and can be typed over.
    if (!isAssumed({ ...experiment, base: { ...base, weightsFollowTrust: false } }, name)) return null;
    if (!isSwitchSetting(name)) {
      const spec = scaledSpec<NumberSpec>(NUMBER_SETTINGS[name], base);
      const { value, hint } = shownSetting(name, base, null);
      const change = (next: number) => onChange(changeOf(name, next, base, null));
      return <NumberField key={name} spec={{ ...spec, hint }} value={value} onChange={change} />;
    }
    const { label, hint } = SWITCH_SETTINGS[name];
    const change = (on: boolean) => onChange({ [name]: on });
    return <Switch key={name} label={label} hint={hint} checked={base[name]} onChange={change} />;
  };
  return (
    <>
      {FIRST_SHOWN[kind].map(field)}
      <Fold summary="Every other setting">
        {ASSUMPTIONS.filter((name) => name !== 'seed' && !FIRST_SHOWN[kind].includes(name)).map(field)}
      </Fold>
    </>
  );
}
