import type { Vector3 } from '../../../src/types.ts';
import { polyline } from '../../charts/marks.tsx';
import { resolveColour } from '../../ui/theme.ts';
import type { Projector } from './viewpoint.ts';

/** A `cased` line has a rim of the background's colour, which shows it passing over what lies behind. */
type Line = { opacity?: number; dash?: number[]; cased?: boolean };

/** Pixels that a casing adds to a line's width, and a rim to a dot's radius. */
const [CASING, RIM] = [3, 1.2];

/** Draws lines, polygons and points of the scene in CSS colours. */
export function createPen(context: CanvasRenderingContext2D, toScreen: Projector) {
  const data = (lines: Vector3[][]): string => lines.map((line) => polyline(line.map(toScreen))).join('');

  function fill(path: Path2D, colour: string, opacity = 1): void {
    Object.assign(context, { fillStyle: resolveColour(colour), globalAlpha: opacity });
    context.fill(path);
  }

  /** Takes lines of the scene, or an SVG path on the screen. */
  function line(lines: Vector3[][] | string, colour: string, lineWidth: number, style: Line = {}): void {
    if (style.cased) line(lines, 'var(--surface)', lineWidth + CASING, { opacity: 0.8 });
    Object.assign(context, {
      strokeStyle: resolveColour(colour),
      globalAlpha: style.opacity ?? 1,
      lineWidth,
    });
    context.setLineDash(style.dash ?? []);
    context.stroke(new Path2D(typeof lines === 'string' ? lines : data(lines)));
  }

  /** A tinted polygon, with an outline if that has a width. */
  function sheet(corners: Vector3[], colour: string, tint: number, edge = 0, opacity = 1): void {
    fill(new Path2D(data([corners])), colour, tint);
    if (edge > 0) line([[...corners, corners[0]]], colour, edge, { opacity });
  }

  function dots(points: Vector3[], colour: string, radius: number, { opacity, cased }: Line = {}): void {
    if (cased) dots(points, 'var(--surface)', radius + RIM);
    const path = new Path2D();
    for (const { x, y } of points.map(toScreen)) {
      path.moveTo(x + radius, y);
      path.arc(x, y, radius, 0, 2 * Math.PI);
    }
    fill(path, colour, opacity);
  }

  return { toScreen, data, fill, line, sheet, dots };
}

export type Pen = ReturnType<typeof createPen>;
