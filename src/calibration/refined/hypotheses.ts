import { fundamentalFromPose } from '../../geometry/epipolar.ts';
import { type Lens } from '../../geometry/lens.ts';
import { matchAt, select } from '../../geometry/points.ts';
import { recoverPose } from '../../geometry/pose.ts';
import { searchPose } from '../../geometry/relative-pose.ts';
import { deriveSeed } from '../../math/random.ts';
import { evenSample } from '../../math/statistics.ts';
import { mapPair, type Matrix3, type Pair } from '../../types.ts';
import { fitToInliers, focalEntry, minimise } from './fit.ts';
import { initialNoise, inliersAmong } from '../../model/noise.ts';
import { cheapest, evaluate, type Fit, type Objective } from './objective.ts';

/** The same objective on a sample of the matches, which is enough to find a mode. */
function thinned(objective: Objective): Objective {
  const { points, noise, coherence, dataWeight, options } = objective;
  const all = Array.from({ length: points.length / 4 }, (_, index) => index);
  const kept = evenSample(all, Math.ceil(options.searchedInliers / noise.inlierShare));
  return {
    ...objective,
    points: select(points, kept),
    coherence: coherence && Float64Array.from(kept, (index) => coherence[index]),
    dataWeight: (dataWeight * all.length) / kept.length,
  };
}

function lensesAt(widths: number, k: number, { priors, radii }: Objective): Pair<Lens> {
  return mapPair(priors, ({ centre, logFocal }, camera) => {
    const f = centre.f * Math.exp(widths * Math.min(logFocal.sigma, 1));
    return { ...centre, f, kappa: k / Math.max(f, radii[camera]) ** 2 };
  });
}

/** The cameras that F leads to, from short, usual and long focal lengths. `squares` are the errors of F. */
export function fitsFromFundamental(F: Matrix3, squares: Float64Array, objective: Objective): Fit[] {
  const voters = inliersAmong(squares, objective.noise).map((index) => matchAt(objective.points, index));
  return objective.options.startsFromF.map(({ widths, k }) => {
    const start = lensesAt(widths, k, objective);
    const { lenses, pose } = fitToInliers(
      { lenses: start, pose: recoverPose(F, start, voters) },
      squares,
      objective,
      [],
      5,
    );
    return minimise(
      { lenses, pose: recoverPose(fundamentalFromPose(pose, lenses), lenses, voters) },
      objective,
    );
  });
}

/**
 * Five-point RANSAC at focal lengths all over the prior, so that each picks its own inliers. One F cannot do
 * that: behind a dominant plane or a distorting lens, the F with the most inliers is often a wrong one.
 */
export function fitsFromSearches(known: Fit, whole: Objective, seed: number): Fit[] {
  const objective = thinned(whole);
  const { points, noise, priors, radii, options } = objective;
  const threshold = Math.min(
    objective.threshold,
    Math.max(options.searchThreshold.scales * noise.scale, options.searchThreshold.radii * radii[0]),
  );
  const lenient = { ...objective, noise: initialNoise(threshold / 3, radii[0] + radii[1], noise.pixel) };
  const held = [focalEntry(0)];
  const fits = [evaluate(known, objective)];
  for (const [count, widths] of options.searches.entries()) {
    const best = cheapest(fits).lenses;
    const keepsRatio = count % 2 === 0 && !objective.sharedCamera;
    const spread = keepsRatio
      ? Math.sqrt((best[1].f * priors[0].centre.f) / (best[0].f * priors[1].centre.f))
      : 1;
    const barrel = count % 2 === 1 && widths < -1 ? options.barrel : 0;
    const lenses = mapPair(lensesAt(widths, barrel, objective), (lens, k) => ({
      ...lens,
      f: k === 0 ? lens.f / spread : lens.f * spread,
      kappa: count % 4 === 0 ? best[k].kappa : lens.kappa,
    }));
    const pose = searchPose(lenses, points, threshold, options.searchSamples, deriveSeed(seed, count));
    if (!pose) continue;
    const rough = minimise({ lenses, pose }, lenient, { held, maxIterations: 4, minDecrease: 0.1 });
    fits.push(minimise(rough, objective, { held, maxIterations: 8, minDecrease: 0.05 }));
  }
  return fits.slice(1).map((fit) => evaluate(fit, whole));
}
