import { useCallback, useEffect, useRef, type PointerEvent } from 'react';

export type ScreenPoint = { x: number; y: number };

/** A pointer's place in the coordinates of the element that handles it. */
export function pointerPosition(event: {
  clientX: number;
  clientY: number;
  currentTarget: Element;
}): ScreenPoint {
  const client = new DOMPoint(event.clientX, event.clientY);
  const target = event.currentTarget;
  if (target instanceof SVGGraphicsElement) return client.matrixTransform(target.getScreenCTM()?.inverse());
  const { left, top } = target.getBoundingClientRect();
  return { x: client.x - left, y: client.y - top };
}

export const distance = (a: ScreenPoint, b: ScreenPoint): number => Math.hypot(a.x - b.x, a.y - b.y);

type Handlers = {
  /** For a finger, only once it is known to tap or drag rather than to scroll the page. */
  onStart?: (at: ScreenPoint) => void;
  onMove?: (at: ScreenPoint, start: ScreenPoint, before: ScreenPoint) => void;
  /** `moved` is false for a click or a tap. */
  onEnd?: (at: ScreenPoint, moved: boolean) => void;
  onPinch?: (factor: number, about: ScreenPoint) => void;
  /** May prevent the page from scrolling, which React's own passive listener cannot. */
  onWheel?: (event: WheelEvent, element: Element) => void;
  /** While nothing is pressed; null when the pointer leaves. */
  onHover?: (at: ScreenPoint | null) => void;
  /** A finger that lands here drags up and down too. Elsewhere it only drags sideways, and the page scrolls. */
  holdsTouch?: boolean;
};

/** How far a mouse may slip during a click, and a finger during a tap. */
const SLIP = { mouse: 3, touch: 8 };

let presses = 0;

/** Whether the change that is being made comes from a pointer, which is less exact than a key. */
export const isDragging = (): boolean => presses > 0;

/** The one pointer tracker: props that let an element be hovered, dragged and pinched by mouse, pen or touch. */
export function useDrag(handlers: Handlers) {
  const { onStart, onMove, onEnd, onPinch, onHover, holdsTouch } = handlers;
  const pointers = useRef(new Map<number, ScreenPoint>());
  const press = useRef<{ start: ScreenPoint; started: boolean; moved: boolean } | null>(null);
  const latest = useRef(handlers);
  useEffect(() => {
    latest.current = handlers;
  });

  const release = useCallback(() => {
    if (press.current) presses--;
    press.current = null;
    pointers.current.clear();
  }, []);

  const ref = useCallback(
    (element: Element | null) => {
      const listening = new AbortController();
      const options = { passive: false, signal: listening.signal };
      // Browsers ignore touch-action on the shapes inside an SVG.
      const hold = (event: Event) => latest.current.holdsTouch && event.preventDefault();
      const turn = (event: Event) => latest.current.onWheel?.(event as WheelEvent, element!);
      element?.addEventListener('touchstart', hold, options);
      element?.addEventListener('wheel', turn, options);
      return () => {
        listening.abort();
        release();
      };
    },
    [release],
  );

  function begin(): void {
    if (!press.current || press.current.started) return;
    press.current.started = true;
    onStart?.(press.current.start);
  }

  return {
    ref,
    onPointerDown(event: PointerEvent) {
      if (event.button !== 0) return;
      event.stopPropagation();
      // A slider captures the pointer itself.
      if (!(event.currentTarget instanceof HTMLInputElement))
        event.currentTarget.setPointerCapture(event.pointerId);
      if (event.isPrimary) release();
      const start = pointerPosition(event);
      pointers.current.set(event.pointerId, start);
      if (press.current) return void (press.current.moved = true);
      presses++;
      press.current = { start, started: false, moved: false };
      if (event.pointerType !== 'touch' || holdsTouch) begin();
    },
    onPointerMove(event: PointerEvent) {
      const [at, before] = [pointerPosition(event), pointers.current.get(event.pointerId)];
      if (!before || !press.current) return onHover?.(at);
      pointers.current.set(event.pointerId, at);
      const other = [...pointers.current].find(([id]) => id !== event.pointerId)?.[1];
      if (other) return onPinch?.(distance(at, other) / (distance(before, other) || 1), other);
      const { start } = press.current;
      press.current.moved ||= distance(at, start) > SLIP[event.pointerType === 'touch' ? 'touch' : 'mouse'];
      if (press.current.moved && Math.abs(at.x - start.x) > Math.abs(at.y - start.y)) begin();
      if (press.current.started) onMove?.(at, start, before);
    },
    onPointerUp(event: PointerEvent) {
      if (press.current && !press.current.moved) begin();
      if (press.current?.started) onEnd?.(pointerPosition(event), press.current.moved);
      release();
    },
    onPointerCancel: release,
    // A finger that is lifted leaves too, and what it tapped stays pointed at.
    onPointerLeave({ pointerType }: PointerEvent) {
      if (pointerType !== 'touch') onHover?.(null);
    },
  };
}

/** The direction of each arrow key on screen, where y points down. */
export const ARROW_KEYS: Partial<Record<string, ScreenPoint>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};
