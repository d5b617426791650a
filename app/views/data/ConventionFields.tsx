import { COORDINATES } from '../../../src/formats/coordinates.ts';
import type { TwoViews } from '../../../src/project/types.ts';
import { Switch } from '../../ui/Switch.tsx';
import { optionsOf, Select } from '../../ui/Select.tsx';
import { Radios } from './Choice.tsx';

const SYSTEMS = optionsOf(COORDINATES);

/** What the numbers mean: their coordinates, which F, and which way round. */
export function ConventionFields({ data, onChange }: { data: TwoViews; onChange: (data: TwoViews) => void }) {
  const { matches, coordinates = 'pixels', fundamental } = data;
  const changeF = (change: Partial<typeof fundamental>) =>
    onChange({ ...data, fundamental: fundamental && { ...fundamental, ...change } });
  return (
    <fieldset className="data-group stack">
      <legend>Conventions</legend>
      {matches && (
        <Select
          label="The matches are in"
          options={SYSTEMS}
          value={coordinates}
          onChange={(value) => onChange({ ...data, coordinates: value === 'pixels' ? undefined : value })}
        />
      )}
      {fundamental && (
        <>
          <Select
            label="F is for"
            options={SYSTEMS}
            value={fundamental.coordinates}
            onChange={(value) => changeF({ coordinates: value })}
          />
          <Switch
            label="F is transposed"
            hint="Tick it if yours satisfies x₁ᵀ F x₂ = 0 instead of x₂ᵀ F x₁ = 0."
            checked={fundamental.transposed}
            onChange={(transposed) => changeF({ transposed })}
          />
          {fundamental.candidates.length > 1 && (
            <Radios
              label={`Which of the ${fundamental.candidates.length} solutions?`}
              options={fundamental.candidates.map(({ label }, index) => ({ label, value: String(index) }))}
              value={String(fundamental.chosen)}
              onChange={(value) => changeF({ chosen: Number(value) })}
            />
          )}
        </>
      )}
    </fieldset>
  );
}
