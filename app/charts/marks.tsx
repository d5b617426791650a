import { useId, type ReactNode, type SVGProps } from 'react';
import type { ScreenPoint } from '../ui/useDrag.ts';
import { inside, rectOf } from './bounds.ts';
import { usePlot, usePlotDrag, type DataPoint, type Domain } from './Plot.tsx';

/** The SVG attributes that a mark passes on. */
type Paint<Element> = Omit<SVGProps<Element>, 'x' | 'y' | 'points'>;

export const polyline = (points: readonly ScreenPoint[]): string =>
  points.map(({ x, y }, index) => `${index === 0 ? 'M' : 'L'}${x.toFixed(1)} ${y.toFixed(1)}`).join('');

type CurveProps = Paint<SVGPathElement> & {
  /** Any number of lines make one element. Given a `fill`, they are polygons. */
  lines: readonly (readonly DataPoint[])[];
  /** Keeps what is off the scale on the edge of the plot. */
  clamped?: boolean;
};

export function Curves({ lines, clamped = false, ...paint }: CurveProps) {
  const { area, toScreen } = usePlot();
  const place = clamped ? (point: DataPoint) => inside(area, toScreen(point)) : toScreen;
  return <path d={lines.map((line) => polyline(line.map(place))).join('')} fill="none" {...paint} />;
}

/** Points as the round caps of a stroke, which a style sheet can size and colour. */
export const Specks = ({ points, className }: { points: readonly DataPoint[]; className: string }) => (
  <Curves lines={points.map((point) => [point, point])} className={className} />
);

/** A line across the whole plot at one x or one y, or nothing if that is off the scale. */
export function Rule({ x, y, ...paint }: Paint<SVGPathElement> & { x?: number; y?: number }) {
  const scales = usePlot();
  const { left, right, top, bottom } = scales.area;
  const [at, least, most] = x === undefined ? [scales.y(y ?? NaN), top, bottom] : [scales.x(x), left, right];
  const d = x === undefined ? `M${left} ${at}H${right}` : `M${at} ${top}V${bottom}`;
  return at > least - 0.5 && at < most + 0.5 && <path d={d} {...paint} />;
}

/** A rectangle, cut to the plot. A side that is left out spans all of it. */
export function Box({ x, y, ...paint }: Paint<SVGRectElement> & { x?: Domain; y?: Domain }) {
  const scales = usePlot();
  const [xs, ys] = [x ?? scales.x.domain(), y ?? scales.y.domain()];
  const [a, b] = [0, 1].map((end) => inside(scales.area, scales.toScreen([xs[end], ys[end]])));
  return (
    <rect
      x={Math.min(a.x, b.x)}
      y={Math.min(a.y, b.y)}
      width={Math.abs(a.x - b.x)}
      height={Math.abs(a.y - b.y)}
      {...paint}
    />
  );
}

export function Ellipse({
  centre,
  radii,
  ...paint
}: Paint<SVGEllipseElement> & { centre: DataPoint; radii: DataPoint }) {
  const { toScreen } = usePlot();
  const [middle, corner] = [toScreen(centre), toScreen([centre[0] + radii[0], centre[1] + radii[1]])];
  return (
    <ellipse
      cx={middle.x}
      cy={middle.y}
      rx={Math.abs(corner.x - middle.x)}
      ry={Math.abs(corner.y - middle.y)}
      {...paint}
    />
  );
}

/** Its children are drawn in the figure's units about a data point, or about the nearest point of the plot. */
export function At({ point, ...group }: Paint<SVGGElement> & { point: DataPoint }) {
  const { area, toScreen } = usePlot();
  const { x, y } = inside(area, toScreen(point));
  return <g transform={`translate(${x.toFixed(1)} ${y.toFixed(1)})`} {...group} />;
}

/** Text about a data point. Its x and y are offsets in the figure's units. */
export function Label({ at, ...text }: SVGProps<SVGTextElement> & { at: DataPoint }) {
  return (
    <At point={at}>
      <text {...text} />
    </At>
  );
}

/** Lies over the plot, and reports where it is pressed or dragged. */
export function Scrub({ onMove, ...paint }: { onMove: (to: DataPoint) => void }) {
  return <Box fill="transparent" cursor="ew-resize" {...usePlotDrag(onMove, { jump: true })} {...paint} />;
}

/** Small print above the plot's right corner, or where x and y say. */
export function Note({ text, ...paint }: SVGProps<SVGTextElement> & { text?: string }) {
  const { right, top } = usePlot().area;
  return (
    <text x={right} y={top - 5} textAnchor="end" fill="var(--muted)" {...paint}>
      {text}
    </text>
  );
}

/** Draws the plot's outline, and its children only inside it. */
export function Clipped({ children }: { children: ReactNode }) {
  const id = useId();
  const rect = rectOf(usePlot().area);
  return (
    <>
      <clipPath id={id}>
        <rect {...rect} />
      </clipPath>
      <g clipPath={`url(#${id})`}>{children}</g>
      <rect {...rect} fill="none" stroke="var(--rule)" />
    </>
  );
}
