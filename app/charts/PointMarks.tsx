import { degrees } from '../../src/math/rotation.ts';
import type { ScreenPoint } from '../ui/useDrag.ts';
import { around, inside } from './bounds.ts';
import { placeLabels, textWidth, type Side } from './labels.ts';
import { Marker } from './Marker.tsx';
import { usePlot, type DataPoint } from './Plot.tsx';
import { seriesStyle, type Series } from './series.ts';

export type PointMark = {
  at: DataPoint;
  /** Without one, only the label is drawn. */
  series?: Series;
  scale?: number;
  label?: string;
  side?: Side;
  /** Takes the place of the label when the point is off the scale. */
  value?: string;
};

type Props = {
  marks: readonly PointMark[];
  /** Lines that the labels keep clear of. */
  avoid?: readonly (readonly DataPoint[])[];
};

/** A line is avoided as a row of dots, this far apart. A path of many iterates is left to its first few. */
const DOT_SPACING = 9;
const MAX_SEGMENTS = 6;

function dotsAlong(line: ScreenPoint[]): ScreenPoint[] {
  return line.slice(1).flatMap((to, k) => {
    const from = line[k];
    const count = Math.ceil(Math.hypot(to.x - from.x, to.y - from.y) / DOT_SPACING);
    return Array.from({ length: count }, (_, dot) => ({
      x: from.x + ((to.x - from.x) * dot) / count,
      y: from.y + ((to.y - from.y) * dot) / count,
    }));
  });
}

/** Markers with labels that keep clear of one another. A point off the scale gets an arrow at the edge. */
export function PointMarks({ marks, avoid = [] }: Props) {
  const { area, toScreen } = usePlot();
  const placed = marks.map((mark) => {
    const wanted = toScreen(mark.at);
    const edge = inside(area, wanted);
    const shown = edge.x === wanted.x && edge.y === wanted.y;
    const at = shown ? wanted : inside(area, wanted, 8);
    const heading = shown ? null : degrees(Math.atan2(wanted.y - at.y, wanted.x - at.x));
    const colour = mark.series ? seriesStyle(mark.series).colour : 'var(--ink)';
    return { ...mark, at, heading, colour, text: (shown ? mark.label : (mark.value ?? mark.label)) ?? '' };
  });
  const dots = avoid.flatMap((line) =>
    dotsAlong(line.slice(0, MAX_SEGMENTS + 1).map((point) => inside(area, toScreen(point)))),
  );
  const labelled = placed.filter(({ text }) => text);
  const centres = placeLabels(
    labelled.map(({ at, side, text }) => ({ at, side, width: textWidth(text) + 2, height: 13 })),
    [...placed.map(({ at }) => around(at, 5.5)), ...dots.map((dot) => around(dot, 1.5))],
    area,
  );
  return (
    <g pointerEvents="none" textAnchor="middle">
      {placed.map(({ series, at, heading, colour, scale = 1.2 }, index) =>
        !series ? null : heading === null ? (
          <Marker key={index} series={series} {...at} scale={scale} />
        ) : (
          <path
            key={index}
            className="halo"
            d="M7 0L-4-5-1 0-4 5z"
            transform={`translate(${at.x} ${at.y}) rotate(${heading})`}
            fill={colour}
          />
        ),
      )}
      {labelled.map(({ text, colour }, index) => (
        <text
          key={index}
          className="halo"
          x={centres[index].x}
          y={centres[index].y + 4}
          fill={colour}
          fontWeight={500}
        >
          {text}
        </text>
      ))}
    </g>
  );
}
