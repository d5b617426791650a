import type { Frame } from './Axes.tsx';
import type { Size } from '../ui/useSize.ts';

/** A box in two parts, side by side or one above the other. The first takes `share` of it. */
export function split({ width, height }: Size, share: number): [Frame, Frame] {
  const whole = { left: 0, right: width, top: 0, bottom: height };
  return width > 1.25 * height
    ? [
        { ...whole, right: share * width },
        { ...whole, left: share * width },
      ]
    : [
        { ...whole, bottom: share * height },
        { ...whole, top: share * height },
      ];
}

export const inset = (frame: Frame, by: Frame): Frame => ({
  left: frame.left + by.left,
  right: frame.right - by.right,
  top: frame.top + by.top,
  bottom: frame.bottom - by.bottom,
});
