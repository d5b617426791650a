import { useEffect, useRef, useState, type KeyboardEvent, type PointerEvent } from 'react';
import type { ImageSize, Match } from '../../../src/types.ts';
import { ARROW_KEYS, pointerPosition, type ScreenPoint } from '../../ui/useDrag.ts';
import type { Size } from '../../ui/useSize.ts';
import type { ShownMatch } from '../../../src/analysis/types.ts';
import { pointOf, sameMatch, withPoint, type MatchEditing, type Spot } from './useMatchEditing.ts';
import { mapping, panned, WHOLE, zoomed } from './viewport.ts';

/** What the pointer is over: a match, or else a bare point of one image. */
export type Probe = { match: Match } | { spot: Spot } | null;

/** Pane pixels: how near the pointer must be to a match, and how far it may slip during a click. */
const REACH = 10;
const SLIP = 3;
const KEY_ZOOM = 1.6;

type Options = {
  camera: number;
  image: ImageSize;
  pane: Size;
  matches: ShownMatch[];
  editing: MatchEditing;
  onProbe: (probe: Probe) => void;
  /** Leaves the wheel to scroll the page. */
  plain?: boolean;
};

const distance = (a: ScreenPoint, b: ScreenPoint): number => Math.hypot(a.x - b.x, a.y - b.y);

/** Hover, zoom, pan, pinch and match editing in one image, by pointer and by keyboard. */
export function useImageGestures({ camera, image, pane, matches, editing, onProbe, plain }: Options) {
  const [view, setView] = useState(WHOLE);
  const svg = useRef<SVGSVGElement>(null);
  const pointers = useRef(new Map<number, ScreenPoint>());
  const press = useRef<{ at: ScreenPoint; match: Match | null; moved: boolean } | null>(null);
  const map = mapping(view, image, pane.width);
  const spotAt = (at: ScreenPoint): Spot => ({ camera, ...map.toImage(at) });
  const pan = (dx: number, dy: number) =>
    setView((now) => panned(now, dx / pane.width / now.zoom, dy / pane.height / now.zoom));
  const zoom = (factor: number, about?: ScreenPoint) => setView((now) => zoomed(now, factor, about));

  // React's own wheel listener is passive, and could not keep the page from scrolling.
  useEffect(() => {
    const element = svg.current;
    if (!element || plain) return;
    const onWheel = (event: WheelEvent) => {
      event.preventDefault();
      const { left, top, width, height } = element.getBoundingClientRect();
      const about = { x: (event.clientX - left) / width, y: (event.clientY - top) / height };
      setView((now) => zoomed(now, Math.exp(-event.deltaY / 300), about));
    };
    element.addEventListener('wheel', onWheel, { passive: false });
    return () => element.removeEventListener('wheel', onWheel);
  }, [plain]);

  function matchNear(at: ScreenPoint): Match | null {
    const pixel = map.toImage(at);
    let [nearest, least]: [Match | null, number] = [null, REACH / map.scale];
    for (const { match } of matches) {
      const away = distance(pixel, pointOf(match, camera));
      if (away < least) [nearest, least] = [match, away];
    }
    return nearest;
  }

  function onPointerMove(event: PointerEvent) {
    const at = pointerPosition(event);
    const before = pointers.current.get(event.pointerId);
    if (!before || !press.current) {
      const match = matchNear(at);
      return onProbe(match ? { match } : { spot: spotAt(at) });
    }
    pointers.current.set(event.pointerId, at);
    press.current.moved ||= distance(at, press.current.at) > SLIP;
    const other = [...pointers.current].find(([id]) => id !== event.pointerId)?.[1];
    if (other)
      zoom(distance(at, other) / (distance(before, other) || 1), {
        x: other.x / pane.width,
        y: other.y / pane.height,
      });
    else if (editing.active && press.current.match)
      onProbe({ match: withPoint(press.current.match, spotAt(at)) });
    else pan(before.x - at.x, before.y - at.y);
  }

  function onPointerUp(event: PointerEvent) {
    const [spot, pressed] = [spotAt(pointerPosition(event)), press.current];
    pointers.current.clear();
    press.current = null;
    if (!pressed) return;
    if (pressed.moved) return editing.active && pressed.match ? editing.move(pressed.match, spot) : undefined;
    if (editing.active && (!pressed.match || editing.firstPoint)) editing.place(spot);
    else editing.select(pressed.match);
  }

  function onKeyDown(event: KeyboardEvent) {
    const { selected, active } = editing;
    const arrow = ARROW_KEYS[event.key];
    const cycle = { ']': 1, '[': -1 }[event.key];
    if (arrow && event.shiftKey && active && selected) {
      const { x, y } = pointOf(selected, camera);
      editing.move(selected, { camera, x: x + arrow.x / map.scale, y: y + arrow.y / map.scale });
    } else if (arrow) pan(REACH * arrow.x, REACH * arrow.y);
    else if (cycle) {
      const index = matches.findIndex(({ match }) => selected && sameMatch(match, selected));
      editing.select(matches.at((index + cycle) % matches.length)?.match ?? null);
    } else if ('+=-'.includes(event.key)) zoom(event.key === '-' ? 1 / KEY_ZOOM : KEY_ZOOM);
    else if (active && event.key === 'Enter')
      editing.place(spotAt({ x: pane.width / 2, y: pane.height / 2 }));
    else if (active && ['Delete', 'Backspace'].includes(event.key)) editing.remove();
    else return;
    event.preventDefault();
  }

  const handlers = {
    ref: svg,
    onPointerMove,
    onPointerUp,
    onKeyDown,
    onPointerDown(event: PointerEvent) {
      if (event.button !== 0) return;
      const at = pointerPosition(event);
      event.currentTarget.setPointerCapture(event.pointerId);
      pointers.current.set(event.pointerId, at);
      const alone = pointers.current.size === 1;
      press.current = { at, match: alone ? matchNear(at) : null, moved: !alone };
    },
    onPointerCancel() {
      pointers.current.clear();
      press.current = null;
    },
    onPointerLeave: () => onProbe(null),
  };
  return { map, magnification: view.zoom, zoomIn: () => zoom(2), zoomOut: () => zoom(0.5), handlers };
}
