import { clamp } from '../../../src/math/statistics.ts';
import type { Bounds } from '../../charts/bounds.ts';
import type { Size } from '../../ui/useSize.ts';

const MARGIN = 8;
/** A pane this much wider than high has room for the houses beside the scene. */
const WIDE = 2.2;
/** Below this height the scene needs the whole pane. */
const MIN_HEIGHT = 250;

/** Room for up to two rebuilt houses at the bottom right, and the shares of the pane that are left for the scene. */
export function sceneLayout({ width, height }: Size, houses: number): { slots: Bounds[]; shares: Size } {
  const wide = width > WIDE * height;
  const count = wide || height >= MIN_HEIGHT ? Math.min(houses, 2) : 0;
  const across = clamp(Math.min(0.22 * width, (wide ? 0.6 : 0.3) * height), 108, 220);
  const top = height - MARGIN - 28 - Math.min(0.8 * across, (wide ? 0.7 : 0.22) * height);
  const slots = Array.from({ length: count }, (_, index) => {
    const left = width - MARGIN - (count - index) * across;
    return { left, right: left + across, top, bottom: height - MARGIN };
  });
  const shares =
    count === 0
      ? { width: 1, height: 1 }
      : wide
        ? { width: slots[0].left / width, height: 1 }
        : { width: 1, height: (top + 2 * MARGIN) / height };
  return { slots, shares };
}
