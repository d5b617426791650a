import { useId, type ReactNode } from 'react';
import type { Frame } from './Axes.tsx';

export const boxOf = ({ left, right, top, bottom }: Frame) => ({
  x: left,
  y: top,
  width: Math.max(right - left, 0),
  height: Math.max(bottom - top, 0),
});

/** Draws a frame's outline, and its children only inside it. */
export function Clipped({ frame, children }: { frame: Frame; children: ReactNode }) {
  const id = useId();
  return (
    <>
      <clipPath id={id}>
        <rect {...boxOf(frame)} />
      </clipPath>
      <g clipPath={`url(#${id})`}>{children}</g>
      <rect {...boxOf(frame)} fill="none" stroke="var(--rule)" />
    </>
  );
}
