import type { Guest } from '../../state/display.ts';
import { FIGURE_TABLE, NamedFigure } from '../../workbench/figures.tsx';

/** A panel of the full lab, in place of the first screen's three plots. */
export function GuestPanel({ guest }: { guest: Guest }) {
  return (
    <div className="first-guest" role="group" aria-label={FIGURE_TABLE[guest].label} tabIndex={0}>
      <NamedFigure name={guest} />
    </div>
  );
}
