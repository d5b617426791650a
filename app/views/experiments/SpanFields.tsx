import { useState } from 'react';
import { VARIABLE_NAMES, VARIABLES, variableApplies, type Variable } from '../../../src/experiments/axis.ts';
import { isSwitchSetting, type NumberSpec, type Settings } from '../../../src/synthetic/settings.ts';
import { NumberField, type FieldSpec } from '../../ui/NumberField.tsx';
import { defaultSpan, MAX_STEPS, type Span } from './choice.ts';
import { optionsOf, Select } from '../../ui/Select.tsx';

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
  function end(swept: Span, side: 'from' | 'to', text: string) {
    const { unit, range, integer, percent }: NumberSpec = VARIABLES[swept.variable];
    const spec = { label: text, unit, range, integer, percent, hint: '' };
    return (
      <NumberField
        spec={spec}
        value={swept[side]}
        onChange={(value) => onChange({ ...swept, [side]: value })}
      />
    );
  }
  return (
    <div role="group" aria-label={label} className="experiment-span">
      <Select
        label={label}
        value={span?.variable ?? 'none'}
        options={[
          ...(none ? [{ value: 'none' as const, label: none }] : []),
          ...optionsOf(VARIABLES, variables),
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
          {end(span, 'from', 'From')}
          {end(span, 'to', 'To')}
          <NumberField spec={STEPS} value={span.steps} onChange={(steps) => onChange({ ...span, steps })} />
        </>
      )}
    </div>
  );
}
