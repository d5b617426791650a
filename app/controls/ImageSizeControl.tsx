import { resized } from '../../src/synthetic/image-size.ts';
import { useLab, useLabStore } from '../state/lab.ts';
import { Select } from '../ui/Select.tsx';

const SIZES = [
  { width: 640, height: 480, name: 'the paper’s' },
  { width: 1920, height: 1080, name: 'video' },
  { width: 4032, height: 3024, name: 'a phone' },
  { width: 3024, height: 4032, name: 'upright' },
  { width: 6000, height: 4000, name: 'a system camera' },
];

/** Unlike a typed width or height, a size from this list takes the focal lengths and the priors with it. */
export function ImageSizeControl() {
  const lab = useLabStore();
  const size = useLab(({ settings }) => `${settings.width} × ${settings.height}`);
  const options = SIZES.map(({ width, height, name }, value) => ({
    value,
    label: `${width} × ${height}, ${name}`,
  }));
  return (
    <Select
      label="Image"
      placeholder={`${size}, your own`}
      value={options.find(({ label }) => label.startsWith(`${size},`))?.value}
      options={options}
      onChange={(index) => lab.getState().load({ settings: resized(lab.getState().settings, SIZES[index]) })}
    />
  );
}
