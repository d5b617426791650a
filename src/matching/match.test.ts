import { describe, expect, it } from 'vitest';
import { compileKernels } from '../../kernels/compile.ts';
import { createRandom } from '../math/random.ts';
import { quantile } from '../math/statistics.ts';
import { allPairs, choosePairs, scorePairs } from './choose-pairs.ts';
import { findFeatures } from './features.ts';
import { MATCHED_PIXELS, sizeWithin } from './image.ts';
import { createKernels } from './kernels.ts';
import { matchesOf, matchPhotos, settledTracks } from './match.ts';
import { joinPatches } from './tracks.ts';

const kernels = createKernels(new WebAssembly.Module(await compileKernels()));
const size = { width: 720, height: 540 };

/** Random blobs, which never repeat. */
function texture(seed) {
  const random = createRandom(seed);
  const waves = Array.from({ length: 40 }, () => [
    0.5 * (random() - 0.5),
    0.5 * (random() - 0.5),
    7 * random(),
  ]);
  return (x, y) => waves.reduce((sum, [u, v, phase]) => sum + 8 * Math.sin(u * x + v * y + phase), 128);
}

/** A scene as seen through `toScene`, in a copy `shrink` times smaller than the original. */
function photo(scene, shrink, toScene = (x, y) => [x, y]) {
  const [width, height] = [size.width / shrink, size.height / shrink];
  const data = Uint8ClampedArray.from({ length: width * height }, (_, at) =>
    scene(...toScene(shrink * ((at % width) + 0.5), shrink * (Math.floor(at / width) + 0.5))),
  );
  const gray = { width, height, data: new Uint8Array(data.buffer) };
  return { size, gray, features: findFeatures(kernels, gray), toScene };
}

const match = (...photos) => matchesOf(matchPhotos(kernels, photos), photos);
const errorsOf = (matches, [first, second]) =>
  matches.map(([x1, y1, x2, y2]) => {
    const [here, there] = [first.toScene(x1, y1), second.toScene(x2, y2)];
    return Math.hypot(here[0] - there[0], here[1] - there[1]);
  });

const wall = texture(1);
const first = photo(wall, 3);
const turned = photo(wall, 2, (x, y) => [640 - 0.3 * x - 0.9 * y, -20 + 0.8 * x - 0.1 * y]);

describe('matchPhotos', () => {
  it('finds a turned, sheared view to a tenth of a pixel of the original, from its top-left corner', () => {
    const errors = errorsOf(match(first, turned), [first, turned]);
    expect(errors.length).toBeGreaterThan(150);
    expect(quantile(errors, 0.5)).toBeLessThan(0.1);
    expect(quantile(errors, 1)).toBeLessThan(1);
  });

  it('finds nothing between unrelated photos, or in a blank one', () => {
    const blank = photo(() => 128, 3);
    for (const pair of [
      [first, photo(texture(2), 3)],
      [first, blank],
      [blank, first],
      [blank, blank],
    ])
      expect(match(...pair)).toEqual([]);
  });

  it('leaves out a motif of a wallpaper that is matched to its repeat', () => {
    // Each photo shows one of the two copies sharply and the other through a veil, so the sharp ones pair up.
    const [motif, veil] = [texture(3), texture(4)];
    const wallpaper = (veiled) => (x, y) => {
      const copy = [90, 450].findIndex((left) => x > left && x < left + 170 && y > 180 && y < 360);
      if (copy < 0) return wall(x, y);
      return motif(x - 360 * copy, y) + (copy === veiled ? 0.22 * (veil(x, y) - 128) : 0);
    };
    const photos = [photo(wallpaper(0), 2), photo(wallpaper(1), 2, (x, y) => [x + 0.1 * y - 20, y + 9])];
    const errors = errorsOf(match(...photos), photos);
    expect(errors.length).toBeGreaterThan(300);
    expect(errors.filter((error) => error > 5)).toEqual([]);
  });

  it.each([
    [4000, 3000],
    [100_000, 32],
    [32, 32],
  ])('has the memory for photos of %i×%i', (width, height) => {
    const copy = sizeWithin({ width, height }, MATCHED_PIXELS);
    const gray = { ...copy, data: new Uint8Array(copy.width * copy.height) };
    const blank = { size: { width, height }, gray, features: findFeatures(kernels, gray) };
    expect(match(blank, blank)).toEqual([]);
  });
});

describe('a set of photos', () => {
  it.each([0, 1])(
    'gives a spot the same coordinates in every pair, %i of them settled, and keeps the precision',
    (count) => {
      const photos = [first, turned, photo(wall, 2, (x, y) => [30 + 0.9 * x + 0.1 * y, 0.95 * y])];
      const photosOf = (views) => views.map((view) => photos[view]);
      const aligned = allPairs(3).map((views) => ({ views, patches: matchPhotos(kernels, photosOf(views)) }));
      const inPixels = ({ views, patches }) => ({ views, matches: matchesOf(patches, photosOf(views)) });
      const settled = aligned.slice(0, count).map(inPixels);
      const added = joinPatches(3, aligned.slice(count), settledTracks(settled, photos)).map(inPixels);
      const joined = [...settled, ...added].map(({ matches }) => matches);
      for (const [at, { views }] of aligned.entries())
        expect(quantile(errorsOf(joined[at], photosOf(views)), 0.5)).toBeLessThan(0.15);

      const [toSecond, toThird, between] = joined.map(
        (matches) => new Map(matches.map(([x1, y1, x2, y2]) => [`${x1} ${y1}`, `${x2} ${y2}`])),
      );
      const closed = [...toSecond].filter(
        ([spot, second]) => between.has(second) && between.get(second) === toThird.get(spot),
      );
      expect(closed.length).toBeGreaterThan(0.5 * toSecond.size);
    },
  );

  it('scores pairs by their overlap', () => {
    const features = [first, turned, photo(texture(2), 3)].map((each) => each.features);
    const [overlapping, ...unrelated] = scorePairs(kernels, features, allPairs(3)).map(({ score }) => score);
    expect(overlapping).toBeGreaterThan(5 * Math.max(...unrelated));
  });

  it('chooses each photo’s best partners, and the best bridge between two groups', () => {
    const isBridge = ([a, b]) => a < 10 && b >= 10;
    const scored = allPairs(20).map((views) => ({
      views,
      score: (isBridge(views) ? 50 : 200) + views[0] - views[1],
    }));
    const chosen = choosePairs(20, scored);
    expect(chosen.filter(isBridge)).toEqual([[9, 10]]);
    expect(chosen.length).toBeLessThan(70);
    for (let view = 0; view < 20; view++)
      expect(chosen.filter((views) => views.includes(view)).length).toBeGreaterThanOrEqual(5);
  });
});
