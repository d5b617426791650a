import { METHOD_NAMES, METHODS, methodApplies, type Method } from '../../src/calibration/methods.ts';
import { Swatch } from '../charts/Swatch.tsx';
import { Switch } from '../ui/Switch.tsx';

type Props = {
  methods: readonly Method[];
  sharedCamera: boolean;
  hasMatches?: boolean;
  onChange: (methods: Method[]) => void;
};

/** Offers every method that applies. A chosen one that does not apply now stays chosen. */
export function MethodPicker({ methods, sharedCamera, hasMatches = true, onChange }: Props) {
  const toggle = (method: Method, on: boolean) =>
    onChange(METHOD_NAMES.filter((other) => (other === method ? on : methods.includes(other))));
  return (
    <div className="method-picker" role="group" aria-label="Methods">
      {METHOD_NAMES.filter((method) => methodApplies(method, sharedCamera, hasMatches)).map((method) => (
        <div key={method} title={METHODS[method].summary}>
          <Switch
            label={
              <>
                <Swatch series={method} /> {METHODS[method].label}
              </>
            }
            checked={methods.includes(method)}
            onChange={(on) => toggle(method, on)}
          />
        </div>
      ))}
    </div>
  );
}
