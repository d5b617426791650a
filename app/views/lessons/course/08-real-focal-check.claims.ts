import { expect } from 'vitest';
import { median } from '../../../../src/math/statistics.ts';
import { normalisationOf, toNormalised } from '../../../../src/geometry/points.ts';
import { realFocalTest } from '../../../../src/fundamental/real-focal.ts';
import { fundamentalFromPose } from '../../../../src/geometry/epipolar.ts';
import type { Matrix3 } from '../../../../src/types.ts';
import { ratioError, shareOf, type Claims, type Probe } from '../probe.ts';

/** Draws with outliers are slow, and vary little. */
const SLOW_DRAWS = 10;
const DRAWS = 60;

function passes(F: Matrix3, { analysis }: Probe): boolean {
  const frame = normalisationOf(analysis.shownMatches.map(({ match }) => match));
  return realFocalTest(analysis.priors, frame)(toNormalised(F, frame));
}

const trueF = ({ analysis: { truth } }: Probe): Matrix3 => fundamentalFromPose(truth!.pose!, truth!.cameras);
const refused = (probe: Probe) => probe.draws(DRAWS).filter(({ F }) => !passes(F!, probe));
const modelsOf = (probe: Probe): number[] =>
  probe.draws(SLOW_DRAWS).map(({ fundamental }) => fundamental!.models);

export default {
  'a few dozen models': (now) => expect(Math.max(...modelsOf(now))).toBeLessThan(100),
  'over five times as many': (now, opening) => {
    expect(now.analysis.fundamental!.models).toBeGreaterThan(5 * opening.analysis.fundamental!.models);
    expect(median(modelsOf(now))).toBeGreaterThan(5 * median(modelsOf(opening)));
    for (const { scene, fundamental } of now.draws(SLOW_DRAWS)) {
      const found = fundamental!.inliers.filter((index) => !scene.outliers.includes(index));
      expect(found.length).toBeGreaterThan(0.9 * (scene.matches.length - scene.outliers.length));
    }
  },
  '40% of the matches': (now) => {
    const [{ scene }] = now.draws(1);
    expect(scene.outliers.length / scene.matches.length).toBe(0.4);
  },
  'well over half': (now) => {
    for (const { fundamental } of [now.analysis, ...now.draws(SLOW_DRAWS)]) {
      expect(fundamental!.rejectedModels / fundamental!.models).toBeGreaterThan(0.6);
    }
  },
  'the answer stays the same': (now, opening) => {
    const [on, off] = [now, opening].map((probe) => probe.estimates('bougnoux', SLOW_DRAWS));
    expect(
      median(on.map(({ cameras }, draw) => ratioError(cameras![0].f, off[draw].cameras![0].f))),
    ).toBeLessThan(1e-3);
  },
  'the true F passes the check': (now) => {
    expect(now.settings).toMatchObject({ noise: 0, principalPointError: 0, priorDy1: -10 });
    expect(passes(trueF(now), now)).toBe(true);
  },
  'throws it out': (now) => expect(passes(trueF(now), now)).toBe(false),
  'an imaginary answer gets through': (now) => {
    for (const { error } of now.analysis.shownMatches) expect(error).toBeLessThan(1e-6);
    expect(now.of('bougnoux').status).toBe('imaginary');
  },
  'almost never happens': (now) => expect(refused(now).length / DRAWS).toBeLessThan(0.03),
  'roughly half of the draws': (now) => {
    expect(Math.abs(refused(now).length / DRAWS - 0.5)).toBeLessThan(0.2);
    expect(refused(now).length / DRAWS).toBe(now.failureRate('bougnoux', DRAWS));
  },
  'calibrates most of them': (now) => {
    for (const { fundamental } of refused(now))
      expect(fundamental!.inliers.length).toBeGreaterThanOrEqual(95);
    const answers = refused(now).flatMap(({ estimates }) =>
      estimates.filter(({ method }) => method === 'iterative'),
    );
    expect(shareOf(answers, ({ focalErrors }) => Math.max(...focalErrors!) < 0.25)).toBeGreaterThan(0.5);
  },
} satisfies Claims;
