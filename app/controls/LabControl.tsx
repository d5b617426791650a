import { useShallow } from 'zustand/shallow';
import { methodsIgnoring } from '../../src/analysis/used-by.ts';
import { METHODS, methodApplies } from '../../src/calibration/methods.ts';
import { listed } from '../../src/format-number.ts';
import { scaledSpec } from '../../src/synthetic/image-size.ts';
import { cameraSharing } from '../../src/synthetic/priors.ts';
import {
  isSwitchSetting,
  NUMBER_SETTINGS,
  settingApplies,
  SWITCH_SETTINGS,
  type NumberSetting,
  type NumberSpec,
  type Settings,
  type SwitchSetting,
} from '../../src/synthetic/settings.ts';
import { resample } from '../state/actions.ts';
import { useLab, useLabStore, type LabState } from '../state/lab.ts';
import { useLimits } from '../state/limits.ts';
import { PRESETS, readPreset, type PresetName } from '../state/presets.ts';
import type { Control } from '../state/display.ts';
import { Button } from '../ui/Button.tsx';
import { MethodPicker } from './MethodPicker.tsx';
import { NumberField } from '../ui/NumberField.tsx';
import { optionsOf, Select } from '../ui/Select.tsx';
import { Switch } from '../ui/Switch.tsx';
import { changeOf, shownSetting } from './trust.ts';
import './controls.css';

const PRESET_NAMES = Object.keys(PRESETS) as PresetName[];

/** Null for the synthetic scene, whose size is a setting. */
const imagesOf = ({ data, example, analysis }: LabState) =>
  (data ?? (example && analysis?.data))?.dataset.images ?? null;

/** Two cameras are one, or one of them is known, but never both. */
function switched(name: SwitchSetting, on: boolean, { sharedCamera }: Settings): Partial<Settings> {
  if (name === 'sharedCamera') return { ...cameraSharing(on), knownCamera: false };
  return { ...(name === 'knownCamera' && sharedCamera && cameraSharing(false)), [name]: on };
}

/** It is drawn again only when what it shows has changed, and so not for every move of another slider. */
function NumberControl({ name }: { name: NumberSetting }) {
  const store = useLabStore();
  const images = useLab(imagesOf);
  const { value, hint, ...image } = useLab(
    useShallow(({ settings }) => {
      const { width, height } = images?.[name.endsWith('2') ? 1 : 0] ?? settings;
      return { ...shownSetting(name, settings, images), width, height };
    }),
  );
  // Within a limit, the box refuses what the slider cannot reach, and says why.
  const span = useLimits(({ of }) => of[name]?.span);
  const spec = {
    ...scaledSpec<NumberSpec>(NUMBER_SETTINGS[name], image),
    hint,
    ...(span && { range: span, slider: span }),
  };
  const onChange = (next: number) =>
    store.getState().change(changeOf(name, next, store.getState().settings, images));
  if (name !== 'seed') return <NumberField spec={spec} value={value} onChange={onChange} />;
  return (
    <div className="seed-control compact">
      <NumberField spec={{ ...spec, step: undefined }} value={value} onChange={onChange} />
      <Button onClick={() => resample(store)}>Resample</Button>
    </div>
  );
}

function SwitchControl({ name }: { name: SwitchSetting }) {
  const { getState } = useLabStore();
  const checked = useLab((lab) => lab.settings[name]);
  const { label, hint } = SWITCH_SETTINGS[name];
  const onChange = (on: boolean) => getState().change(switched(name, on, getState().settings));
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
      const preset = readPreset(name).setup;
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
      options={optionsOf(PRESETS)}
      onChange={(name) => {
        // The methods and the tab stay as they were chosen.
        const { setup, focus } = readPreset(name);
        load({ settings: setup.settings, example: setup.example });
        lab.setState({ orbit: focus.orbit });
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
      // The weights and the known camera stay, since using them ends what overrules them.
      (!settingApplies(name, { ...lab.settings, weightsFollowTrust: false }) && name !== 'knownCamera') ||
      (lab.settings.house && name === 'sceneDepth'),
  );
  if (unused) return null;
  if (name === 'preset' || name === 'methods')
    return <div data-control={name}>{name === 'preset' ? <PresetControl /> : <MethodsControl />}</div>;
  return (
    <div data-control={name}>
      {isSwitchSetting(name) ? <SwitchControl name={name} /> : <NumberControl name={name} />}
      <IgnoredBy name={name} />
    </div>
  );
}

export function LabControls({ names }: { names: readonly Control[] }) {
  return names.map((name) => <LabControl key={name} name={name} />);
}
