import type { Vector3 } from '../../../src/types.ts';
import { polyline } from '../../charts/marks.tsx';
import { resolveColour } from '../../ui/theme.ts';
import type { Projector } from './viewpoint.ts';

type Line = { opacity?: number; dash?: number[] };

/** Draws lines and polygons of the scene in CSS colours. */
export function penOf(context: CanvasRenderingContext2D, toScreen: Projector) {
  const data = (lines: Vector3[][]): string => lines.map((line) => polyline(line.map(toScreen))).join('');
  return {
    data,
    path: (...lines: Vector3[][]) => new Path2D(data(lines)),
    disc({ x, y }: { x: number; y: number }, radius: number): Path2D {
      const path = new Path2D();
      path.arc(x, y, radius, 0, 2 * Math.PI);
      return path;
    },
    fill(path: Path2D, colour: string, opacity = 1): void {
      Object.assign(context, { fillStyle: resolveColour(colour), globalAlpha: opacity });
      context.fill(path);
    },
    stroke(path: Path2D, colour: string, lineWidth: number, { opacity = 1, dash = [] }: Line = {}): void {
      Object.assign(context, { strokeStyle: resolveColour(colour), globalAlpha: opacity, lineWidth });
      context.setLineDash(dash);
      context.stroke(path);
    },
  };
}

export type Pen = ReturnType<typeof penOf>;
