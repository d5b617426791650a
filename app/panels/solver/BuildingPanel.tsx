import { add, apply, multiply, scale, subtract, unit } from '../../../src/math/matrix3.ts';
import { radians, rotationFromVector } from '../../../src/math/rotation.ts';
import type { Pair, Vector3 } from '../../../src/types.ts';
import type { Frame } from '../../charts/Axes.tsx';
import { polyline } from '../../charts/labels.ts';
import { seriesStyle } from '../../charts/series.ts';
import { fixed } from '../../../src/format-number.ts';
import { BUILDING, cornerOf, type Face } from '../../../src/inspect/building.ts';
import type { Reconstruction } from '../../../src/inspect/reconstruction.ts';

/** Degrees: round the building, and above its ground. */
export type Eye = { yaw: number; pitch: number };

type Props = { frame: Frame; eye: Eye; reconstruction: Reconstruction };

/** The width and height, in the building's units, that it needs from any side. */
const ROOM = [2.75, 2.45];
const ANGLE_MARK = 0.3;

export const faultOf = ({ cameras }: Reconstruction): string => (cameras ? 'behind a camera' : 'no answer');

/** One reconstruction over the true building, in parallel projection so that parallel edges stay so. */
export function BuildingPanel({ frame, eye, reconstruction }: Props) {
  const { series, shape } = reconstruction;
  const { label, colour } = seriesStyle(series);
  const view = multiply(
    rotationFromVector([radians(eye.pitch), 0, 0]),
    rotationFromVector([0, radians(eye.yaw), 0]),
  );
  const [x, y] = [(frame.left + frame.right) / 2, (frame.top + frame.bottom) / 2];
  const zoom = Math.min((frame.right - frame.left) / ROOM[0], (frame.bottom - frame.top) / ROOM[1]);
  function place(point: Vector3): Pair<number> {
    const [right, up] = apply(view, point);
    return [x + zoom * right, y - zoom * up];
  }
  const loop = (polygon: Vector3[]): string => `${polyline(polygon.map(place))}z`;
  function isSeen({ outline }: Face): boolean {
    const [a, b, c] = outline.map(place);
    return (b[0] - a[0]) * (c[1] - b[1]) < (b[1] - a[1]) * (c[0] - b[0]);
  }
  function angleMark(faces: Face[]): string {
    const [before, corner, after] = cornerOf(faces);
    const [a, b] = [before, after].map((end) => scale(unit(subtract(end, corner)), ANGLE_MARK));
    return loop([corner, add(corner, a), add(corner, add(a, b)), add(corner, b)]);
  }

  return (
    <g strokeLinejoin="round">
      {shape?.faces.filter(isSeen).map(({ kind, outline, openings }, index) => (
        <g key={index} fill={colour} stroke={colour}>
          <path d={loop(outline)} fillOpacity={kind === 'roof' ? 0.34 : 0.1} strokeWidth={1.6} />
          <path d={openings.map(loop).join('')} fillOpacity={0.4} strokeWidth={0.6} />
        </g>
      ))}
      {shape && <path d={angleMark(shape.faces)} fill={colour} fillOpacity={0.9} />}
      <path
        d={BUILDING.filter(isSeen)
          .map(({ outline }) => loop(outline))
          .join('')}
        fill="none"
        stroke="var(--muted)"
        strokeDasharray="3 2"
      />
      <text className="halo" x={x} y={y - (zoom * ROOM[1]) / 2 - 4} textAnchor="middle" fill={colour}>
        {label}{' '}
        <tspan fontWeight={600}>{shape ? `${fixed(shape.cornerAngle)}°` : faultOf(reconstruction)}</tspan>
      </text>
    </g>
  );
}
