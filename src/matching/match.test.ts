import { loadOpenCV } from '@opencvjs/web';
import { describe, expect, it } from 'vitest';
import { createRandom } from '../math/random.ts';
import { quantile } from '../math/statistics.ts';
import { matchPhotos } from './match.ts';

const cv = await loadOpenCV();
const size = { width: 720, height: 540 };

/** Random blobs as seen through `toScene`, in a copy `shrink` times smaller than the original. */
function photo(seed, shrink, toScene = (x, y) => [x, y]) {
  const random = createRandom(seed);
  const waves = Array.from({ length: 40 }, () => [
    0.5 * (random() - 0.5),
    0.5 * (random() - 0.5),
    7 * random(),
  ]);
  const [width, height] = [size.width / shrink, size.height / shrink];
  const data = Uint8ClampedArray.from({ length: width * height }, (_, at) => {
    const [x, y] = toScene(shrink * ((at % width) + 0.5), shrink * (Math.floor(at / width) + 0.5));
    return waves.reduce((sum, [u, v, phase]) => sum + 8 * Math.sin(u * x + v * y + phase), 128);
  });
  return { size, gray: { width, height, data: new Uint8Array(data.buffer) } };
}

describe('matchPhotos', () => {
  const first = photo(1, 3);

  it('finds a turned, sheared view to a tenth of a pixel of the original, from its top-left corner', () => {
    const toFirst = (x, y) => [640 - 0.3 * x - 0.9 * y, -20 + 0.8 * x - 0.1 * y];
    const matches = matchPhotos(cv, [first, photo(1, 2, toFirst)], () => {});
    const errors = matches.map(([x1, y1, x2, y2]) =>
      Math.hypot(toFirst(x2, y2)[0] - x1, toFirst(x2, y2)[1] - y1),
    );
    expect(matches.length).toBeGreaterThan(150);
    expect(quantile(errors, 0.5)).toBeLessThan(0.1);
    expect(quantile(errors, 1)).toBeLessThan(1);
  });

  it('finds nothing between unrelated photos, or in a blank one', () => {
    expect(matchPhotos(cv, [first, photo(2, 3)], () => {})).toEqual([]);
    expect(matchPhotos(cv, [first, photo(1, 3, () => [0, 0])], () => {})).toEqual([]);
  });
});
