import type { KeyboardEvent } from 'react';
import { useLabStore, type Lab } from '../../state/lab.ts';
import { ARROW_KEYS, useDrag, type ScreenPoint } from '../../ui/useDrag.ts';
import { orbited, orbitOf } from './viewpoint.ts';

const DEGREES_A_PIXEL = 0.35;
const DEGREES_A_KEY = 6;
const KEY_ZOOM = 1.2;
const STILL: ScreenPoint = { x: 0, y: 0 };

const move = (lab: Lab, degrees: ScreenPoint, factor?: number): void =>
  lab.setState((state) => ({ orbit: orbited(orbitOf(state), degrees, factor) }));

/** Props that move the viewpoint: a drag or the arrows orbit; a pinch, the wheel, plus and minus zoom. */
export function useOrbit() {
  const lab = useLabStore();
  return {
    ...useDrag({
      onMove: (at, _, before) =>
        move(lab, { x: DEGREES_A_PIXEL * (at.x - before.x), y: DEGREES_A_PIXEL * (at.y - before.y) }),
      onPinch: (factor) => move(lab, STILL, factor),
      onWheel(event, pane) {
        // A reader who is only scrolling past is let through.
        if (!event.ctrlKey && document.activeElement !== pane) return;
        event.preventDefault();
        move(lab, STILL, Math.exp(-event.deltaY / 600));
      },
    }),
    onKeyDown(event: KeyboardEvent) {
      const arrow = ARROW_KEYS[event.key];
      if (arrow) move(lab, { x: DEGREES_A_KEY * arrow.x, y: DEGREES_A_KEY * arrow.y });
      else if (['+', '=', '-'].includes(event.key))
        move(lab, STILL, event.key === '-' ? 1 / KEY_ZOOM : KEY_ZOOM);
      else return;
      event.preventDefault();
    },
  };
}
