import { useEffect, useRef, type KeyboardEvent, type PointerEvent } from 'react';
import { useLabStore, type Lab } from '../../state/lab.ts';
import { ARROW_KEYS, type ScreenPoint } from '../../ui/useDrag.ts';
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
  const element = useRef<HTMLDivElement>(null);
  const pointers = useRef(new Map<number, ScreenPoint>());

  // React's own wheel listener is passive, and could not keep the page from scrolling.
  useEffect(() => {
    const pane = element.current;
    function onWheel(event: WheelEvent): void {
      // A reader who is only scrolling past is let through.
      if (!event.ctrlKey && document.activeElement !== pane) return;
      event.preventDefault();
      move(lab, STILL, Math.exp(-event.deltaY / 600));
    }
    pane?.addEventListener('wheel', onWheel, { passive: false });
    return () => pane?.removeEventListener('wheel', onWheel);
  }, [lab]);

  const release = ({ pointerId }: PointerEvent) => void pointers.current.delete(pointerId);
  return {
    ref: element,
    onPointerUp: release,
    onPointerCancel: release,
    onPointerDown({ button, currentTarget, pointerId, clientX: x, clientY: y }: PointerEvent) {
      if (button !== 0) return;
      currentTarget.setPointerCapture(pointerId);
      pointers.current.set(pointerId, { x, y });
    },
    onPointerMove({ pointerId, clientX: x, clientY: y }: PointerEvent) {
      const before = pointers.current.get(pointerId);
      if (!before) return;
      pointers.current.set(pointerId, { x, y });
      const other = [...pointers.current].find(([id]) => id !== pointerId)?.[1];
      if (other)
        move(
          lab,
          STILL,
          Math.hypot(x - other.x, y - other.y) / (Math.hypot(before.x - other.x, before.y - other.y) || 1),
        );
      else move(lab, { x: DEGREES_A_PIXEL * (x - before.x), y: DEGREES_A_PIXEL * (y - before.y) });
    },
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
