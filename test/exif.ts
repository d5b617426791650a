/** By tag number: text, a short, or a fraction. */
type Tags = Record<number, string | number | [numerator: number, denominator: number]>;

const EXIF_POINTER = 0x8769;
const words = (...values: number[]) => Buffer.from(Uint32Array.from(values).buffer);
const shorts = (...values: number[]) => Buffer.from(Uint16Array.from(values).buffer);

function directory(tags: Tags, start: number): Buffer {
  const entries = Object.entries(tags);
  let heap = Buffer.alloc(0);
  const fields = entries.map(([id, value]) => {
    if (typeof value === 'number') return [shorts(+id, +id === EXIF_POINTER ? 4 : 3), words(1, value)];
    const text = typeof value === 'string';
    const bytes = text ? Buffer.from(`${value}\0`) : words(...value);
    const field = words(text ? bytes.length : 1, start + 6 + 12 * entries.length + heap.length);
    heap = Buffer.concat([heap, bytes]);
    return [shorts(+id, text ? 2 : 5), field];
  });
  return Buffer.concat([shorts(entries.length), ...fields.flat(), words(0), heap]);
}

/** A little-endian TIFF block with these tags of the image and of the exposure. Text must have four letters or more. */
export function exifBlock(image: Tags, exposure: Tags = {}): Buffer {
  const second = directory(exposure, 8);
  const first = directory({ ...image, [EXIF_POINTER]: 8 }, 8 + second.length);
  return Buffer.concat([Buffer.from('II*\0'), words(8 + second.length), second, first]);
}

/** Replaces the APP segments that open a JPEG by one that holds `block`. */
export function jpegWithExif(jpeg: Buffer, block: Buffer): Buffer {
  let rest = 2;
  while (jpeg[rest + 1] >> 4 === 0xe) rest += 2 + jpeg.readUInt16BE(rest + 2);
  const marker = Buffer.from([0xff, 0xe1, (block.length + 8) >> 8, (block.length + 8) & 255]);
  return Buffer.concat([jpeg.subarray(0, 2), marker, Buffer.from('Exif\0\0'), block, jpeg.subarray(rest)]);
}

/** `webp` is of the extended kind, which starts with a VP8X chunk. */
export function webpWithExif(webp: Buffer, block: Buffer): Buffer {
  const joined = Buffer.concat([
    webp,
    Buffer.from('EXIF'),
    words(block.length),
    block,
    Buffer.alloc(block.length % 2),
  ]);
  joined.writeUInt32LE(joined.length - 8, 4);
  joined[20] |= 0x08;
  return joined;
}
