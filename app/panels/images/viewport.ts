import { clamp } from '../../../src/math/statistics.ts';
import type { ImageSize } from '../../../src/types.ts';
import type { ScreenPoint } from '../../ui/useDrag.ts';

/** The visible part of an image: its top-left corner as a share of the image, and the magnification. */
export type Viewport = { x: number; y: number; zoom: number };

export const WHOLE: Viewport = { x: 0, y: 0, zoom: 1 };

const MAX_ZOOM = 64;

export function panned({ x, y, zoom }: Viewport, dx: number, dy: number): Viewport {
  return { x: clamp(x + dx, 0, 1 - 1 / zoom), y: clamp(y + dy, 0, 1 - 1 / zoom), zoom };
}

/** Keeps what lies at `about`, a share of the pane, where it is. */
export function zoomed(view: Viewport, factor: number, about: ScreenPoint = { x: 0.5, y: 0.5 }): Viewport {
  const zoom = clamp(view.zoom * factor, 1, MAX_ZOOM);
  const shrink = 1 / view.zoom - 1 / zoom;
  return panned({ ...view, zoom }, about.x * shrink, about.y * shrink);
}

/** Between the pixels of an image and those of the pane that shows it. */
export function mapping(view: Viewport, image: ImageSize, paneWidth: number) {
  const scale = (view.zoom * paneWidth) / image.width;
  const [left, top] = [view.x * image.width, view.y * image.height];
  return {
    scale,
    toPane: (x: number, y: number): ScreenPoint => ({ x: (x - left) * scale, y: (y - top) * scale }),
    toImage: ({ x, y }: ScreenPoint): ScreenPoint => ({
      x: clamp(left + x / scale, 0, image.width),
      y: clamp(top + y / scale, 0, image.height),
    }),
  };
}
