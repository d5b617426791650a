import { expect, test } from 'vitest';
import { mean } from '../math/statistics.ts';
import { fundamentalFromPose } from '../geometry/epipolar.ts';
import { sampsonError } from '../geometry/sampson.ts';
import { resized } from './image-size.ts';
import { createScene } from './scene.ts';
import { DEFAULT_SETTINGS } from './settings.ts';

const scene = (changes) => createScene({ ...DEFAULT_SETTINGS, ...changes });
const errorsOf = ({ matches, truth }) =>
  matches.map((match) => sampsonError(fundamentalFromPose(truth.pose, truth.cameras), match));

test('the seed fixes the scene', () => {
  expect(scene({ seed: 4 })).toEqual(scene({ seed: 4 }));
  expect(scene({ seed: 4 }).matches).not.toEqual(scene({ seed: 5 }).matches);
});

test('the RMS Sampson error is σₙ, and the RMS stray of a principal point is σₚ', () => {
  const errors = errorsOf(scene({ noise: 2, pointCount: 2000 }));
  expect(Math.sqrt(mean(errors.map((error) => error ** 2))) / 2).toBeCloseTo(1, 1);
  const cameras = Array.from(
    { length: 500 },
    (_, seed) => scene({ seed, pointCount: 0 }).truth.cameras,
  ).flat();
  expect(Math.sqrt(mean(cameras.map(({ cx, cy }) => (cx - 320) ** 2 + (cy - 240) ** 2))) / 10).toBeCloseTo(
    1,
    1,
  );
});

test('exactly the listed matches are outliers', () => {
  const dirty = scene({ noise: 0, outlierPercent: 30 });
  expect(dirty.outliers).toHaveLength(30);
  expect(errorsOf(dirty).flatMap((error, index) => (error > 1e-6 ? [index] : []))).toEqual(dirty.outliers);
});

test('a point keeps its place and its noise while camera 2 moves', () => {
  const inFirstImage = (y) => scene({ y }).matches.map(([x1, y1]) => `${x1} ${y1}`);
  const before = new Set(inFirstImage(300));
  expect(inFirstImage(290).filter((pixel) => before.has(pixel)).length).toBeGreaterThan(95);
});

test('a shared camera is the same in both views, and cameras that look apart share no points', () => {
  const [first, second] = scene({ sharedCamera: true }).truth.cameras;
  expect(second).toEqual(first);
  expect(scene({ theta: 180, y: 0, freeCameras: true, pan2: 0 }).matches).toEqual([]);
});

test('in the garden the house stands upright, and the matches stay the same points while the height changes', () => {
  const [low, high] = [-100, 300].map((y) => createScene({ ...DEFAULT_SETTINGS, house: true, y }));
  expect(low.points).toHaveLength(100);
  expect(
    high.points.filter((point) => low.points.some((other) => String(other) === String(point))).length,
  ).toBeGreaterThan(95);
  const byHeight = [...low.points.keys()].sort((a, b) => low.points[a][1] - low.points[b][1]);
  for (const row of [1, 3])
    expect(low.matches[byHeight.at(-1)][row]).toBeLessThan(low.matches[byHeight[0]][row]);
  const depths = low.points.map((point) => point[2]);
  expect(Math.max(...depths) - Math.min(...depths)).toBeGreaterThan(600);
});

test('a garden scene does not depend on which scenes were made before it', () => {
  const settings = { ...DEFAULT_SETTINGS, house: true, seed: 9 };
  const first = createScene(settings);
  createScene({ ...settings, freeCameras: true, x2: 700 });
  createScene({ ...settings, pointCount: 400 });
  expect(createScene(settings)).toEqual(first);
});

test('a scene in a larger image is the same scene, and any shape holds its points', () => {
  const settings = { ...DEFAULT_SETTINGS, noise: 0 };
  const [small, large] = [settings, resized(settings, { width: 4032, height: 3024 })].map(createScene);
  expect(large.matches.flat()).toEqual(small.matches.flat().map((x) => expect.closeTo(6.3 * x, 6)));
  const { matches } = createScene(resized(settings, { width: 1080, height: 1920 }));
  expect(matches).toHaveLength(100);
  expect(Math.max(...matches.flatMap(([x1, , x2]) => [x1, x2]))).toBeLessThanOrEqual(1080);
});
