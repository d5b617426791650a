import { useShallow } from 'zustand/shallow';
import { fixed } from '../../../src/format-number.ts';
import { scaledSpec } from '../../../src/synthetic/image-size.ts';
import { NUMBER_SETTINGS, type NumberSpec } from '../../../src/synthetic/settings.ts';
import { PlayButton } from '../../controls/PlayButton.tsx';
import { resample, reset } from '../../state/actions.ts';
import { useLab, useLabStore } from '../../state/lab.ts';
import { showFullLab } from '../../state/page.ts';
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
  const value = useLab((lab) => lab.settings[name]);
  const change = useLab((lab) => lab.change);
  const image = useLab(useShallow(({ settings: { width, height } }) => ({ width, height })));
  const spec = scaledSpec<NumberSpec>(NUMBER_SETTINGS[name], image);
  const { label, hint, decimals } = SLIDERS[name];
  return (
    <Slider
      name={name}
      spec={{ ...spec, label }}
      value={value}
      shown={fixed(value, decimals)}
      onChange={(next) => change({ [name]: next })}
    >
      <p className="hint">{hint}</p>
    </Slider>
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
        <PlayButton look="primary" className="play" />
        <Button onClick={() => resample(lab)}>Resample</Button>
        <IconButton icon="reset" label="Reset" onClick={() => reset(lab)} />
        <Button className="full-lab" onClick={() => showFullLab(true)}>
          Full lab <Icon name="next" />
        </Button>
      </div>
    </section>
  );
}
