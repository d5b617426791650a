import ExifReader from 'exifreader';
import { imageDimensionsFromData } from 'image-dimensions';
import { InputError } from '../../../src/errors.ts';
import type { Exif } from '../../../src/formats/exif.ts';
import { MAX_PHOTO_PIXELS } from '../../../src/limits.ts';
import { imageKind, kindFault } from './kind.ts';

/** Fewer pixels than this on a side leave no room for a feature. */
const MIN_SIDE = 32;
/** By the code of FocalPlaneResolutionUnit: inch, centimetre, millimetre, micrometre. */
const MILLIMETRES_PER_UNIT: Record<number, number | undefined> = { 2: 25.4, 3: 10, 4: 1, 5: 0.001 };

/** Throws, without decoding a pixel, unless the file is a photo of a readable kind and size. */
export function checkHeader(name: string, bytes: Uint8Array): void {
  const fault = kindFault(imageKind(bytes));
  if (fault) throw new InputError(name, fault);
  const size = imageDimensionsFromData(bytes);
  if (!size) throw new InputError(name, 'the photo is damaged: its header gives no size.');
  const { width, height } = size;
  if (width * height > MAX_PHOTO_PIXELS) {
    const limit = `${MAX_PHOTO_PIXELS / 1e6} megapixels`;
    throw new InputError(
      name,
      `${width}×${height} is over the limit of ${limit}. Scale it down; do not crop it.`,
    );
  }
  if (Math.min(width, height) < MIN_SIDE) {
    throw new InputError(name, `${width}×${height} is too small: a photo needs ${MIN_SIDE} pixels a side.`);
  }
}

function tagsOf(bytes: Uint8Array): Record<string, { value?: unknown } | undefined> {
  try {
    return ExifReader.load(bytes, { includeTags: { exif: true } });
  } catch {
    // Missing or damaged metadata does not make a photo unusable.
    return {};
  }
}

export function readExif(bytes: Uint8Array): Exif {
  const tags = tagsOf(bytes);
  const text = (name: string) => [tags[name]?.value].flat().join('').trim() || undefined;
  /** EXIF writes an unknown as zero, and a fraction as two integers. */
  const positive = (name: string) => {
    const [numerator, denominator = 1] = [tags[name]?.value].flat();
    const value = Number(numerator) / Number(denominator);
    return value > 0 && value < Infinity ? value : undefined;
  };
  const [width, height] = [positive('PixelXDimension'), positive('PixelYDimension')];
  const resolution = positive('FocalPlaneXResolution');
  const unit = MILLIMETRES_PER_UNIT[positive('FocalPlaneResolutionUnit') ?? 2];
  return {
    make: text('Make'),
    model: text('Model'),
    serialNumber: text('BodySerialNumber'),
    orientation: positive('Orientation'),
    focalLength: positive('FocalLength'),
    focalLength35: positive('FocalLengthIn35mmFilm'),
    digitalZoom: positive('DigitalZoomRatio'),
    size: width && height ? { width, height } : undefined,
    pixelsPerMillimetre: resolution && unit ? resolution / unit : undefined,
  };
}

/** A copy of a PNG or WebP in which no decoder finds an EXIF chunk. */
export function withoutExifChunk(bytes: Uint8Array<ArrayBuffer>): Uint8Array<ArrayBuffer>[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const png = imageKind(bytes) === 'PNG';
  for (let start = png ? 8 : 12; start + 8 <= bytes.length;) {
    const length = png ? view.getUint32(start) : view.getUint32(start + 4, true);
    const end = start + 8 + length + (png ? 4 : length % 2);
    const typeAt = png ? start + 4 : start;
    if (String.fromCharCode(...bytes.subarray(typeAt, typeAt + 4)).toUpperCase() === 'EXIF') {
      // A WebP states its total length, so its chunk is renamed where a PNG's is cut out.
      const rest = png
        ? [bytes.subarray(end)]
        : [new TextEncoder().encode('JUNK'), bytes.subarray(start + 4)];
      return [bytes.subarray(0, start), ...rest];
    }
    start = end;
  }
  return [bytes];
}
