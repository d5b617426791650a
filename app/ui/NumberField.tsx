import { useId, useRef, useState, type ReactNode } from 'react';
import { clamp } from '../../src/math/statistics.ts';
import { numberFault, type NumberSpec } from '../../src/synthetic/settings.ts';
import { parseNumber, significant, withUnit } from '../../src/format-number.ts';
import { useDrag } from './useDrag.ts';

export type FieldSpec = Omit<NumberSpec, 'key' | 'default' | 'step'> & Partial<Pick<NumberSpec, 'step'>>;

type Props = { spec: FieldSpec; value: number; onChange: (value: number) => void };

const LOG_STEP = 0.05;

const times = (value: number, factor: number): number => Number((factor * value).toPrecision(12));

function editable(value: number): string {
  if (Number.isInteger(value)) return String(value);
  const rounded = Number(value.toPrecision(6));
  return Math.abs(rounded) < 1e-3 ? rounded.toExponential() : String(rounded);
}

function Track({ spec, value, onChange, id, hintId }: Props & { id: string; hintId: string }) {
  const logarithmic = spec.step === 'log';
  const toTrack = (number: number): number => (logarithmic ? Math.log10(number) : number);
  const [low, high] = (spec.slider ?? spec.range).map(toTrack);
  // The browser moves the thumb as soon as a finger lands. Its value waits until the finger is known not to scroll.
  const held = useRef<{ value?: number } | null>(null);
  const drag = useDrag({
    onStart() {
      if (held.current?.value !== undefined) onChange(held.current.value);
      held.current = null;
    },
  });
  return (
    <input
      {...drag}
      onPointerDownCapture={() => (held.current = {})}
      onPointerCancelCapture={() => (held.current = null)}
      id={id}
      type="range"
      min={low}
      max={high}
      step={logarithmic ? LOG_STEP : spec.step}
      value={clamp(toTrack(value), low, high)}
      aria-valuetext={withUnit(significant(value, 6), spec.unit)}
      aria-describedby={hintId}
      onChange={({ target: { valueAsNumber } }) => {
        const next = logarithmic ? Number((10 ** valueAsNumber).toPrecision(2)) : valueAsNumber;
        if (held.current) held.current.value = next;
        else onChange(next);
      }}
    />
  );
}

/** A box that commits on blur or Enter, a line of explanation and, if the spec has a step, a slider. */
export function NumberField({ spec, value, onChange }: Props) {
  if (!spec.percent) return <Field {...{ spec, value, onChange }} />;
  const ends = ([low, high]: readonly [number, number]) => [times(low, 100), times(high, 100)] as const;
  const inPercent = { ...spec, range: ends(spec.range), slider: spec.slider && ends(spec.slider) };
  return (
    <Field spec={inPercent} value={times(value, 100)} onChange={(typed) => onChange(times(typed, 0.01))} />
  );
}

function Field({ spec, value, onChange }: Props) {
  const id = useId();
  const [draft, setDraft] = useState<string | null>(null);
  const [refusal, setRefusal] = useState<{ kept: number; text: string } | null>(null);
  const fault = refusal?.kept === value ? refusal.text : null;
  const hasSlider = spec.step !== undefined;

  function commit(text = draft) {
    if (text === null) return;
    const typed = parseNumber(text);
    const why = numberFault(spec, typed);
    setDraft(null);
    setRefusal(why ? { kept: value, text: `“${text.slice(0, 20)}” was not used: it ${why}.` } : null);
    if (!why) onChange(typed);
  }

  return (
    <div className="field">
      <label htmlFor={id}>{spec.label}</label>
      <input
        id={hasSlider ? undefined : id}
        type="text"
        autoComplete="off"
        aria-label={hasSlider ? `Value of ${spec.label}` : undefined}
        aria-invalid={fault !== null}
        aria-describedby={`${id}-hint`}
        value={draft ?? editable(value)}
        data-applied={draft === null}
        onChange={({ target, nativeEvent }) => {
          // The browser's own undo brings back an earlier value, which must not stand there unapplied.
          const isUndo = (nativeEvent as InputEvent).inputType?.startsWith('history');
          (isUndo ? commit : setDraft)(target.value);
        }}
        onBlur={() => commit()}
        onKeyDown={(event) => {
          if (event.key === 'Enter') commit();
          if (event.key === 'Escape') setDraft(null);
        }}
      />
      <span className="unit">{spec.unit}</span>
      {hasSlider && <Track spec={spec} value={value} onChange={onChange} id={id} hintId={`${id}-hint`} />}
      <p id={`${id}-hint`} className={fault ? 'hint fault' : 'hint'} role={fault ? 'alert' : undefined}>
        {fault ?? spec.hint}
      </p>
    </div>
  );
}

/** A slider under its name and its value, which is only shown. Its children describe it. */
export function Slider({
  name,
  shown,
  children,
  ...track
}: Props & { name: string; shown: string; children: ReactNode }) {
  const id = useId();
  return (
    <div className="slider" data-control={name}>
      <label htmlFor={id}>{track.spec.label}</label>
      <span aria-hidden>{withUnit(shown, track.spec.unit)}</span>
      <Track {...track} id={id} hintId={`${id}-hint`} />
      <div id={`${id}-hint`}>{children}</div>
    </div>
  );
}
