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

export const distance = (a: Point, b: Point): number => Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);
