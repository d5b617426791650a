import { useRef, useState, type KeyboardEvent } from 'react';
import type { ImageSize, Match } from '../../../src/types.ts';
import { ARROW_KEYS, distance, useDrag, type ScreenPoint } from '../../ui/useDrag.ts';
import type { Size } from '../../ui/useSize.ts';
import type { ShownMatch } from '../../../src/analysis/types.ts';
import { pointOf, sameMatch, withPoint, type MatchEditing, type Spot } from './useMatchEditing.ts';
import { mapping, panned, WHOLE, zoomed } from './viewport.ts';

/** What the pointer is over: a match, or else a bare point of one image. */
export type Probe = { match: Match } | { spot: Spot } | null;

/** Pane pixels: how near the pointer must be to a match. */
const REACH = 10;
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

/** Hover, zoom, pan, pinch and match editing in one image, by pointer and by keyboard. */
export function useImageGestures({ camera, image, pane, matches, editing, onProbe, plain }: Options) {
  const [view, setView] = useState(WHOLE);
  const pressed = useRef<Match | null>(null);
  const map = mapping(view, image, pane.width);
  const spotAt = (at: ScreenPoint): Spot => ({ camera, ...map.toImage(at) });
  const pan = (dx: number, dy: number) =>
    setView((now) => panned(now, dx / pane.width / now.zoom, dy / pane.height / now.zoom));
  const zoom = (factor: number, about?: ScreenPoint) => setView((now) => zoomed(now, factor, about));

  function matchNear(at: ScreenPoint): Match | null {
    const pixel = map.toImage(at);
    let [nearest, least]: [Match | null, number] = [null, REACH / map.scale];
    for (const { match } of matches) {
      const away = distance(pixel, pointOf(match, camera));
      if (away < least) [nearest, least] = [match, away];
    }
    return nearest;
  }

  const drag = useDrag({
    holdsTouch: view.zoom > 1 || editing.active,
    onHover(at) {
      const match = at && matchNear(at);
      onProbe(match ? { match } : at && { spot: spotAt(at) });
    },
    onStart: (at) => (pressed.current = matchNear(at)),
    onMove(at, _, before) {
      if (editing.active && pressed.current) onProbe({ match: withPoint(pressed.current, spotAt(at)) });
      else pan(before.x - at.x, before.y - at.y);
    },
    onEnd(at, moved) {
      const match = pressed.current;
      onProbe(null);
      if (moved) return editing.active && match ? editing.move(match, spotAt(at)) : undefined;
      if (editing.active && (!match || editing.firstPoint)) editing.place(spotAt(at));
      else editing.select(match);
    },
    onPinch(factor, { x, y }) {
      pressed.current = null;
      zoom(factor, { x: x / pane.width, y: y / pane.height });
    },
    onWheel(event, element) {
      if (plain) return;
      event.preventDefault();
      const { left, top, width, height } = element.getBoundingClientRect();
      const about = { x: (event.clientX - left) / width, y: (event.clientY - top) / height };
      zoom(Math.exp(-event.deltaY / 300), about);
    },
  });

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

  return { map, magnification: view.zoom, zoom, handlers: { ...drag, onKeyDown } };
}
