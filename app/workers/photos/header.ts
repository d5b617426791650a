import ExifReader from 'exifreader';
import { imageDimensionsFromData } from 'image-dimensions';
import { InputError } from '../../../src/errors.ts';
import type { Exif } from '../../../src/formats/read/exif.ts';
import { viewOf } from '../../../src/formats/read/stored-file.ts';
import { MAX_PHOTO_PIXELS } from '../../../src/limits.ts';
import type { ImageSize } from '../../../src/types.ts';
import { imageKind, kindFault } from './kind.ts';

/** Fewer pixels than this on a side leave no room for a feature. */
const MIN_SIDE = 32;
const END_OF_IMAGE = 0xd9;
/** By the code of FocalPlaneResolutionUnit: inch, centimetre, millimetre, micrometre. */
const MILLIMETRES_PER_UNIT: Record<number, number | undefined> = { 2: 25.4, 3: 10, 4: 1, 5: 0.001 };

export function checkSize(name: string, { width, height }: ImageSize): void {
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

/** Throws, without decoding a pixel, unless the file is a photo of a readable kind and size. */
export function checkHeader(name: string, bytes: Uint8Array): ImageSize {
  const fault = kindFault(imageKind(bytes));
  if (fault) throw new InputError(name, fault);
  const size = imageDimensionsFromData(bytes);
  if (!size) throw new InputError(name, 'the photo is damaged: its header gives no size.');
  checkSize(name, size);
  return size;
}

/** Whether a JPEG reaches its end marker. Segments are stepped over, since a thumbnail has such a marker too. */
function jpegEnds(bytes: Uint8Array): boolean {
  for (let at = 2; at >= 0; at = bytes.indexOf(0xff, at)) {
    const marker = bytes[at + 1];
    if (marker === END_OF_IMAGE) return true;
    const hasLength = marker >= 0xc0 && marker !== 0xff && (marker < 0xd0 || marker > END_OF_IMAGE);
    at += hasLength ? 2 + 256 * (bytes[at + 2] ?? 0) + (bytes[at + 3] ?? 0) : 1;
  }
  return false;
}

/** The chunks of a PNG or WebP that lie whole within it. */
function* chunksOf(bytes: Uint8Array): Generator<{ type: string; start: number; end: number }> {
  const view = viewOf(bytes);
  const png = imageKind(bytes) === 'PNG';
  for (let start = png ? 8 : 12; start + 8 <= bytes.length;) {
    const length = png ? view.getUint32(start) : view.getUint32(start + 4, true);
    const end = start + 8 + length + (png ? 4 : length % 2);
    const typeAt = png ? start + 4 : start;
    if (end > bytes.length) return;
    yield { type: String.fromCharCode(...bytes.subarray(typeAt, typeAt + 4)).toUpperCase(), start, end };
    start = end;
  }
}

/** Firefox decodes as much as there is of such a photo, and leaves the rest blank. */
export function isCutShort(bytes: Uint8Array): boolean {
  const kind = imageKind(bytes);
  if (kind === 'JPEG') return !jpegEnds(bytes);
  if (kind === 'WebP') return 8 + viewOf(bytes).getUint32(4, true) > bytes.length;
  return kind === 'PNG' && ![...chunksOf(bytes)].some(({ type }) => type === 'IEND');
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
  const exif = [...chunksOf(bytes)].find(({ type }) => type === 'EXIF');
  if (!exif) return [bytes];
  // A WebP states its total length, so its chunk is renamed where a PNG's is cut out.
  const rest =
    imageKind(bytes) === 'PNG'
      ? [bytes.subarray(exif.end)]
      : [new TextEncoder().encode('JUNK'), bytes.subarray(exif.start + 4)];
  return [bytes.subarray(0, exif.start), ...rest];
}
