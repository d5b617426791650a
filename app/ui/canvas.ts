import type { Size } from './useSize.ts';

export const createCanvas = ({ width, height }: Size): HTMLCanvasElement =>
  Object.assign(document.createElement('canvas'), { width, height });

/** These drawings are small, and a GPU, above all an emulated one, takes longer to be told of them than to draw them. */
export const softwareContext = (canvas: HTMLCanvasElement) =>
  canvas.getContext('2d', { willReadFrequently: true });

export type Paint = (context: CanvasRenderingContext2D) => void;

/** A new canvas with this on it. It stays blank if the browser has no memory for it. */
export function paintCanvas(width: number, height: number, paint: Paint): HTMLCanvasElement {
  const canvas = createCanvas({ width, height });
  const context = softwareContext(canvas);
  if (context) paint(context);
  return canvas;
}
