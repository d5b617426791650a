import { useId } from 'react';
import { useShallow } from 'zustand/shallow';
import { fixed, withUnit } from '../../../src/format-number.ts';
import { scaledSpec } from '../../../src/synthetic/image-size.ts';
import { NUMBER_SETTINGS, type NumberSpec } from '../../../src/synthetic/settings.ts';
import { resample, reset } from '../../state/actions.ts';
import { useLab, useLabStore } from '../../state/lab.ts';
import { showFullLab } from '../../state/page.ts';
import { playbackOf, togglePlaying } from '../../state/playback.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { Icon } from '../../ui/Icon.tsx';
import { Slider } from '../../ui/NumberField.tsx';

const SLIDERS = {
  theta: { label: 'Tilt θ', hint: 'of camera 2', decimals: 1 },
  y: { label: 'Height y', hint: 'of camera 2', decimals: 0 },
  noise: { label: 'Noise', hint: 'in each matched point', decimals: 2 },
  principalPointError: {
    label: 'Principal-point error',
    hint: 'how far off centre the axis is',
    decimals: 1,
  },
};

export function SettingSlider({ name }: { name: keyof typeof SLIDERS }) {
  const id = useId();
  const value = useLab((lab) => lab.settings[name]);
  const change = useLab((lab) => lab.change);
  const image = useLab(useShallow(({ settings: { width, height } }) => ({ width, height })));
  const spec = scaledSpec<NumberSpec>(NUMBER_SETTINGS[name], image);
  const { label, hint, decimals } = SLIDERS[name];
  return (
    <div className="first-slider" data-control={name}>
      <label htmlFor={id}>{label}</label>
      <span aria-hidden>{withUnit(fixed(value, decimals), spec.unit)}</span>
      <Slider
        spec={spec}
        value={value}
        onChange={(next) => change({ [name]: next })}
        id={id}
        hintId={`${id}-hint`}
      />
      <p id={`${id}-hint`} className="hint">
        {hint}
      </p>
    </div>
  );
}

function PlayButton() {
  const lab = useLabStore();
  const playing = useLab((state) => state.playing);
  const hasSteps = useLab((state) => (playbackOf(state)?.trace.length ?? 0) > 1);
  return (
    <Button
      look="primary"
      className="play"
      icon={playing ? 'pause' : 'play'}
      disabled={!hasSteps}
      data-playback
      onClick={() => togglePlaying(lab)}
    >
      {playing ? 'Pause' : 'Play'}
    </Button>
  );
}

export function ControlBar() {
  const lab = useLabStore();
  return (
    <section className="first-controls" aria-label="Controls">
      <SettingSlider name="theta" />
      <SettingSlider name="y" />
      <SettingSlider name="noise" />
      <SettingSlider name="principalPointError" />
      <div className="first-buttons">
        <PlayButton />
        <Button onClick={() => resample(lab)}>Resample</Button>
        <IconButton icon="reset" label="Reset" onClick={() => reset(lab)} />
        <Button className="full-lab" onClick={() => showFullLab(true)}>
          Full lab <Icon name="next" />
        </Button>
      </div>
    </section>
  );
}
