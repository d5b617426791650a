import { GUESTS, showGuest, useDisplayOptions, type Guest } from '../../state/display.ts';
import { onDemand } from '../../ui/on-demand.tsx';
import { Select } from '../../ui/Select.tsx';
import { TAB_LABELS, TabContent } from '../../workbench/TabContent.tsx';

const Spread = onDemand(async () => ({
  default: (await import('../../panels/estimates/SpreadPlot.tsx')).SpreadPlot,
}));
const Images = onDemand(async () => ({
  default: (await import('../../panels/images/ImagePair.tsx')).ImagePair,
}));

const LABELS: Record<Guest, string> = { ...TAB_LABELS, spread: 'Spread', images: 'Images' };
const OPTIONS = [
  { value: 'none' as const, label: 'Three plots' },
  ...GUESTS.map((value) => ({ value, label: LABELS[value] })),
];

/** A panel of the full lab, in place of the first screen's three plots. */
export function GuestPanel({ guest }: { guest: Guest }) {
  return (
    <div className="first-guest" role="group" aria-label={LABELS[guest]} tabIndex={0}>
      {guest === 'spread' ? <Spread /> : guest === 'images' ? <Images /> : <TabContent tab={guest} />}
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
