import type { ReactNode } from 'react';
import { ARROW_KEYS } from '../ui/useDrag.ts';
import { inside } from './bounds.ts';
import { At } from './marks.tsx';
import { usePlot, usePlotDrag, type DataPoint } from './Plot.tsx';

type Props = {
  at: DataPoint;
  /** Says what it moves and where that is now. */
  label: string;
  onMove: (to: DataPoint) => void;
  /** How far an arrow key moves it, in the figure's units; five times as far with Shift. */
  step?: number;
  /** A cursor that only moves sideways. A finger on it can still scroll the page. */
  sideways?: boolean;
  /** Drawn about the origin, in place of the ring. */
  children?: ReactNode;
};

const RING = (
  <>
    <circle r={6} fill="none" stroke="#111" strokeWidth={4.5} />
    <circle r={6} fill="none" stroke="#fff" strokeWidth={2.2} />
  </>
);
const CURSOR = (
  <>
    <rect x={-10} y={-6} width={20} height={12} rx={6} fill="var(--ink)" />
    <path d="M-3-3l-3 3 3 3M3-3l3 3-3 3" fill="none" stroke="var(--surface)" strokeWidth={1.3} />
  </>
);

/** A point in a plot that follows the pointer and the arrow keys. */
export function Handle({ at, label, onMove, step = 3, sideways, children }: Props) {
  const { area, toScreen, toData } = usePlot();
  const drag = usePlotDrag(onMove, { holdsTouch: !sideways });
  return (
    <g
      className="handle"
      role="button"
      aria-roledescription="draggable point"
      aria-label={label}
      tabIndex={0}
      {...drag}
      onKeyDown={(event) => {
        const direction = ARROW_KEYS[event.key];
        if (!direction) return;
        event.preventDefault();
        const [{ x, y }, distance] = [inside(area, toScreen(at)), event.shiftKey ? 5 * step : step];
        onMove(toData({ x: x + distance * direction.x, y: y + distance * direction.y }));
      }}
    >
      <At point={at}>
        <g data-screen-only>
          <circle r={16} fill="transparent" />
          {children ?? (sideways ? CURSOR : RING)}
        </g>
        {!children && !sideways && <circle data-export-only r={2.5} fill="#fff" stroke="#111" />}
      </At>
    </g>
  );
}
