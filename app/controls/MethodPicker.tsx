import { METHOD_NAMES, METHODS, methodApplies, type Method } from '../../src/calibration/methods.ts';
import { SeriesName } from '../charts/Swatch.tsx';
import { Switch } from '../ui/Switch.tsx';

import './controls.css';

type Choice = { methods: readonly Method[]; onChange: (methods: Method[]) => void };
type Props = Choice & { sharedCamera: boolean; hasMatches?: boolean };

export function MethodSwitch({ method, methods, onChange }: Choice & { method: Method }) {
  const toggle = (on: boolean) =>
    onChange(METHOD_NAMES.filter((other) => (other === method ? on : methods.includes(other))));
  return (
    <Switch label={<SeriesName series={method} />} checked={methods.includes(method)} onChange={toggle} />
  );
}

/** Offers every method that applies. A chosen one that does not apply now stays chosen. */
export function MethodPicker({ sharedCamera, hasMatches = true, ...choice }: Props) {
  return (
    <div className="method-picker" role="group" aria-label="Methods">
      {METHOD_NAMES.filter((method) => methodApplies(method, sharedCamera, hasMatches)).map((method) => (
        <div key={method} title={METHODS[method].summary}>
          <MethodSwitch method={method} {...choice} />
        </div>
      ))}
    </div>
  );
}
