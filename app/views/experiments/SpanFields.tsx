import { useState } from 'react';
import { isSwitchSetting } from '../../../src/experiments/assumptions.ts';
import { VARIABLE_NAMES, VARIABLES, variableApplies, type Variable } from '../../../src/experiments/axis.ts';
import type { NumberSpec, Settings } from '../../../src/synthetic/settings.ts';
import { SettingField } from '../../controls/SettingField.tsx';
import { NumberField, type FieldSpec } from '../../ui/NumberField.tsx';
import { defaultSpan, MAX_STEPS, type Span } from './choice.ts';
import { Select } from '../../ui/Select.tsx';

const USUAL: Variable[] = [
  'y',
  'theta',
  'noise',
  'principalPointError',
  'priorError',
  'focalWeight',
  'pointCount',
  'outlierPercent',
];

const STEPS: FieldSpec = { label: 'Steps', unit: '', hint: '', range: [2, MAX_STEPS], integer: true };

type Props = {
  label: string;
  span: Span | null;
  /** What choosing no setting is called, if that is allowed. */
  none?: string;
  base: Settings;
  onChange: (span: Span | null) => void;
};

export function SpanFields({ label, span, none, base, onChange }: Props) {
  const [showsAll, setShowsAll] = useState(false);
  const variables = [
    ...new Set([...USUAL, ...VARIABLE_NAMES.filter((name) => showsAll || name === span?.variable)]),
  ].filter((name) => variableApplies(name, base) || name === span?.variable);
  function choose(variable: Variable | 'none' | 'more'): void {
    if (variable === 'more') setShowsAll(true);
    else onChange(variable === 'none' ? null : defaultSpan(variable, base));
  }
  const end = (variable: Span['variable'], text: string): FieldSpec => {
    const { unit, range, integer, percent }: NumberSpec = VARIABLES[variable];
    return { label: text, unit, range, integer, percent, hint: '' };
  };
  return (
    <div role="group" aria-label={label} className="experiment-span">
      <Select
        label={label}
        value={span?.variable ?? 'none'}
        options={[
          ...(none ? [{ value: 'none' as const, label: none }] : []),
          ...variables.map((value) => ({ value, label: VARIABLES[value].label })),
          ...(showsAll ? [] : [{ value: 'more' as const, label: 'More…' }]),
        ]}
        onChange={choose}
      />
      {showsAll && (
        <p className="hint" role="status">
          The menu now lists every setting.
        </p>
      )}
      {span && !isSwitchSetting(span.variable) && (
        <>
          <SettingField
            spec={end(span.variable, 'From')}
            value={span.from}
            onChange={(from) => onChange({ ...span, from })}
          />
          <SettingField
            spec={end(span.variable, 'To')}
            value={span.to}
            onChange={(to) => onChange({ ...span, to })}
          />
          <NumberField spec={STEPS} value={span.steps} onChange={(steps) => onChange({ ...span, steps })} />
        </>
      )}
    </div>
  );
}
