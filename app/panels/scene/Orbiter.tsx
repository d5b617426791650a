import type { KeyboardEvent } from 'react';
import { useLabStore } from '../../state/lab.ts';
import type { Orbit } from '../../state/setup.ts';
import { ARROW_KEYS, useDrag, type ScreenPoint } from '../../ui/useDrag.ts';
import { orbited, orbitOf } from './viewpoint.ts';

const DEGREES_A_PIXEL = 0.35;
const DEGREES_A_KEY = 6;
const KEY_ZOOM = 1.2;
const STILL: ScreenPoint = { x: 0, y: 0 };

export type OrbiterProps = {
  description: string;
  /** The viewpoint until the reader moves it, if that is not the rig's. */
  home?: Orbit;
  onHover?: (at: ScreenPoint | null) => void;
};

/** Lies over a scene and moves its viewpoint: a drag or the arrows orbit; a pinch, the wheel, plus and minus zoom. */
export function Orbiter({ description, home, onHover }: OrbiterProps) {
  const lab = useLabStore();
  const move = (degrees: ScreenPoint, factor?: number): void =>
    lab.setState((state) => ({ orbit: orbited(state.orbit ?? home ?? orbitOf(state), degrees, factor) }));
  const drag = useDrag({
    onHover,
    onEnd: (at, moved) => moved || onHover?.(at),
    onMove: (at, _, before) =>
      move({ x: DEGREES_A_PIXEL * (at.x - before.x), y: DEGREES_A_PIXEL * (at.y - before.y) }),
    onPinch: (factor) => move(STILL, factor),
    onWheel(event, pane) {
      // A reader who is only scrolling past is let through.
      if (!event.ctrlKey && document.activeElement !== pane) return;
      event.preventDefault();
      move(STILL, Math.exp(-event.deltaY / 600));
    },
  });
  function onKeyDown(event: KeyboardEvent) {
    const arrow = ARROW_KEYS[event.key];
    if (arrow) move({ x: DEGREES_A_KEY * arrow.x, y: DEGREES_A_KEY * arrow.y });
    else if (['+', '=', '-'].includes(event.key)) move(STILL, event.key === '-' ? 1 / KEY_ZOOM : KEY_ZOOM);
    else return;
    event.preventDefault();
  }
  const label = `${description}. Arrow keys orbit; plus and minus zoom.`;
  return (
    <div
      className="scene-canvas"
      role="application"
      tabIndex={0}
      aria-label={label}
      onKeyDown={onKeyDown}
      {...drag}
    />
  );
}
