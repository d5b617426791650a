import type { ReactNode } from 'react';
import { ARROW_KEYS, useDrag, type Point } from '../ui/useDrag.ts';

type Props = Point & {
  /** Says what it moves and where that is now. */
  label: string;
  onMove: (to: Point) => void;
  /** How far an arrow key moves it; five times as far with Shift. */
  step?: number;
  /** Drawn about the origin, in place of the ring. */
  children?: ReactNode;
};

/** A point in a plot that follows the pointer and the arrow keys. */
export function Handle({ x, y, label, onMove, step = 3, children }: Props) {
  const drag = useDrag({ onMove });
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
        const distance = event.shiftKey ? 5 * step : step;
        onMove({ x: x + distance * direction.x, y: y + distance * direction.y });
      }}
    >
      <g transform={`translate(${x} ${y})`}>
        <circle r={16} fill="transparent" />
        {children ?? (
          <>
            <circle r={6} fill="none" stroke="#111" strokeWidth={4.5} />
            <circle r={6} fill="none" stroke="#fff" strokeWidth={2.2} />
          </>
        )}
      </g>
    </g>
  );
}
