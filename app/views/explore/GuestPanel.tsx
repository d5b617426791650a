import { GUESTS, showGuest, useDisplayOptions, type Guest } from '../../state/display.ts';
import { Select } from '../../ui/Select.tsx';
import { FIGURE_TABLE, NamedFigure } from '../../workbench/figures.tsx';

const OPTIONS = [
  { value: 'none' as const, label: 'Three plots' },
  ...GUESTS.map((value) => ({ value, label: FIGURE_TABLE[value].label })),
];

/** A panel of the full lab, in place of the first screen's three plots. */
export function GuestPanel({ guest }: { guest: Guest }) {
  return (
    <div className="first-guest" role="group" aria-label={FIGURE_TABLE[guest].label} tabIndex={0}>
      <NamedFigure name={guest} />
    </div>
  );
}

export function GuestPicker() {
  const { guest } = useDisplayOptions();
  return (
    <Select
      label="Panel"
      hideLabel
      options={OPTIONS}
      value={guest ?? 'none'}
      onChange={(value) => showGuest(value === 'none' ? null : value)}
    />
  );
}
