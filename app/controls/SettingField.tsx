import { NumberField, type FieldSpec } from '../ui/NumberField.tsx';

type Props = { spec: FieldSpec; value: number; onChange: (value: number) => void };

const inPercent = (share: number): number => Number((100 * share).toPrecision(12));

/** A number field for a setting, in per cent if its spec says so. */
export function SettingField({ spec, value, onChange }: Props) {
  if (!spec.percent) return <NumberField {...{ spec, value, onChange }} />;
  const ends = ([low, high]: readonly [number, number]) => [inPercent(low), inPercent(high)] as const;
  return (
    <NumberField
      spec={{ ...spec, range: ends(spec.range), slider: spec.slider && ends(spec.slider) }}
      value={inPercent(value)}
      onChange={(typed) => onChange(Number((typed / 100).toPrecision(12)))}
    />
  );
}
