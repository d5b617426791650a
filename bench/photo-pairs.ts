import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { decode } from 'jpeg-js';
import { readExif } from '../app/workers/photos/header.ts';
import { grayFromRgba, MATCHED_PIXELS, sizeWithin, type GrayImage } from '../src/matching/image.ts';

/** The folders under `root` that hold 1.jpg, 2.jpg and pair.json. */
export function pairFolders(root: string): string[] {
  const files = readdirSync(root, { recursive: true, encoding: 'utf8' });
  const folders = files.filter((file) => file.endsWith('pair.json')).map((file) => join(root, dirname(file)));
  if (folders.length === 0) throw new Error(`No folder in ${root} holds a pair.json.`);
  return folders.sort();
}

/** Narrows the rows to `width` by averaging over each new pixel's area, and transposes the image. */
function narrowedAndTransposed(image: GrayImage, width: number): GrayImage {
  const step = image.width / width;
  const data = new Uint8Array(width * image.height);
  for (let y = 0; y < image.height; y++) {
    for (let x = 0; x < width; x++) {
      const [start, end] = [x * step, Math.min((x + 1) * step, image.width)];
      let sum = 0;
      for (let at = Math.floor(start); at < end; at++)
        sum += (Math.min(at + 1, end) - Math.max(at, start)) * image.data[y * image.width + at];
      data[x * image.height + y] = Math.round(sum / step);
    }
  }
  return { width: image.height, height: width, data };
}

/** What the page makes of an upright JPEG, with a decoder and a filter that stand in for the browser's. */
export function readJpeg(path: string) {
  const bytes = readFileSync(path);
  const { data, width, height } = decode(bytes, { useTArray: true, maxMemoryUsageInMB: 4096 });
  const small = sizeWithin({ width, height }, MATCHED_PIXELS);
  const gray = [small.width, small.height].reduce(narrowedAndTransposed, grayFromRgba(data, width, height));
  return { size: { width, height }, gray, exif: readExif(bytes), orientation: 1, picture: '' };
}
