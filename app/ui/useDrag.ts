import { useRef, type PointerEvent } from 'react';

export type ScreenPoint = { x: number; y: number };

/** A pointer's place in the coordinates of the SVG element that handles it, or else of the window. */
export function pointerPosition(event: {
  clientX: number;
  clientY: number;
  currentTarget: Element;
}): ScreenPoint {
  const client = new DOMPoint(event.clientX, event.clientY);
  const target = event.currentTarget;
  if (!(target instanceof SVGGraphicsElement)) return client;
  return client.matrixTransform(target.getScreenCTM()?.inverse());
}

type Handlers = {
  onStart?: (at: ScreenPoint) => void;
  onMove: (at: ScreenPoint, start: ScreenPoint) => void;
  onEnd?: (at: ScreenPoint, start: ScreenPoint) => void;
};

/** Props that make an element draggable by mouse, pen or touch. */
export function useDrag({ onStart, onMove, onEnd }: Handlers) {
  const start = useRef<ScreenPoint | null>(null);
  return {
    onPointerDown(event: PointerEvent) {
      if (event.button !== 0) return;
      event.stopPropagation();
      event.currentTarget.setPointerCapture(event.pointerId);
      start.current = pointerPosition(event);
      onStart?.(start.current);
    },
    onPointerMove(event: PointerEvent) {
      if (start.current) onMove(pointerPosition(event), start.current);
    },
    onPointerUp(event: PointerEvent) {
      if (start.current) onEnd?.(pointerPosition(event), start.current);
      start.current = null;
    },
    onPointerCancel() {
      start.current = null;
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
