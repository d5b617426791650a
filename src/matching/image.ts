import type { ImageSize } from '../types.ts';

/** Row by row. In the matcher the centre of the first pixel is (0, 0). */
export type GrayImage = ImageSize & { data: Uint8Array };

export type Point = { x: number; y: number };

/** A photo is matched in a copy of at most this many pixels. */
export const MATCHED_PIXELS = 1_600_000;

/** The size of a copy with at most this many pixels, give or take a row and a column. */
export function sizeWithin({ width, height }: ImageSize, pixels: number, maxScale = 1): ImageSize {
  const scale = Math.min(maxScale, Math.sqrt(pixels / (width * height)));
  return { width: Math.ceil(width * scale), height: Math.ceil(height * scale) };
}

/** Luma by ITU-R BT.601. */
export function grayFromRgba(rgba: ArrayLike<number>, width: number, height: number): GrayImage {
  const data = new Uint8Array(width * height);
  for (let pixel = 0; pixel < data.length; pixel++) {
    const at = 4 * pixel;
    data[pixel] = (77 * rgba[at] + 150 * rgba[at + 1] + 29 * rgba[at + 2] + 128) >> 8;
  }
  return { width, height, data };
}

/** A smaller copy, each pixel the mean of those that it covers. The source's rows are `stride` bytes apart. */
export function shrunk(source: GrayImage, stride: number, { width, height }: ImageSize): GrayImage {
  const edges = (from: number, to: number) =>
    Array.from({ length: to + 1 }, (_, at) => Math.round((at * from) / to));
  const [columns, rows] = [edges(source.width, width), edges(source.height, height)];
  const data = new Uint8Array(width * height);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      let sum = 0;
      for (let row = rows[y]; row < rows[y + 1]; row++)
        for (let column = columns[x]; column < columns[x + 1]; column++)
          sum += source.data[row * stride + column];
      data[y * width + x] = sum / ((rows[y + 1] - rows[y]) * (columns[x + 1] - columns[x])) + 0.5;
    }
  }
  return { width, height, data };
}

export const distance = (a: Point, b: Point): number => Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);
