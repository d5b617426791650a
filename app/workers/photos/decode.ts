import { InputError } from '../../../src/errors.ts';
import type { Exif } from '../../../src/formats/read/exif.ts';
import { ORIENTATIONS, turnedSize, uprightTurn } from '../../../src/formats/orientation.ts';
import type { ImageSize } from '../../../src/types.ts';
import { grayFromRgba, MATCHED_PIXELS, sizeWithin, type GrayImage } from '../../../src/matching/image.ts';
import { dataUrlOfBlob } from '../../ui/data-url.ts';
import { discard } from './discard.ts';
import { decodeHeic } from './heic.ts';
import { checkHeader, isCutShort, readExif, withoutExifChunk } from './header.ts';
import type { Report } from './libheif.ts';
import { imageKind } from './kind.ts';

/** Everything here is upright. `size` is the original's; the two copies may be smaller. */
export type DecodedPhoto = {
  size: ImageSize;
  exif: Exif;
  /** 1 to 8: how the stored pixels were turned upright. A HEIC's own decoder does that, so it has 1. */
  orientation: number;
  /** A JPEG data URL to show and to save, without the original's metadata. */
  picture: string;
  gray: GrayImage;
};

/** Once decoded a pixel takes four bytes, so photos larger than this wait for one another. */
const LARGE_PIXELS = 8_000_000;

/** On iOS, a canvas of more than 4096² pixels silently stays blank. */
const MAX_CANVAS_PIXELS = 16_700_000;

type Picture = ImageBitmap | OffscreenCanvas;

/** `size` is that of the copy before it is turned. */
function copyOf(source: Picture, size: ImageSize, orientation = 1) {
  const { width, height } = turnedSize(size, orientation);
  const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
  if (!context) throw new Error('The browser has no memory left for the photos.');
  context.fillStyle = 'white';
  context.fillRect(0, 0, width, height);
  context.setTransform(...uprightTurn(orientation), width / 2, height / 2);
  context.drawImage(source, -size.width / 2, -size.height / 2, size.width, size.height);
  return context;
}

/** Frees its pixels now. The collector is in no hurry, since the object itself is small. */
function release(picture: Picture): void {
  if (picture instanceof ImageBitmap) picture.close();
  else picture.width = picture.height = 0;
}

/**
 * Releases the source. A canvas blends only the four nearest pixels, which skips the others in a step of more than a
 * half. Its better filters are not in every browser, and keep copies of their own.
 */
function draw(source: Picture, maxPixels: number, orientation = 1) {
  const { width, height } = sizeWithin(source, maxPixels);
  let copy = source;
  for (let factor = 2 ** Math.ceil(Math.log2(source.width / width) - 1); factor > 1; factor /= 2) {
    const { canvas } = copyOf(
      copy,
      sizeWithin({ width: factor * width, height: factor * height }, MAX_CANVAS_PIXELS),
    );
    release(copy);
    copy = canvas;
  }
  const context = copyOf(copy, { width, height }, orientation);
  release(copy);
  return context;
}

async function decode(name: string, bytes: Uint8Array<ArrayBuffer>, picturePixels: number, report: Report) {
  const damaged = new InputError(name, 'the photo is damaged or cut short, and cannot be decoded.');
  if (isCutShort(bytes)) throw damaged;
  const kind = imageKind(bytes);
  const exif = readExif(bytes);
  const orientation = (kind !== 'HEIC' && ORIENTATIONS.find((code) => code === exif.orientation)) || 1;
  // Every browser turns a JPEG upright. They differ on PNG and WebP, so those are turned here.
  const turn = kind === 'JPEG' ? 1 : orientation;
  const stored =
    kind === 'HEIC'
      ? await decodeHeic(name, bytes, report)
      : new Blob(kind === 'JPEG' ? [bytes] : withoutExifChunk(bytes));
  const bitmap = stored && (await createImageBitmap(stored).catch(() => null));
  if (!bitmap) throw damaged;
  const size = turnedSize(bitmap, turn);
  const { canvas } = draw(bitmap, picturePixels, turn);
  const picture = await dataUrlOfBlob(await canvas.convertToBlob({ type: 'image/jpeg', quality: 0.9 }));
  const small = draw(canvas, MATCHED_PIXELS);
  const { data, width, height } = small.getImageData(0, 0, small.canvas.width, small.canvas.height);
  release(small.canvas);
  const gray = grayFromRgba(data, width, height);
  discard(data);
  return { size, exif, orientation, picture, gray };
}

/** The copy that is shown gets at most `picturePixels`. */
export async function decodePhoto(file: File, picturePixels: number, report: Report): Promise<DecodedPhoto> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const { width, height } = checkHeader(file.name, bytes);
  const work = () => decode(file.name, bytes, picturePixels, report).finally(() => discard(bytes));
  // There are no locks without HTTPS.
  return width * height > LARGE_PIXELS && 'locks' in navigator
    ? navigator.locks.request('focal-lab-photo', work)
    : work();
}
