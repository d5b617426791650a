import { clamp } from '../../../src/math/statistics.ts';
import type { Frame } from '../../charts/Axes.tsx';
import { Marker } from '../../charts/Marker.tsx';
import { seriesStyle, type Series } from '../../charts/series.ts';
import type { Point } from '../../ui/useDrag.ts';

/** The nearest point that is at least `margin` inside the frame. */
export const inside = ({ left, right, top, bottom }: Frame, { x, y }: Point, margin = 0): Point => ({
  x: clamp(x, left + margin, right - margin),
  y: clamp(y, top + margin, bottom - margin),
});

type LabelProps = { frame: Frame; at: Point; below?: boolean; colour?: string; children: string };

/** Text above or below a point, kept inside the frame. */
export function PointLabel({ frame, at, below = false, colour = 'var(--ink)', children }: LabelProps) {
  const halfWidth = 3.1 * children.length + 3;
  const under = below ? at.y < frame.bottom - 22 : at.y < frame.top + 24;
  return (
    <text
      className="halo"
      x={clamp(at.x, frame.left + halfWidth, frame.right - halfWidth)}
      y={at.y + (under ? 19 : -11)}
      textAnchor="middle"
      fill={colour}
      pointerEvents="none"
    >
      {children}
    </text>
  );
}

type Props = {
  series: Series;
  frame: Frame;
  at: Point;
  /** Shown with an arrow when the point is off the scale. */
  value: string;
  label?: string;
  below?: boolean;
};

/** A series' marker, or an arrow at the edge of the frame that points to it. */
export function PlacedMark({ series, frame, at, value, label, below }: Props) {
  const { colour } = seriesStyle(series);
  const edge = inside(frame, at);
  const shown = edge.x === at.x && edge.y === at.y;
  const place = shown ? at : inside(frame, at, 8);
  const text = shown ? label : value;
  const heading = (Math.atan2(at.y - place.y, at.x - place.x) * 180) / Math.PI;
  return (
    <>
      {shown ? (
        // Bougnoux's answer is often under the iterate, and shows round it.
        <Marker series={series} {...at} scale={series === 'bougnoux' ? 1.6 : 1.2} />
      ) : (
        <path
          className="halo"
          d="M7 0L-4-5-1 0-4 5z"
          transform={`translate(${place.x} ${place.y}) rotate(${heading})`}
          fill={colour}
        />
      )}
      {text && (
        <PointLabel {...{ frame, below, colour }} at={place}>
          {text}
        </PointLabel>
      )}
    </>
  );
}
