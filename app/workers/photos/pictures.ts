import { sizeWithin } from '../../../src/matching/image.ts';
import { clamp } from '../../../src/math/statistics.ts';
import type { ImageSize, ScenePoint, Vector3 } from '../../../src/types.ts';
import { discard } from './discard.ts';

/** `picture` is a JPEG data URL of the view's shape, and perhaps smaller. */
export type Pictured = ImageSize & { picture?: string };

/** Enough for a thumbnail, for a point's colour and for a camera to hold: at most so many each, and in all. */
const SMALL_PIXELS = { each: 150_000, all: 1_200_000 };
const GREY: Vector3 = [128, 128, 128];

/** Without `fetch`, which a host's content security policy may deny a data URL. */
export function fileOf(picture: string, name = ''): File {
  const text = atob(picture.slice(picture.indexOf(',') + 1));
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  const file = new File([bytes], name);
  discard(bytes);
  return file;
}

export type Copy = OffscreenCanvasRenderingContext2D;

/** A decoded picture takes up to 32 MB, so one is decoded at a time. */
let copying: Promise<unknown> = Promise.resolve();

/** Null without a picture, or with one that cannot be decoded. */
export function copyOf(view: Pictured, pixels: number): Promise<Copy | null> {
  async function copy(): Promise<Copy | null> {
    if (!view.picture) return null;
    const { width, height } = sizeWithin(view, pixels);
    const size = { resizeWidth: width, resizeHeight: height, resizeQuality: 'medium' } as const;
    const bitmap = await createImageBitmap(fileOf(view.picture), size);
    const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
    context?.drawImage(bitmap, 0, 0);
    bitmap.close();
    return context;
  }
  const copied = copying.then(copy).catch(() => null);
  copying = copied;
  return copied;
}

let small = new Map<string | undefined, Promise<Copy | null>>();

/** Those of the last call are used again, so that a picture is decoded once for all that show it. */
export function smallCopies(views: readonly Pictured[]): Promise<Copy | null>[] {
  const pixels = Math.min(SMALL_PIXELS.each, SMALL_PIXELS.all / views.length);
  const copies = views.map((view) => small.get(view.picture) ?? copyOf(view, pixels));
  small = new Map(views.map(({ picture }, view) => [picture, copies[view]]));
  return copies;
}

/** Each point's colour in the first view that sees it and has a copy. Undefined if no view has one. */
export function coloursOf(
  points: readonly ScenePoint[],
  views: readonly ImageSize[],
  copies: readonly (Copy | null)[],
): Vector3[] | undefined {
  if (!copies.some(Boolean)) return undefined;
  const images = copies.map((copy) => copy?.getImageData(0, 0, copy.canvas.width, copy.canvas.height));
  const colours = points.map(({ observations }): Vector3 => {
    const seen = observations.find(([view]) => images[view]);
    if (!seen) return GREY;
    const [view, x, y] = seen;
    const { data, width, height } = images[view]!;
    const column = clamp(Math.floor((x * width) / views[view].width), 0, width - 1);
    const row = clamp(Math.floor((y * height) / views[view].height), 0, height - 1);
    const at = 4 * (row * width + column);
    return [data[at], data[at + 1], data[at + 2]];
  });
  discard(...images.flatMap((image) => (image ? [image.data] : [])));
  return colours;
}
