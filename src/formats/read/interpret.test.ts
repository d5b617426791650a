import { describe, expect, it } from 'vitest';
import { multiply, transpose } from '../../math/matrix3.ts';
import { svd3 } from '../../math/svd3.ts';
import { intrinsicMatrix } from '../../geometry/camera.ts';
import { essentialFromFundamental, fundamentalFromPose } from '../../geometry/epipolar.ts';
import { sampsonError } from '../../geometry/sampson.ts';
import { createScene } from '../../synthetic/scene.ts';
import { DEFAULT_SETTINGS } from '../../synthetic/settings.ts';
import { interpret } from './interpret.ts';

const warningsOf = ({ dataset }) => dataset.doubts.map(({ message }) => message);

function sceneWith(settings) {
  const { matches, truth } = createScene({ ...DEFAULT_SETTINGS, ...settings });
  return { matches, F: fundamentalFromPose(truth.pose, truth.cameras) };
}
const { matches, F } = sceneWith({ noise: 0 });
// Unequal sizes and priors, so that a swap shows.
const images = [
  { width: 640, height: 480 },
  { width: 700, height: 900 },
];
const priors = [
  { f: 700, cx: 320, cy: 240 },
  { f: 500, cx: 350, cy: 450 },
];
const worstError = (matrix) => Math.max(...matches.map((match) => sampsonError(matrix, match)));
const rounded = (round) => F.map((row) => row.map((entry) => Number(round(entry))));

describe('the rank of F', () => {
  it('says nothing of an exact F, at any scale', () => {
    for (const scale of [1, 1e-200, -1e200]) {
      const result = interpret({ F: rounded((entry) => entry * scale) }, { images });
      expect([...result.notes, ...warningsOf(result)]).toEqual([]);
      expect(worstError(result.dataset.F)).toBeLessThan(1e-9);
    }
  });

  it('makes a rounded F rank 2, and measures the change after scaling by the priors', () => {
    const given = rounded((entry) => entry.toPrecision(3));
    const { dataset, rankCorrection, notes } = interpret({ F: given }, { images, priors });
    const [before, after] = [given, dataset.F].map(
      (matrix) => svd3(essentialFromFundamental(matrix, priors)).singularValues,
    );
    expect(rankCorrection).toBeCloseTo(before[2] / before[0], 12);
    expect(rankCorrection).toBeGreaterThan(1e-5);
    expect(after[2] / after[0]).toBeLessThan(1e-12);
    expect(notes[0]).toContain(rankCorrection.toExponential(1));
    expect(worstError(dataset.F)).toBeLessThan(1);
  });

  it('warns when fixed decimals have wiped out the small entries', () => {
    expect(warningsOf(interpret({ F: rounded((entry) => entry.toFixed(6)) }, { images })).join()).toMatch(
      /only 6 decimals/,
    );
  });

  it('accepts a rectified pair', () => {
    const rectified = [
      [0, 0, 0],
      [0, 0, -1],
      [0, 1, 0],
    ];
    expect(warningsOf(interpret({ F: rectified }, { images }))).toEqual([]);
  });

  it.each([
    [intrinsicMatrix(priors[0]), /rank three/],
    [
      [
        [1, 0, 0],
        [0, 1, 0],
        [0, 0, 1],
      ],
      /rank three/,
    ],
    [
      [
        [0.9, 0.1, 250],
        [-0.1, 1.1, -40],
        [1e-4, 2e-5, 1],
      ],
      /homography/,
    ],
    [
      [
        [1, 2, 3],
        [2, 4, 6],
        [3, 6, 9],
      ],
      /rank one/,
    ],
    [rounded(() => 0), /zero/],
    [rounded(() => NaN), /finite/],
  ])('refuses what is not a fundamental matrix, %#', (matrix, cause) => {
    expect(() => interpret({ F: matrix }, { images })).toThrow(cause);
  });
});

describe('coordinates', () => {
  // Each gives the scale and offset from a file's x and y to pixels.
  it.each([
    ['opencv', () => [1, 1, 0.5, 0.5]],
    ['matlab', () => [1, 1, -0.5, -0.5]],
    ['centred', ({ width, height }) => [1, 1, width / 2, height / 2]],
    ['normalised', (_, { f, cx, cy }) => [f, f, cx, cy]],
    ['unit', ({ width, height }) => [width, height, 0, 0]],
    ['signed-unit', ({ width, height }) => [width / 2, height / 2, width / 2, height / 2]],
    ['longer-side', ({ width, height }) => [Math.max(width, height), Math.max(width, height), 0, 0]],
  ])('brings %s matches and a transposed F back to pixels', (coordinates, frameOf) => {
    const frames = images.map((image, index) => frameOf(image, priors[index]));
    const [A, B] = frames.map(([a, b, x, y]) => [
      [a, 0, x],
      [0, b, y],
      [0, 0, 1],
    ]);
    const given = {
      matches: matches.map((match) =>
        match.map((value, at) => (value - frames[at >> 1][2 + (at % 2)]) / frames[at >> 1][at % 2]),
      ),
      F: transpose(multiply(transpose(B), F, A)),
    };
    const { dataset } = interpret(given, { images, priors, coordinates, transposed: true });
    expect(dataset.doubts.map(({ kind }) => kind)).toEqual(
      coordinates === 'normalised' ? ['prior-by-construction'] : [],
    );
    expect(worstError(dataset.F)).toBeLessThan(1e-8);
    dataset.matches.flat().forEach((value, at) => expect(value).toBeCloseTo(matches[at >> 2][at % 4], 9));
    const mixed = interpret({ matches, F: given.F }, { images, priors, fundamentalCoordinates: coordinates });
    expect(mixed.agreement.verdict).toBe('transposed');
  });

  it.each([
    [(value) => value / 640, /look normalised/],
    [(value) => value - 300, /look centred/],
    [(value) => value * 3, /outside image 1 \(640×480\): check its size/],
  ])('warns of matches that do not suit the images, %#', (change, warning) => {
    expect(
      warningsOf(interpret({ matches: matches.map((match) => match.map(change)) }, { images }))[0],
    ).toMatch(warning);
  });
});

it('tells a fitting F from a transposed and an unrelated one, with 70% outliers', () => {
  for (let seed = 0; seed < 10; seed++) {
    const scene = sceneWith({ seed, theta: seed, outlierPercent: 70 });
    const verdict = (matrix) =>
      interpret({ matches: scene.matches, F: matrix }, { images }).agreement.verdict;
    expect([scene.F, transpose(scene.F), sceneWith({ theta: -15, y: -400 }).F].map(verdict)).toEqual([
      'fits',
      'transposed',
      'unrelated',
    ]);
  }
});
