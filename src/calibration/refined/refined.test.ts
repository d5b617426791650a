import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { drawsFromPrior, intervalOutcomes } from '../../../test/prior-draws.ts';
import { NOISE_FREE, sceneProblem } from '../../../test/scenes.ts';
import { mean } from '../../math/statistics.ts';
import { focalError, poseError } from '../../analysis/metrics.ts';
import { estimateFundamental } from '../../fundamental/estimate.ts';
import { undistortMatch } from '../../geometry/distortion.ts';
import { essentialGap, fundamentalFromPose } from '../../geometry/epipolar.ts';
import { sampsonError } from '../../geometry/sampson.ts';
import { refine } from './refined.ts';

const refined = (problem) => refine(problem).solution;

const CENTRED = { principalPointError: 0 };
const solve = (changes, options = {}) => {
  const { problem, ...scene } = sceneProblem({ ...CENTRED, ...changes });
  return { ...scene, problem, result: refined({ ...problem, ...options }) };
};
const worstError = ({ result, truth }) =>
  Math.max(...truth.cameras.map(({ f }, k) => focalError(result.cameras?.[k].f, f)));

describe('the estimate', () => {
  it.each([false, true])('is the truth for exact matches (one camera: %s)', (sharedCamera) => {
    const run = solve({ ...NOISE_FREE, sharedCamera });
    expect(worstError(run)).toBeLessThan(1e-3);
    expect(poseError(run.result.pose, run.truth.pose)).toBeLessThan(0.05);
    expect(essentialGap(run.result.F, run.result.cameras)).toBeLessThan(1e-9);
    expect(run.result).not.toHaveProperty('warning');
    expect(run.result.message).toContain('over 99%');
  });

  it.each([150, 3000])('overrules a prior of %i px', (f) => {
    expect(worstError(solve({ noise: 0.3, priorF1: f, priorF2: f }))).toBeLessThan(0.05);
  });

  it.each([0.1, 1, 6])('chooses its own threshold for %f px of noise', (noise) => {
    const { result, outliers } = solve({ noise, pointCount: 200, outlierPercent: 25 });
    const right = result.inliers.filter((index) => !outliers.includes(index)).length;
    expect(right).toBeGreaterThanOrEqual(146);
    expect(result.inliers.length - right).toBeLessThan(2 + 2 * noise);
  });

  it('keeps to a threshold that it is given', () => {
    const { result, problem } = solve({}, { threshold: 1.5 });
    expect(
      Math.max(
        ...result.inliers.map((index) =>
          sampsonError(result.F, undistortMatch(result.cameras, result.distortion, problem.matches[index])),
        ),
      ),
    ).toBeLessThan(1.55);
  });

  it('takes a given F only as a start', () => {
    const { result, problem } = solve({ outlierPercent: 20 });
    const wrong = estimateFundamental(sceneProblem({ y: -200, theta: 10 }).problem.matches).F;
    for (const F of [estimateFundamental(problem.matches).F, wrong]) {
      expect(refined({ ...problem, F }).cameras[0].f).toBeCloseTo(result.cameras[0].f, 0);
    }
  });

  it('is rescued by a given F when the outliers defeat the search', () => {
    const changes = { ...CENTRED, noise: 0.3, pointCount: 300, outlierPercent: 90 };
    const { truth } = sceneProblem(changes);
    expect(worstError(solve(changes, { F: fundamentalFromPose(truth.pose, truth.cameras) }))).toBeLessThan(
      0.1,
    );
  });

  it('allows for barrel distortion, and says so', () => {
    const { problem, truth } = sceneProblem({ ...CENTRED, noise: 0.2, pointCount: 400 });
    const bend = (x, y, { f, cx, cy }) => {
      const factor = 1 - (0.1 * ((x - cx) ** 2 + (y - cy) ** 2)) / f ** 2;
      return [cx + factor * (x - cx), cy + factor * (y - cy)];
    };
    const matches = problem.matches.map(([a, b, c, d]) => [
      ...bend(a, b, truth.cameras[0]),
      ...bend(c, d, truth.cameras[1]),
    ]);
    const result = refined({ ...problem, matches });
    expect(worstError({ result, truth })).toBeLessThan(0.03);
    expect(result.warning).toContain('barrel');
  });

  it('uses every match of a long list', () => {
    const run = solve({ pointCount: 5000, outlierPercent: 20 });
    expect(run.result.inliers.length).toBeGreaterThan(3950);
    expect(worstError(run)).toBeLessThan(0.015);
  });
});

describe('what it says about trust', () => {
  it.each([
    ['random rigs', {}],
    ['the critical rig, with a given width', { theta: 0, y: 0, givenError: 10 }],
  ])('holds the truth about 95 times in 100 on %s', (_, options) => {
    const outcomes = drawsFromPrior(150, options).flatMap(({ problem, truth }) =>
      intervalOutcomes(refined(problem), truth),
    );
    const covered = mean(outcomes.map(({ holds }) => Number(holds)));
    expect(covered).toBeGreaterThanOrEqual(0.9);
    expect(covered).toBeLessThanOrEqual(0.98);
  });

  it('lets one camera be known, which fixes the other where the axes meet', () => {
    const known = { priorWidths: [{ logFocal: 0.001 }, {}] };
    const { cameras, intervals, dataShare } = solve(
      { y: 0, noise: 0.2, priorF1: 600, priorF2: 700 },
      known,
    ).result;
    expect(cameras.map(({ f }) => f)).toEqual([expect.closeTo(600, -0.5), expect.closeTo(400, -1.3)]);
    expect(intervals[1][1] / intervals[1][0]).toBeLessThan(1.1);
    expect(dataShare[0]).toBeLessThan(0.05);
  });

  it('credits the prior where the axes meet', () => {
    const { dataShare, message } = solve({ ...NOISE_FREE, y: 0 }).result;
    expect(Math.max(...dataShare)).toBeLessThan(0.25);
    expect(message).toContain('a different prior would move f₁ and f₂');
  });

  it('returns the prior and its interval for a plane', () => {
    const { cameras, intervals, dataShare, warning } = solve({ sceneDepth: 0 }).result;
    expect(cameras[0].f).toBeCloseTo(700, 3);
    expect(intervals[0][1]).toBeCloseTo(700 * Math.exp(0.98), 3);
    expect(dataShare).toEqual([0, 0]);
    expect(warning).toContain('planar');
  });

  it('warns of a pure rotation, and refuses matches that fix nothing', () => {
    expect(solve({ freeCameras: true, x2: 0, y: 0, z2: 0, pan2: 12 }).result.warning).toContain(
      'pure rotation',
    );
    expect(solve({ outlierPercent: 100, pointCount: 30 }).result).toMatchObject({
      status: 'no-fundamental',
      cameras: null,
    });
  });
});

describe('properties', () => {
  it('does not depend on the image origin', () => {
    const { problem, result } = solve({ outlierPercent: 20 });
    const shift = [-320, 1000, 77.7, -240];
    const matches = problem.matches.map((match) => match.map((value, k) => value + shift[k]));
    const priors = problem.priors.map(({ f, cx, cy }, k) => ({
      f,
      cx: cx + shift[2 * k],
      cy: cy + shift[2 * k + 1],
    }));
    const shifted = refined({ ...problem, matches, priors });
    expect(shifted.inliers).toEqual(result.inliers);
    expect(shifted.cameras[1].f).toBeCloseTo(result.cameras[1].f, 4);
    expect(shifted.cameras[1].cx - shift[2]).toBeCloseTo(result.cameras[1].cx, 4);
  });

  it('gives finite numbers inside their intervals, or no cameras, for any priors', () => {
    const camera = fc.record({
      f: fc.constantFrom(1e-9, 1, 500, 500, 1e5, 1e9),
      cx: fc.constantFrom(320, 320, 0, 1e9),
      cy: fc.constant(240),
    });
    const width = fc.constantFrom(undefined, undefined, 1e-30, 1, 1e30);
    const scene = fc.record({
      seed: fc.nat(99),
      pointCount: fc.constantFrom(7, 8, 30),
      noise: fc.constantFrom(0, 1),
      y: fc.constantFrom(0, 300),
      sceneDepth: fc.constantFrom(0, 600),
      sharedCamera: fc.boolean(),
    });
    const property = fc.property(
      scene,
      fc.tuple(camera, camera),
      fc.record({ logFocal: width, principalPoint: width }),
      (changes, priors, priorWidths) => {
        const { result } = solve(changes, { priors, priorWidths });
        expect(result.cameras !== null).toBe(result.status === 'ok');
        if (!result.cameras) return;
        expect(JSON.stringify(result)).not.toMatch(/null|NaN/);
        for (const [k, { f }] of result.cameras.entries()) {
          expect(result.intervals[k][0]).toBeLessThanOrEqual(f * (1 + 1e-6));
          expect(result.intervals[k][1]).toBeGreaterThanOrEqual(f * (1 - 1e-6));
        }
      },
    );
    fc.assert(property, { seed: 1, numRuns: 50 });
  });
});
