import { useId } from 'react';

type Props = {
  points: readonly (readonly [number, number])[];
  radius: number;
  colour: string;
  opacity: number;
};

/** A scatter as one element. As the round caps of a stroked path, dots take far longer to draw without a GPU. */
export function Dots({ points, radius, colour, opacity }: Props) {
  const id = useId();
  const marker = `url(#${id})`;
  return (
    <>
      <marker id={id} markerUnits="userSpaceOnUse" overflow="visible">
        <circle r={radius} fill={colour} fillOpacity={opacity} />
      </marker>
      <polyline
        points={points.map(([x, y]) => `${x.toFixed(1)},${y.toFixed(1)}`).join(' ')}
        fill="none"
        markerStart={marker}
        markerMid={marker}
        markerEnd={marker}
      />
    </>
  );
}
