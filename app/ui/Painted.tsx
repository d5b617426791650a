import { useLayoutEffect, useRef } from 'react';
import { create } from 'zustand';
import { softwareContext, type Paint } from './canvas.ts';
import type { Size } from './useSize.ts';

type Props = Size & {
  /** In CSS pixels. Keep it stable between renders: it decides when to repaint. */
  paint: Paint;
};

/** Pixels of a canvas to a CSS pixel, while a figure is exported. Null leaves it to the screen. */
export const useDensity = create<number | null>(() => null);

/** A canvas behind its siblings. */
export function Painted({ width, height, paint }: Props) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const exported = useDensity();
  useLayoutEffect(() => {
    const context = canvas.current && softwareContext(canvas.current);
    if (!context) return;
    const density = exported ?? Math.min(devicePixelRatio, 2);
    const [across, down] = [width, height].map((side) => Math.round(density * side));
    if (context.canvas.width === across && context.canvas.height === down)
      context.clearRect(0, 0, across, down);
    else Object.assign(context.canvas, { width: across, height: down });
    context.save();
    context.scale(density, density);
    paint(context);
    context.restore();
  }, [width, height, paint, exported]);
  return <canvas ref={canvas} className="painted" style={{ width, height }} aria-hidden />;
}
