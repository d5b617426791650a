import { evenSample, median } from '../algebra/statistics.ts';
import { estimateFundamental } from '../fundamental/estimate.ts';
import { pack, thin, toFrame, toPixels } from '../fundamental/points.ts';
import { recoverPose } from '../geometry/pose.ts';
import { mapPair, type Matrix3 } from '../types.ts';
import { errorsOf } from './refined/evidence.ts';
import { fit } from './refined/fit.ts';
import { profileBound } from './refined/interval.ts';
import { camerasOf } from './refined/model.ts';
import { initialNoise, inlierDensity, outlierDensity } from './refined/noise.ts';
import { lensOffset, priorOf } from './refined/prior.ts';
import { T } from './refined/tuning.ts';
import type { Calibration, CalibrationProblem } from './types.ts';

export function refined(problem: CalibrationProblem): Calibration {
  const { priors, matches = [], seed } = problem;
  const first = estimateFundamental(matches, { seed });
  if (!first.F) return { status: 'no-fundamental', message: first.message, cameras: null, iterations: 0 };
  const unit = median(
    evenSample(matches, 32).map((m) =>
      Math.hypot(m[0] - priors[0].cx, m[1] - priors[0].cy, m[2] - priors[1].cx, m[3] - priors[1].cy),
    ),
  );
  const frame = mapPair(priors, (camera) => ({ ...camera, f: unit }));
  const all = pack(matches, frame);
  const points = thin(all, 5000);
  const prior = priorOf(problem, unit);
  const run = (F: Matrix3) =>
    fit(
      toFrame(F, frame),
      initialNoise(1 / unit, Math.min(0.95, first.inliers.length / matches.length)),
      points,
      prior,
      1 / unit,
    );
  let best = run(first.F);
  for (let k = 1; k < T.hyp; k++) {
    const other = estimateFundamental(matches, {
      seed: (seed ?? 0) + k,
      threshold: (k % 2 ? 4 : 8) * best.noise.scale * unit,
      realFocalCheck: priors,
      minIterations: T.iters,
      maxIterations: 1000,
    });
    const next = other.F && run(other.F);
    if (next && next.cost < best.cost) best = next;
  }
  const { point, evidence, noise } = best;
  const cameras = mapPair(camerasOf(point.model.lenses, prior), ({ f, cx, cy }, k) => ({
    f: f * unit,
    cx: priors[k].cx + cx * unit,
    cy: priors[k].cy + cy * unit,
  }));
  const bounds = mapPair(priors, (_, k) =>
    mapPair([-1, 1], (side) => profileBound(point, evidence, prior, lensOffset(prior, k), side, T.z)),
  );
  const intervals = mapPair(bounds, (pair, k) =>
    mapPair(pair, (z) => unit * prior.focals[k] * Math.exp(prior.focalWidth * z)),
  );
  const dataShare = mapPair(bounds, ([low, high]) => Math.max(0, 1 - ((high - low) / (2 * T.z)) ** 2));
  const errors = errorsOf(point.geometry, all);
  const inliers = [...matches.keys()].filter((k) => inlierDensity(noise, errors[k]) > outlierDensity(noise));
  const F = toPixels(point.geometry.slice(0, 9), frame);
  const pose = recoverPose(
    F,
    cameras,
    inliers.map((k) => matches[k]),
  );
  const message = `The matches supply ${Math.round(100 * dataShare[0])}% of what is known about f₁ and ${Math.round(100 * dataShare[1])}% about f₂; the prior supplies the rest.`;
  return {
    status: 'ok',
    message,
    cameras,
    iterations: best.rounds,
    intervals,
    dataShare,
    F,
    inliers,
    pose,
    ...({
      debug: {
        noise: noise.scale * unit,
        nu: noise.tail.freedom,
        lenses: point.model.lenses,
        cost: best.cost,
      },
    } as object),
  };
}
