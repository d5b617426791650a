import { afterEach, expect, test, vi } from 'vitest';
import { decodePhoto } from './decode.ts';

vi.mock('./heic.ts', () => ({}));
vi.mock('../../ui/data-url.ts', () => ({ dataUrlOfBlob: () => 'data:' }));
afterEach(() => vi.unstubAllGlobals());

/** Only the chunks that say the size and the end. */
function png(width, height) {
  const bytes = Buffer.from(
    `89504e470d0a1a0a0000000d49484452${'00'.repeat(17)}0000000049454e44ae426082`,
    'hex',
  );
  bytes.writeUInt32BE(width, 16);
  bytes.writeUInt32BE(height, 20);
  return new File([bytes], 'large.png');
}

test.each([1_600_000, 8_000_000])(
  'a 48-megapixel photo shown in %i pixels needs no canvas over 4096², and none is left behind',
  async (pixels) => {
    const [canvases, areas, size] = [[], [], { width: 8064, height: 6048 }];
    class Bitmap {
      width = size.width;
      height = size.height;
      close = () => (this.width = 0);
    }
    const bitmap = new Bitmap();
    function Canvas(width, height) {
      const canvas = { width, height, convertToBlob: () => new Blob([]), getContext: () => context };
      const getImageData = () => ({ width, height, data: new Uint8ClampedArray(4 * width * height) });
      const context = { canvas, getImageData, fillRect() {}, setTransform() {}, drawImage() {} };
      canvases.push(canvas);
      areas.push(width * height);
      return canvas;
    }
    vi.stubGlobal('ImageBitmap', Bitmap);
    vi.stubGlobal('createImageBitmap', async () => bitmap);
    vi.stubGlobal('OffscreenCanvas', Canvas);
    vi.stubGlobal('navigator', {});
    const photo = await decodePhoto(png(size.width, size.height), pixels, () => {});
    expect([photo.size, photo.gray.width]).toEqual([size, 1461]);
    expect(Math.max(...areas)).toBeLessThanOrEqual(4096 ** 2);
    expect([bitmap, ...canvases].filter(({ width }) => width > 0)).toEqual([]);
  },
);
