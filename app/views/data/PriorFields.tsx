import { DEFAULT_LOG_FOCAL_SIGMA } from '../../../src/model/lens-prior.ts';
import { NUMBER_SETTINGS } from '../../../src/synthetic/settings.ts';
import type { Camera, ImageSize } from '../../../src/types.ts';
import { NumberField, type FieldSpec } from '../../ui/NumberField.tsx';

const FOCAL_WIDTH: FieldSpec = {
  label: 'The prior f is good to about',
  unit: '%',
  hint: 'One standard deviation: 10% for EXIF, 50% for a guess.',
  range: [0.01, 100 * NUMBER_SETTINGS.logFocalSigma.range[1]],
};

const CENTRE_WIDTH: FieldSpec = {
  label: 'The principal point is good to about',
  unit: 'px',
  hint: 'One standard deviation. Leave 0 if you do not know.',
  range: NUMBER_SETTINGS.principalPointSigma.range,
};

type Props = { subscript?: string; image: ImageSize; prior: Camera; onChange: (prior: Camera) => void };

/** What is known of one lens beforehand. */
export function PriorFields({ subscript = '', image: { width, height }, prior, onChange }: Props) {
  const field = (key: keyof Camera, label: string, range: [number, number], hint = '') => (
    <NumberField
      spec={{ label, unit: 'px', range, hint }}
      value={prior[key]}
      onChange={(value) => onChange({ ...prior, [key]: value })}
    />
  );
  return (
    <div className="prior-fields">
      {field('f', `Prior f${subscript}`, [...NUMBER_SETTINGS.priorF1.range])}
      {field('cx', `Principal point x${subscript}`, [0, width])}
      {field('cy', `Principal point y${subscript}`, [0, height])}
    </div>
  );
}

type WidthProps = { value: number | undefined; onChange: (value: number) => void };

/** The standard deviation of log f, as a percentage. */
export function FocalWidthField({ value, onChange }: WidthProps) {
  return (
    <NumberField
      spec={FOCAL_WIDTH}
      value={100 * (value || DEFAULT_LOG_FOCAL_SIGMA)}
      onChange={(percent) => onChange(percent / 100)}
    />
  );
}

export function CentreWidthField({ value = 0, onChange }: WidthProps) {
  return <NumberField spec={CENTRE_WIDTH} value={value} onChange={onChange} />;
}
