import { useId } from 'react';
import { inside } from './bounds.ts';
import { usePlot, type DataPoint } from './Plot.tsx';

type Props = {
  points: readonly DataPoint[];
  radius: number;
  colour: string;
  opacity: number;
};

/** From −½ to ½ by the golden ratio: even for any number of dots, and the same for a dot however many follow. */
export const jitter = (index: number): number => ((index * 0.618034) % 1) - 0.5;

/** A scatter as one element. As the round caps of a stroked path, dots take far longer to draw without a GPU. */
export function Dots({ points, radius, colour, opacity }: Props) {
  const id = useId();
  const { area, toScreen } = usePlot();
  const marker = `url(#${id})`;
  return (
    <>
      <marker id={id} markerUnits="userSpaceOnUse" overflow="visible">
        <circle r={radius} fill={colour} fillOpacity={opacity} />
      </marker>
      <polyline
        points={points
          .map((point) => inside(area, toScreen(point)))
          .map(({ x, y }) => `${x.toFixed(1)},${y.toFixed(1)}`)
          .join(' ')}
        fill="none"
        markerStart={marker}
        markerMid={marker}
        markerEnd={marker}
      />
    </>
  );
}
