import { useId } from 'react';

export type Option<Value> = { value: Value; label: string };

/** The rows of a table by their labels: all of them, or those with these names. */
export const optionsOf = <Name extends string>(
  table: Record<Name, { label: string }>,
  names: readonly Name[] = Object.keys(table) as Name[],
): Option<Name>[] => names.map((value) => ({ value, label: table[value].label }));

type Props<Value> = {
  label: string;
  /** Leaves the label to screen readers, where the options speak for themselves. */
  hideLabel?: boolean;
  options: readonly Option<Value>[];
  value: Value | undefined;
  /** Shown while no option is chosen. */
  placeholder?: string;
  onChange: (value: Value) => void;
};

export function Select<Value extends string | number>({
  label,
  hideLabel,
  options,
  value,
  placeholder,
  onChange,
}: Props<Value>) {
  const id = useId();
  function choose(text: string) {
    const chosen = options.find((option) => String(option.value) === text);
    if (chosen) onChange(chosen.value);
  }
  return (
    <div className={hideLabel ? 'select row' : 'select row labelled'}>
      <label htmlFor={id} className={hideLabel ? 'visually-hidden' : undefined}>
        {label}
      </label>
      <select id={id} value={value ?? ''} onChange={(event) => choose(event.target.value)}>
        {placeholder && (
          <option value="" disabled>
            {placeholder}
          </option>
        )}
        {options.map((option) => (
          <option key={option.value} value={option.value}>
            {option.label}
          </option>
        ))}
      </select>
    </div>
  );
}
