/** Row by row. In the matcher, as in OpenCV, the centre of the first pixel is (0, 0). */
export type GrayImage = { width: number; height: number; data: Uint8Array };

export type Point = { x: number; y: number };

/** Bilinear. NaN outside the image, which spoils any sum that it enters. */
export function sample({ width, height, data }: GrayImage, x: number, y: number): number {
  if (!(x >= 0 && y >= 0 && x < width - 1 && y < height - 1)) return NaN;
  const column = x | 0;
  const row = y | 0;
  const across = x - column;
  const at = row * width + column;
  const upper = data[at] + across * (data[at + 1] - data[at]);
  const lower = data[at + width] + across * (data[at + width + 1] - data[at + width]);
  return upper + (y - row) * (lower - upper);
}

/** Luma by ITU-R BT.601. */
export function grayFromRgba(rgba: ArrayLike<number>, width: number, height: number): GrayImage {
  const data = new Uint8Array(width * height);
  for (let pixel = 0; pixel < data.length; pixel++) {
    const at = 4 * pixel;
    data[pixel] = 0.299 * rgba[at] + 0.587 * rgba[at + 1] + 0.114 * rgba[at + 2] + 0.5;
  }
  return { width, height, data };
}

export const distance = (a: Point, b: Point): number => Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);
