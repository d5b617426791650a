import { useMemo } from 'react';
import type { Frame } from './Axes.tsx';
import type { Rgb } from './ramp.ts';

type Props = {
  frame: Frame;
  columns: number;
  /** Row by row, from the top. */
  values: ArrayLike<number>;
  /** Null leaves a cell clear. Keep it stable between renders: it decides when to repaint. */
  colour: (value: number) => Rgb | null;
  smooth?: boolean;
};

function paint(values: ArrayLike<number>, columns: number, colour: Props['colour']): string {
  const pixels = new ImageData(columns, values.length / columns);
  for (let cell = 0; cell < values.length; cell++) {
    const rgb = colour(values[cell]);
    if (!rgb) continue;
    pixels.data.set(rgb, 4 * cell);
    pixels.data[4 * cell + 3] = 255;
  }
  const canvas = Object.assign(document.createElement('canvas'), { width: columns, height: pixels.height });
  // Kept off the GPU, from which reading back would wait for the 3D frame.
  canvas.getContext('2d', { willReadFrequently: true })?.putImageData(pixels, 0, 0);
  return canvas.toDataURL();
}

/** A heat map as one embedded image, which is quick to draw and stays inside an exported SVG. */
export function Raster({ frame, columns, values, colour, smooth = false }: Props) {
  const href = useMemo(() => paint(values, columns, colour), [values, columns, colour]);
  return (
    <image
      href={href}
      x={frame.left}
      y={frame.top}
      width={frame.right - frame.left}
      height={frame.bottom - frame.top}
      preserveAspectRatio="none"
      imageRendering={smooth ? 'auto' : 'pixelated'}
    />
  );
}
