import { useId } from 'react';
import type { Option } from '../../../src/formats/types.ts';

type Props = {
  label: string;
  options: Option[];
  value: string | undefined;
  onChange: (value: string) => void;
};

/** With every option in sight, and none chosen until the user chooses. */
export function Radios({ label, options, value, onChange }: Props) {
  const name = useId();
  return (
    <fieldset className="data-group stack">
      <legend>{label}</legend>
      {options.map((option) => (
        <div key={option.value} className="switch">
          <label>
            <input
              type="radio"
              name={name}
              checked={option.value === value}
              onChange={() => onChange(option.value)}
            />
            {option.label}
          </label>
        </div>
      ))}
    </fieldset>
  );
}
