import { useMemo } from 'react';
import { paintCanvas } from '../ui/canvas.ts';
import { usePlot } from './Plot.tsx';

type Props = {
  columns: number;
  /** At evenly spaced nodes from corner to corner of the plot, row by row from the top. */
  values: readonly number[];
  /** Keep it stable between renders: it decides when to repaint. */
  colour: (value: number) => string;
};

const paint = ({ values, columns, colour }: Props): string =>
  paintCanvas(columns, values.length / columns, (context) =>
    values.forEach((value, cell) => {
      context.fillStyle = colour(value);
      context.fillRect(cell % columns, Math.floor(cell / columns), 1, 1);
    }),
  ).toDataURL();

/** A heat map as one embedded image. A pixel is centred on its node, so it overhangs the plot: clip it. */
export function Raster({ columns, values, colour }: Props) {
  const { left, right, top, bottom } = usePlot().area;
  const href = useMemo(() => paint({ values, columns, colour }), [values, columns, colour]);
  const rows = values.length / columns;
  const [width, height] = [(right - left) / (columns - 1), (bottom - top) / (rows - 1)];
  return (
    <image
      href={href}
      x={left - width / 2}
      y={top - height / 2}
      width={columns * width}
      height={rows * height}
      preserveAspectRatio="none"
      imageRendering="pixelated"
    />
  );
}
