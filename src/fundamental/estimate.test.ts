import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { photoMatches } from '../../test/misleading.ts';
import { NOISE_FREE, sceneProblem } from '../../test/scenes.ts';
import { sampsonError } from '../geometry/sampson.ts';
import { createRandom, normal } from '../math/random.ts';
import { mean } from '../math/statistics.ts';
import { svd3 } from '../math/svd3.ts';
import { estimateFundamental } from './estimate.ts';

const matchesOf = (changes = {}) => sceneProblem(changes).problem.matches;
const rms = (F, matches) => Math.sqrt(mean(matches.map((match) => sampsonError(F, match) ** 2)));
/** Against the same scene without noise or outliers. */
const trueError = (F, changes) => rms(F, matchesOf({ ...changes, noise: 0, outlierPercent: 0 }));
const ROTATION = { freeCameras: true, x2: 0, y: 0, z2: 0, pan2: 12 };

describe('accuracy', () => {
  it.each([7, 8, 100])('fits %i exact matches with a matrix of rank two', (pointCount) => {
    const matches = matchesOf({ ...NOISE_FREE, pointCount });
    const { status, F, inliers } = estimateFundamental(matches);
    expect([status, inliers.length]).toEqual(['ok', pointCount]);
    expect(rms(F, matches)).toBeLessThan(1e-8);
    expect(svd3(F).singularValues[2]).toBeLessThan(1e-14);
  });

  it('comes within a tenth of the statistical limit, σ √(7/n)', () => {
    const errors = Array.from(
      { length: 60 },
      (_, seed) => trueError(estimateFundamental(matchesOf({ seed })).F, { seed }) ** 2,
    );
    expect(Math.sqrt(mean(errors))).toBeLessThan(1.1 * Math.sqrt(7 / 100));
  });

  it.each([
    [300, 60],
    [5000, 50],
  ])('separates %i matches from %i per cent of outliers', (pointCount, outlierPercent) => {
    const { problem, outliers } = sceneProblem({ pointCount, outlierPercent });
    const { F, inliers } = estimateFundamental(problem.matches);
    const wrong = new Set(outliers);
    expect(inliers.filter((index) => !wrong.has(index)).length).toBeGreaterThan(
      0.97 * (pointCount - wrong.size),
    );
    expect(inliers).toEqual(
      [...problem.matches.keys()].filter((index) => sampsonError(F, problem.matches[index]) <= 3),
    );
    expect(trueError(F, { pointCount })).toBeLessThan(0.5);
  });

  it('finds the few matches off a dominant plane', () => {
    for (let seed = 0; seed < 10; seed++) {
      const relief = { seed, pointCount: 12, noise: 0.5 };
      const wall = matchesOf({ seed, pointCount: 400, noise: 0.5, sceneDepth: 0, outlierPercent: 15 });
      const { status, F } = estimateFundamental([...wall, ...matchesOf(relief)]);
      expect(status).toBe('planar');
      expect(trueError(F, relief)).toBeLessThan(1);
    }
  });

  it('finds six matches off a wall among ten times as many wrong ones, whatever the seed', () => {
    const matches = photoMatches({ count: 300, offPlane: 6, outliers: 60 });
    for (let seed = 0; seed < 12; seed++)
      expect(estimateFundamental(matches, { seed }).inliers.length).toBeGreaterThanOrEqual(300);
  });

  it('moves smoothly while a camera is dragged', () => {
    const probes = matchesOf({ noise: 0 });
    const errors = Array.from({ length: 20 }, (_, step) =>
      rms(estimateFundamental(matchesOf({ y: 300 + step / 200 })).F, probes),
    );
    expect(Math.max(...errors.slice(1).map((error, step) => Math.abs(error - errors[step])))).toBeLessThan(
      0.01,
    );
  });
});

describe('statuses', () => {
  const random = createRandom(1);
  const line = Array.from({ length: 60 }, (_, k) => [50 + 9 * k, 100 + 4 * k, 600 - 7 * k, 30 + 5 * k]);
  const noisyLine = line.map((match) => match.map((value) => value + normal(random)));
  const junk = matchesOf({ outlierPercent: 100 });

  it.each([
    ['repeated', 'one match many times', Array(30).fill([1, 2, 3, 4])],
    ['repeated', 'five matches many times', Array(6).fill(matchesOf().slice(0, 5)).flat()],
    ['collinear', 'a line', line],
    ['collinear', 'a noisy line', noisyLine],
    ['collinear', 'a line among outliers', [...noisyLine, ...junk.slice(0, 25)]],
    ['collinear', 'a line in one image', matchesOf().map(([x1, y1, x2]) => [x1, y1, x2, 2 * x2])],
    ['too-few-inliers', 'random matches', junk],
    ['too-few-inliers', 'random matches, each twice', [...junk, ...junk]],
  ])('is %s for %s', (status, _, matches) => {
    expect(estimateFundamental(matches, { maxIterations: 2000 })).toMatchObject({
      status,
      F: null,
      inliers: [],
    });
  });

  it.each([
    ['planar', 'a plane', { sceneDepth: 0 }],
    ['planar', 'an exact plane', { sceneDepth: 0, ...NOISE_FREE }],
    ['planar', 'a plane that only shifts', { ...ROTATION, sceneDepth: 0, x2: 200, pan2: 0, f2: 600 }],
    ['pure-rotation', 'a rotation', ROTATION],
    ['pure-rotation', 'an exact rotation', { ...ROTATION, ...NOISE_FREE }],
    ['pure-rotation', 'a rotation with outliers', { ...ROTATION, outlierPercent: 30 }],
    ['pure-rotation', 'no motion', { ...ROTATION, ...NOISE_FREE, pan2: 0, f2: 600 }],
  ])('warns %s for %s, and still gives F', (status, _, changes) => {
    const estimate = estimateFundamental(matchesOf(changes));
    expect(estimate.status).toBe(status);
    expect(trueError(estimate.F, changes)).toBeLessThan(1);
  });

  it('counts the models that the real-focal check drops', () => {
    const { matches, priors } = sceneProblem({ outlierPercent: 40 }).problem;
    const checked = estimateFundamental(matches, { realFocalCheck: priors });
    expect(checked.status).toBe('ok');
    expect(checked.rejectedModels / checked.models).toBeGreaterThan(0.3);
    expect(estimateFundamental(matches).rejectedModels).toBe(0);
  });

  it('says so when the check drops them all', () => {
    const { matches, priors } = sceneProblem({ pointCount: 7 }).problem;
    const far = priors.map((camera) => ({ ...camera, cx: 1e5, cy: 1e5 }));
    expect(estimateFundamental(matches, { realFocalCheck: far, maxIterations: 50 }).status).toBe(
      'no-real-focal',
    );
  });
});

describe('properties', () => {
  const matches = matchesOf({ outlierPercent: 30 });
  const reference = estimateFundamental(matches);

  it('repeats itself for a seed', () => {
    expect(estimateFundamental(matches)).toEqual(reference);
  });

  it('does not depend on the origin of either image', () => {
    const offset = fc.double({ min: -1e4, max: 1e4, noNaN: true });
    const property = fc.property(fc.tuple(offset, offset, offset, offset), (shift) => {
      const shifted = matches.map((match) => match.map((value, k) => value + shift[k]));
      const { F, inliers } = estimateFundamental(shifted);
      expect(inliers).toEqual(reference.inliers);
      for (const index of inliers)
        expect(sampsonError(F, shifted[index])).toBeCloseTo(sampsonError(reference.F, matches[index]), 5);
    });
    fc.assert(property, { seed: 1, numRuns: 15 });
  });

  it('gives a finite F or none for any finite input', () => {
    const coordinate = fc.oneof(
      fc.integer({ min: 0, max: 3 }),
      fc.double({ min: -1e12, max: 1e12, noNaN: true }),
      fc.integer({ min: 0, max: 640 }),
    );
    const anyMatches = fc.array(fc.tuple(coordinate, coordinate, coordinate, coordinate), {
      minLength: 7,
      maxLength: 30,
    });
    const property = fc.property(
      anyMatches,
      fc.constantFrom(1e-300, 1e-3, 3, 1e6, 1e300),
      (input, threshold) => {
        const { status, message, F } = estimateFundamental(input, { threshold, maxIterations: 60 });
        expect(message).not.toContain('NaN');
        expect(F !== null).toBe(['ok', 'planar', 'pure-rotation'].includes(status));
        if (F) expect(Math.hypot(...F.flat())).toBeCloseTo(1);
      },
    );
    fc.assert(property, { seed: 1, numRuns: 400 });
  });
});
