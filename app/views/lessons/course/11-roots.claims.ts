import { expect } from 'vitest';
import { kappaAt, kappaSize, kruppaEquations } from '../../../../src/calibration/kruppa/equations.ts';
import { estimateOf, ratioError, shareOf, type Claims } from '../probe.ts';

const DRAWS = 100;

export default {
  'curves of the first leap': (now) => expect(now.iterate).toBe(now.of('iterative').trace![1]),
  'the least |λ₁| + |λ₂|': ({ iterate: { roots, multipliers } }) => {
    const size = ([first, second]: number[]): number => Math.abs(first) + Math.abs(second);
    expect(roots.length).toBeGreaterThan(1);
    expect(roots.length).toBeLessThanOrEqual(16);
    expect(size(multipliers!)).toBe(Math.min(...roots.map((root) => size(root.multipliers))));
  },
  'the essential gap is closed': ({ iterate }) => expect(iterate.essentialGap).toBeLessThan(1e-6),
  'never leaves the prior': (now) => {
    const { F, priors } = now.analysis;
    for (const kappa of kruppaEquations(F!, priors).slice(0, 2)) {
      for (const [f1, f2] of [
        [300, 900],
        [1500, 250],
      ]) {
        const intrinsics = [f1, 0, 0, f2, 0, 0];
        expect(Math.abs(kappaAt(kappa, intrinsics))).toBeLessThan(1e-9 * kappaSize(kappa, intrinsics));
      }
    }
    for (const { cameras } of now.of('iterative').trace!) {
      for (const camera of [0, 1]) expect(cameras[camera].f).toBeCloseTo(priors[camera].f, 3);
    }
  },
  'this is a **false root**': (now) => {
    expect(now.iterate.essentialGap).toBeGreaterThan(0.1);
    expect(now.of('iterative').status).toBe('not-essential');
  },
  'roughly one draw in ten': (now) => {
    const failed = shareOf(now.estimates('iterative', DRAWS), ({ status }) =>
      ['not-essential', 'no-real-root'].includes(status),
    );
    expect(failed).toBeGreaterThanOrEqual(0.05);
    expect(failed).toBeLessThanOrEqual(0.17);
  },
  'answers in every draw': (now) => {
    expect(now.failureRate('guarded', DRAWS)).toBe(0);
    const differences = now.draws(DRAWS).flatMap((trial) => {
      const [{ status, cameras }, guarded] = [estimateOf(trial, 'iterative'), estimateOf(trial, 'guarded')];
      return status === 'ok' ? ratioError(cameras![0].f, guarded.cameras![0].f) : [];
    });
    expect(shareOf(differences, (difference) => difference < 0.01)).toBeGreaterThan(0.9);
  },
  'typically over 5% off': (now) => expect(now.typicalError('guarded')).toBeGreaterThan(0.05),
} satisfies Claims;
