import { InputError } from '../../../src/errors.ts';
import type { Exif } from '../../../src/formats/exif.ts';
import type { ImageSize } from '../../../src/types.ts';
import { grayFromRgba, type GrayImage } from '../../../src/matching/gray.ts';
import { checkHeader, readExif, withoutExifChunk } from './header.ts';
import { imageKind } from './kind.ts';

/** Everything here is upright. `size` is the original's; the two copies may be smaller. */
export type DecodedPhoto = {
  size: ImageSize;
  exif: Exif;
  /** A JPEG data URL to show and to save, without the original's metadata. */
  picture: string;
  gray: GrayImage;
};

/** The most pixels in the copy that is shown, and in the copy that is matched. */
const PICTURE_PIXELS = 8_000_000;
const MATCHED_PIXELS = 1_600_000;

/** For EXIF orientations 1 to 8: the canvas transform (a, b, c, d) that turns the stored image upright. */
const UPRIGHT = [
  [1, 0, 0, 1],
  [-1, 0, 0, 1],
  [-1, 0, 0, -1],
  [1, 0, 0, -1],
  [0, 1, 1, 0],
  [0, 1, -1, 0],
  [0, -1, -1, 0],
  [0, -1, 1, 0],
];

function turnedSize({ width, height }: ImageSize, [a]: number[]): ImageSize {
  return a === 0 ? { width: height, height: width } : { width, height };
}

function draw(source: ImageBitmap | OffscreenCanvas, maxPixels: number, turn = UPRIGHT[0]) {
  const scale = Math.min(1, Math.sqrt(maxPixels / (source.width * source.height)));
  const [across, down] = [source.width, source.height].map((side) => Math.ceil(side * scale));
  const { width, height } = turnedSize({ width: across, height: down }, turn);
  const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
  if (!context) throw new Error('The browser has no memory left for the photos.');
  context.fillStyle = 'white';
  context.fillRect(0, 0, width, height);
  context.imageSmoothingQuality = 'high';
  context.setTransform(turn[0], turn[1], turn[2], turn[3], width / 2, height / 2);
  context.drawImage(source, -across / 2, -down / 2, across, down);
  return context;
}

function dataUrl(blob: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as string);
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(blob);
  });
}

export async function decodePhoto(file: File): Promise<DecodedPhoto> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  checkHeader(file.name, bytes);
  const exif = readExif(bytes);
  // Every browser turns a JPEG upright. They differ on PNG and WebP, so those are turned here.
  const jpeg = imageKind(bytes) === 'JPEG';
  const turn = UPRIGHT[jpeg ? 0 : (exif.orientation ?? 1) - 1] ?? UPRIGHT[0];
  const bitmap = await createImageBitmap(new Blob(jpeg ? [bytes] : withoutExifChunk(bytes))).catch(() => {
    throw new InputError(file.name, 'the photo is damaged or cut short, and cannot be decoded.');
  });
  const size = turnedSize(bitmap, turn);
  const { canvas } = draw(bitmap, PICTURE_PIXELS, turn);
  bitmap.close();
  const small = draw(canvas, MATCHED_PIXELS);
  const { data, width, height } = small.getImageData(0, 0, small.canvas.width, small.canvas.height);
  const picture = await dataUrl(await canvas.convertToBlob({ type: 'image/jpeg', quality: 0.9 }));
  return { size, exif, picture, gray: grayFromRgba(data, width, height) };
}
