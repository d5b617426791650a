import { expect, it } from 'vitest';
import { dataOf, fixture, read, REFERENCE } from '../../../test/samples.ts';
import { calibrate } from '../../calibration/calibrate.ts';
import { defaultPrior } from '../../geometry/camera.ts';
import { sampsonError } from '../../geometry/sampson.ts';
import { interpret } from './interpret.ts';

const HD = { width: 1920, height: 1080 };
const images = [HD, HD];
const notesOf = (name) => read(fixture(name)).previews[0].notes.join(' ');

it.each([
  ['query-train.npz'],
  ['matched-int.npz', 0.5],
  ['two-saves.npy'],
  ['struct-aligned.npy'],
  ['struct-subarrays.npy'],
  ['opencv-append.yml'],
  ['opencv-flat-keypoints.yml'],
  ['opencv-base64-append.xml'],
  ['opencv-base64-append.yml'],
  ['octave-v6.mat'],
  ['octave-v7.mat'],
  ['octave-text.mat'],
  ['octave-wrapped-columns.txt'],
  ['scipy-struct.mat'],
  ['scipy-struct-array.mat'],
  ['scipy-cell.mat'],
  ['scipy-pages.mat'],
  ['scipy-index-pairs.mat'],
])('reads the reference matches from %s', (name, tolerance = 1e-4) => {
  const { matches } = dataOf(fixture(name));
  expect(matches).toHaveLength(REFERENCE.length);
  for (const match of REFERENCE) {
    const isSame = (other) => other.every((value, at) => Math.abs(value - match[at]) <= tolerance);
    expect(matches.some(isSame)).toBe(true);
  }
});

it.each([
  'opencv-append.yml',
  'opencv-apostrophe.yml',
  'opencv-base64.yml',
  'opencv-base64.json',
  'opencv-base64-append.xml',
  'scipy-struct.mat',
])('reads the reference F from %s', (name) => {
  const [{ F }] = dataOf(fixture(name)).candidates;
  expect(Math.max(...REFERENCE.map((match) => sampsonError(F, match)))).toBeLessThan(1.5);
});

it.each([
  ['kornia-loftr-batch-indexes.npz'],
  ['colmap-keypoints-4-columns.npz'],
  ['one-based-index-pairs.npz'],
  ['opensfm-normalised.csv', 'opensfm'],
  ['matlab-two-point-lists-two-factors.txt'],
  ['torch-dict-printout.txt'],
  ['cpp-push-back-points.txt'],
  ['eigen-comma-initialiser-F.txt'],
  ['hugin-control-points.pto'],
])('gives the true focal length from %s', (name, coordinates) => {
  const { matches, candidates } = dataOf(fixture(name));
  const { dataset } = interpret({ matches, F: candidates[0]?.F }, { images, coordinates });
  expect(dataset.doubts).toEqual([]);
  const priors = images.map(defaultPrior);
  const { cameras } = calibrate({ method: 'bougnoux', priors, matches: dataset.matches, F: dataset.F });
  for (const { f } of cameras) expect(Math.abs(f / 1400 - 1)).toBeLessThan(0.05);
});

it('says what it decided, and what it left out', () => {
  expect(notesOf('one-based-index-pairs.npz')).toMatch(/a fundamental matrix fits this one.*counting from 1/);
  expect(notesOf('two-saves.npy')).toMatch(/holds 2 arrays/);
  expect(read(fixture('scipy-struct.mat')).previews[0].skipped).toEqual([
    expect.stringMatching(/^z, which is .* complex/),
    'img (480×640)',
  ]);
  expect(() => read(fixture('colmap-index-pairs-only.txt'))).toThrow(/indices without the keypoints/);
});

it("takes image sizes from Hugin's lines, and MATLAB's as height and width", () => {
  expect(dataOf(fixture('hugin-control-points.pto')).images).toEqual(images);
  expect(dataOf(fixture('scipy-index-pairs.mat')).images[1]).toEqual({ width: 640, height: 480 });
});

it("warns of lost digits behind MATLAB's common factor", () => {
  const [{ F }] = dataOf(fixture('matlab-F-factor-1e3-no-digits-warning.txt')).candidates;
  expect(interpret({ F }, { images }).dataset.doubts[0].message).toMatch(/upper-left entries no digits/);
});

it('asks which pair of a Hugin project, and reads points given either way round', () => {
  const line = (n, N, [x, y, X, Y], type = 0) => `c n${n} N${N} x${x} y${y} X${X} Y${Y} t${type}\n`;
  const points = REFERENCE.map(([x, y, X, Y], at) =>
    at % 2 ? line(0, 2, [x, y, X, Y]) : line(2, 0, [X, Y, x, y]) + line(0, 1, [x, y, x, y]),
  );
  const text = points.join('') + line(0, 2, [1, 2, 3, 4], 3);
  expect(read(text).question.options.map(({ value }) => value)).toEqual(['0,2', '0,1']);
  const { data, previews } = read(text, { points: '0,2' });
  expect(data.matches).toEqual(REFERENCE);
  expect(previews[0].skipped.join()).toMatch(/1 control point on lines.*30 control points of other images/);
});

it.each([
  ['octave-v6.mat', 900, /MAT-file is damaged or cut short/],
  ['octave-v7.mat', 400, /damaged/],
  ['opencv-base64.yml', 200, /Base64 is damaged or cut short|stated to be 3×3/],
])('names the cause when %s is cut short', (name, length, cause) => {
  expect(() => read({ name, bytes: fixture(name).bytes.subarray(0, length) })).toThrow(cause);
});
