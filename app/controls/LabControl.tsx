import { methodsIgnoring } from '../../src/analysis/used-by.ts';
import { METHODS, methodApplies } from '../../src/calibration/methods.ts';
import { listed } from '../../src/format-number.ts';
import { cameraSharing } from '../../src/synthetic/priors.ts';
import {
  NUMBER_SETTINGS,
  SWITCH_SETTINGS,
  type NumberSetting,
  type NumberSpec,
  type Settings,
  type SwitchSetting,
} from '../../src/synthetic/settings.ts';
import { resample } from '../state/actions.ts';
import { useLab, useLabStore } from '../state/lab.ts';
import { PRESETS, type Preset, type PresetName } from '../state/presets.ts';
import type { Control } from '../state/display.ts';
import { Button } from '../ui/Button.tsx';
import { MethodPicker } from './MethodPicker.tsx';
import { NumberField } from '../ui/NumberField.tsx';
import { Select } from '../ui/Select.tsx';
import { Switch } from '../ui/Switch.tsx';
import './controls.css';

const OF_OTHER_LENSES: Control[] = [
  'f2',
  'priorF2',
  'priorDx2',
  'priorDy2',
  'secondCameraWeight',
  'logFocalSigma2',
  'f3',
  'priorF3',
];

const PRESET_NAMES = Object.keys(PRESETS) as PresetName[];

function NumberControl({ name }: { name: NumberSetting }) {
  const store = useLabStore();
  const value = useLab((lab) => lab.settings[name]);
  const change = useLab((lab) => lab.change);
  const image = useLab((lab) => lab.data?.dataset.images[name === 'priorF2' ? 1 : 0]);
  let spec: NumberSpec = NUMBER_SETTINGS[name];
  if (image && (name === 'priorF1' || name === 'priorF2')) {
    const side = Math.max(image.width, image.height);
    spec = {
      ...spec,
      slider: [Math.max(spec.range[0], Math.round(side / 4)), Math.round(3 * side)],
      step: 1,
    };
  }
  if (name !== 'seed')
    return <NumberField spec={spec} value={value} onChange={(next) => change({ [name]: next })} />;
  return (
    <div className="seed-control">
      <NumberField spec={{ ...spec, step: undefined }} value={value} onChange={(seed) => change({ seed })} />
      <Button onClick={() => resample(store)}>Resample</Button>
    </div>
  );
}

function SwitchControl({ name }: { name: SwitchSetting }) {
  const checked = useLab((lab) => lab.settings[name]);
  const change = useLab((lab) => lab.change);
  const { label, hint } = SWITCH_SETTINGS[name];
  const onChange = (on: boolean) => change(name === 'sharedCamera' ? cameraSharing(on) : { [name]: on });
  return <Switch label={label} hint={hint} checked={checked} onChange={onChange} />;
}

function MethodsControl() {
  const load = useLab((lab) => lab.load);
  return (
    <MethodPicker
      methods={useLab((lab) => lab.methods)}
      sharedCamera={useLab((lab) => lab.settings.sharedCamera)}
      hasMatches={useLab((lab) => !lab.data || lab.data.dataset.matches !== undefined)}
      onChange={(methods) => load({ methods })}
    />
  );
}

function PresetControl() {
  const lab = useLabStore();
  const load = useLab((state) => state.load);
  const current = useLab(({ settings, example }) =>
    PRESET_NAMES.find((name) => {
      const preset = PRESETS[name];
      if (example || preset.example) return preset.example === example;
      return Object.entries(preset.settings).every(
        ([key, value]) => settings[key as NumberSetting] === value,
      );
    }),
  );
  return (
    <Select
      label="Preset"
      hideLabel
      placeholder="Preset: your own scene"
      value={current}
      options={PRESET_NAMES.map((value) => ({ value, label: PRESETS[value].label }))}
      onChange={(name) => {
        const { settings, example, orbit }: Preset = PRESETS[name];
        load({ settings, example });
        lab.setState({ orbit: orbit ?? null });
      }}
    />
  );
}

function IgnoredBy({ name }: { name: keyof Settings }) {
  const note = useLab(({ methods, settings }) => {
    const ignoring = methodsIgnoring(
      name,
      methods.filter((method) => methodApplies(method, settings.sharedCamera)),
    );
    return listed(ignoring.map((method) => METHODS[method].label));
  });
  return note && <p className="hint ignored">Ignored by {note}.</p>;
}

/** Any one control, bound to the lab in context. */
export function LabControl({ name }: { name: Control }) {
  const unused = useLab(
    (lab) =>
      (lab.settings.sharedCamera && OF_OTHER_LENSES.includes(name)) ||
      (lab.settings.house && name === 'sceneDepth'),
  );
  if (unused) return null;
  return (
    <div data-control={name}>
      {name === 'preset' ? (
        <PresetControl />
      ) : name === 'methods' ? (
        <MethodsControl />
      ) : name in SWITCH_SETTINGS ? (
        <SwitchControl name={name as SwitchSetting} />
      ) : (
        <NumberControl name={name as NumberSetting} />
      )}
      {name !== 'preset' && name !== 'methods' && <IgnoredBy name={name} />}
    </div>
  );
}

export function LabControls({ names }: { names: readonly Control[] }) {
  return names.map((name) => <LabControl key={name} name={name} />);
}
