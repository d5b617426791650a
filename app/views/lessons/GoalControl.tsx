import { METHOD_NAMES, METHODS, type Method } from '../../../src/calibration/methods.ts';
import { NUMBER_SETTINGS } from '../../../src/synthetic/settings.ts';
import { Swatch } from '../../charts/Swatch.tsx';
import { LabControl } from '../../controls/LabControl.tsx';
import { useLab, useLabStore } from '../../state/lab.ts';
import { seek, usePlayback } from '../../state/playback.ts';
import { NumberField, type FieldSpec } from '../../ui/NumberField.tsx';
import { Switch } from '../../ui/Switch.tsx';
import type { Goal } from './types.ts';

function SettingField({ setting, span }: Extract<Goal, { setting: unknown }>) {
  const value = useLab((lab) => lab.settings[setting]);
  const change = useLab((lab) => lab.change);
  const spec: FieldSpec = NUMBER_SETTINGS[setting];
  return (
    <NumberField
      spec={{ ...spec, slider: span ?? spec.slider }}
      value={value}
      onChange={(next) => change({ [setting]: next })}
    />
  );
}

function MethodSwitch({ method }: { method: Method }) {
  const methods = useLab((lab) => lab.methods);
  const load = useLab((lab) => lab.load);
  return (
    <Switch
      label={
        <>
          <Swatch series={method} /> {METHODS[method].label}
        </>
      }
      checked={methods.includes(method)}
      onChange={(on) =>
        load({ methods: METHOD_NAMES.filter((name) => (name === method ? on : methods.includes(name))) })
      }
    />
  );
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

/** The one control that a goal needs. */
export function GoalControl({ goal }: { goal: Goal }) {
  if ('setting' in goal) return <SettingField {...goal} />;
  if ('switchOn' in goal) return <LabControl name={goal.switchOn} />;
  return 'addMethod' in goal ? <MethodSwitch method={goal.addMethod} /> : <IterationField />;
}
