import { useEffect, useRef } from 'react';
import type { Size } from './useSize.ts';

type Props = Size & {
  /** In CSS pixels. Keep it stable between renders: it decides when to repaint. */
  paint: (context: CanvasRenderingContext2D) => void;
};

/** A canvas behind its siblings, painted at most once a frame. */
export function Painted({ width, height, paint }: Props) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const latest = useRef({ width, height, paint });
  const frame = useRef(0);
  useEffect(() => {
    latest.current = { width, height, paint };
    frame.current ||= requestAnimationFrame(() => {
      frame.current = 0;
      const context = canvas.current?.getContext('2d');
      if (!context) return;
      const density = Math.min(devicePixelRatio, 2);
      const [across, down] = [latest.current.width, latest.current.height].map((side) =>
        Math.round(density * side),
      );
      if (context.canvas.width === across && context.canvas.height === down)
        context.clearRect(0, 0, across, down);
      else Object.assign(context.canvas, { width: across, height: down });
      context.save();
      context.scale(density, density);
      latest.current.paint(context);
      context.restore();
    });
  }, [width, height, paint]);
  return <canvas ref={canvas} className="painted" style={{ width, height }} aria-hidden />;
}
