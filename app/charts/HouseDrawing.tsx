import { add, apply, dot, multiply, scale, subtract, unit } from '../../src/math/matrix3.ts';
import { radians, rotationFromVector } from '../../src/math/rotation.ts';
import { cornerOf, HOUSE, withPoints, type Face } from '../../src/synthetic/house.ts';
import type { Vector3 } from '../../src/types.ts';
import type { ScreenPoint } from '../ui/useDrag.ts';
import type { Bounds } from './bounds.ts';
import { polyline } from './marks.tsx';

/** Degrees: round the house, and above its ground. */
export type Angles = { yaw: number; pitch: number };

/** The width and height, in the house's units, that it needs from any side. */
const ROOM = [2.85, 2.85];
const ANGLE_MARK = 0.3;

/** Units of the figure to one of the house, when it fills these bounds. */
const zoomOf = ({ left, right, top, bottom }: Bounds): number =>
  Math.min((right - left) / ROOM[0], (bottom - top) / ROOM[1]);

type Props = { area: Bounds; eye: Angles; colour: string; points: readonly Vector3[] | undefined };

/** A rebuilt house under the outline of the true one, in parallel projection so that parallel edges stay so. */
export function HouseDrawing({ area, eye, colour, points }: Props) {
  const view = multiply(
    rotationFromVector([radians(eye.pitch), 0, 0]),
    rotationFromVector([0, radians(eye.yaw), 0]),
  );
  // A badly skewed house is longer than its room, and is drawn smaller rather than over its neighbour.
  const reach = Math.max(...(points ?? []).map((point) => Math.abs(dot(view[0], point))));
  const zoom = Math.min(zoomOf(area), (area.right - area.left) / 2 / Math.max(reach, 1));
  const [x, y] = [(area.left + area.right) / 2, (area.top + area.bottom) / 2];
  function place(point: Vector3): ScreenPoint {
    const [right, up] = apply(view, point);
    return { x: x + zoom * right, y: y - zoom * up };
  }
  const loops = (polygons: Vector3[][]): string =>
    polygons.map((polygon) => `${polyline(polygon.map(place))}z`).join('');
  function isSeen({ outline }: Face): boolean {
    const [a, b, c] = outline.map(place);
    return (b.x - a.x) * (c.y - b.y) < (b.y - a.y) * (c.x - b.x);
  }
  const outlines = (faces: Face[]): string => loops(faces.map(({ outline }) => outline));

  function rebuilt(faces: Face[]) {
    const seen = faces.filter(isSeen);
    const [before, corner, after] = cornerOf(faces);
    const [a, b] = [before, after].map((end) => scale(unit(subtract(end, corner)), ANGLE_MARK));
    return (
      <g fill={colour}>
        <path d={outlines(seen)} fill="var(--surface)" />
        <path d={outlines(seen.filter(({ kind }) => kind === 'roof'))} fillOpacity={0.4} />
        <path d={outlines(seen)} fillOpacity={0.13} stroke={colour} strokeWidth={1.5} />
        <path d={loops(seen.flatMap(({ openings }) => openings))} fillOpacity={0.5} />
        <path d={loops([[corner, add(corner, a), add(corner, add(a, b)), add(corner, b)]])} />
      </g>
    );
  }
  return (
    <g strokeLinejoin="round">
      {points && rebuilt(withPoints(points))}
      <path
        d={outlines(HOUSE.filter(isSeen))}
        fill="none"
        stroke="var(--ink)"
        strokeOpacity={0.6}
        strokeWidth={0.8}
        strokeDasharray="3 2"
      />
    </g>
  );
}
