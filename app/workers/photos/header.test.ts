import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { exifBlock, jpegWithExif } from '../../../test/exif.ts';
import { checkHeader, isCutShort, readExif, withoutExifChunk } from './header.ts';

const jpeg = readFileSync('public/examples/books/1.jpg');
const bytes = (text) => Buffer.from(text, 'latin1');

function pngHeader(width, height) {
  const header = Buffer.concat([bytes('\x89PNG\r\n\x1a\n\0\0\0\rIHDR'), Buffer.alloc(17)]);
  header.writeUInt32BE(width, 16);
  header.writeUInt32BE(height, 20);
  return header;
}

describe('checkHeader', () => {
  it('accepts a photo of exactly 100 megapixels', () => {
    expect(() => checkHeader('a', pngHeader(10_000, 10_000))).not.toThrow();
  });

  it.each([
    ['10001×10000 is over the limit of 100 megapixels', pngHeader(10_001, 10_000)],
    ['too small', pngHeader(4000, 1)],
    ['TIFF or RAW images cannot be read', bytes('II*\0\x08\0\0\0')],
    ['damaged', jpeg.subarray(0, 30)],
    ['not a photo', bytes('')],
  ])('says "%s"', (cause, file) => {
    expect(() => checkHeader('a.jpg', file)).toThrow(cause);
  });
});

it('knows a photo that is cut short, whatever its thumbnail holds or follows its end', () => {
  const withThumbnail = jpegWithExif(jpeg, bytes('\xff\xd8\xff\xd9'));
  const png = Buffer.concat([pngHeader(40, 40), bytes('\0\0\0\0IENDcrc_')]);
  for (const whole of [withThumbnail, png, bytes('RIFF\x0c\0\0\0WEBPVP8 \0\0\0\0')]) {
    expect(isCutShort(Buffer.concat([whole, bytes('a video')]))).toBe(false);
    expect(isCutShort(whole.subarray(0, 0.8 * whole.length))).toBe(true);
  }
});

describe('readExif', () => {
  it('reads fractions and units, and takes a zero for unknown', () => {
    const block = exifBlock(
      { 0x10f: 'Acme ', 0x110: 'Model One', 0x112: 6 },
      {
        0x920a: [43, 2],
        0xa002: 2000,
        0xa003: 1500,
        0xa20e: [6000, 2],
        0xa210: 3,
        0xa404: [0, 0],
        0xa405: 0,
      },
    );
    expect(readExif(jpegWithExif(jpeg, block))).toEqual({
      make: 'Acme',
      model: 'Model One',
      orientation: 6,
      focalLength: 21.5,
      size: { width: 2000, height: 1500 },
      pixelsPerMillimetre: 300,
    });
  });

  it('finds nothing in missing or damaged metadata', () => {
    expect(readExif(jpeg)).toEqual({});
    expect(readExif(jpegWithExif(jpeg, bytes('XX garbage')))).toEqual({});
  });
});

describe('withoutExifChunk', () => {
  const without = (file) => Buffer.concat(withoutExifChunk(file)).toString('latin1');

  it('cuts the chunk out of a PNG', () => {
    const header = pngHeader(40, 40).toString('latin1');
    expect(without(bytes(`${header}\0\0\0\x02eXIfIIcrc_\0\0\0\0IENDcrc_`))).toBe(`${header}\0\0\0\0IENDcrc_`);
  });

  it('renames the chunk of a WebP, past a padded chunk that holds its name', () => {
    const start = 'RIFF\0\0\0\0WEBPVP8 \x05\0\0\0EXIF_\0';
    expect(without(bytes(`${start}EXIF\x02\0\0\0II`))).toBe(`${start}JUNK\x02\0\0\0II`);
  });
});
