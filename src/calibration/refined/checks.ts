import { LENS_SIZE } from '../../geometry/lens.ts';
import { gaussian, GUESS, Z } from '../../model/lens-prior.ts';
import { mapPair, type Pair } from '../../types.ts';
import type { Cause } from '../../verdict.ts';
import { offCentre, severalLenses } from '../verdict/assumptions.ts';
import type { Answer } from './answer.ts';
import { fitToInliers, focalEntry, minimise, varianceOf } from './fit.ts';
import { evaluate, linearise, priorCost, type Fit, type Objective } from './objective.ts';
import type { Profile } from './profile.ts';
import { logFocal } from './sweep.ts';

/** A factor on the noise, while the cameras are still far from fitting. */
const LENIENCE = 10;

/** Whether one lens, if that was declared, fits clearly worse than a lens each. */
function zoomCauses(best: Fit, objective: Objective): Cause[] {
  if (!objective.sharedCamera) return [];
  const { options, noise } = objective;
  const priors = mapPair(objective.priors, (prior) => ({ ...prior, logFocal: GUESS }));
  const freed = {
    ...objective,
    priors,
    sharedCamera: false,
    options: { ...options, focalRatioSigma: GUESS.sigma },
  };
  // The principal point may have moved to stand in for the zoom, so it goes back and stays.
  const centred = {
    ...best,
    lenses: mapPair(best.lenses, ({ f }, k) => ({ ...priors[k].centre, f, kappa: 0 })),
  };
  const held = [0, LENS_SIZE].flatMap((at) => [at + 1, at + 2]);
  const lenient = { ...freed, noise: { ...noise, scale: LENIENCE * noise.scale } };
  const start = minimise(fitToInliers(centred, best.squares, freed, held), lenient, {
    held,
    maxIterations: 6,
  });
  const fit = minimise(start, freed, { held, minDecrease: 0.1 });
  const gain = best.cost - priorCost(centred, objective) - (fit.cost - priorCost(centred, freed));
  const [shorter, longer] = fit.lenses.map(({ f }) => f).sort((a, b) => a - b);
  const isZoomed = gain > options.twoLenses.minGain && Math.log(longer / shorter) > options.twoLenses.minZoom;
  return isZoomed ? [severalLenses([shorter, longer])] : [];
}

/** What the matches say against the assumptions about the lenses. */
export function assumptionCauses(
  { best, objective, sweeps, isBentPlane }: Profile,
  { lenses }: Fit,
): Cause[] {
  // On a plane, nothing that the fit says of the lenses can be believed.
  if (!sweeps || isBentPlane) return [];
  const zoomed = zoomCauses(best, objective);
  if (zoomed.length > 0) return zoomed;
  const { priors, radii, options } = objective;
  const offsets = lenses.flatMap(({ cx, cy }, k) => {
    const { centre, principalPoint } = priors[k];
    const offset = Math.hypot(cx - centre.cx, cy - centre.cy);
    return offset > Math.max(options.maxOffCentre * radii[k], 4 * principalPoint.sigma) ? offset : [];
  });
  return offsets.length > 0 ? [offCentre(Math.max(...offsets))] : [];
}

/**
 * The 95% interval of each k: its curvature at the estimate, about every k that goes with a likely focal length.
 * At its peak a heavy-tailed prior looks far tighter than it is, so the curvature is taken from Gaussian ones.
 */
export function distortionIntervals(
  { objective, sweeps, isBentPlane }: Profile,
  { fit, bounds, dataShare }: Answer,
): Pair<Pair<number>> {
  const { radii, options, errors } = objective;
  const { distortionSigma, principalPointSigma, inflation, floor } = options.distortionInterval;
  const priors = mapPair(objective.priors, (prior, k) => ({
    ...prior,
    kappa: gaussian(distortionSigma / radii[k] ** 2),
    ...(prior.principalPoint.freedom === 1 && { principalPoint: gaussian(principalPointSigma * radii[k]) }),
  }));
  const isPhoto = errors === 'photo';
  const widened = { ...objective, priors, dataWeight: objective.dataWeight / (isPhoto ? inflation : 1) };
  const equations = linearise(evaluate(fit, widened), widened);
  return mapPair(bounds, ([low, high], k) => {
    const sigma = Math.sqrt(
      varianceOf(equations, focalEntry(k) + 3, objective.sharedCamera) ?? priors[k].kappa.sigma ** 2,
    );
    const likely = (sweeps?.[k] ?? []).filter((one) => logFocal(one, k) > low && logFocal(one, k) < high);
    const { kappa } = fit.lenses[k];
    // A plane that is not quite flat, or a pose that hides f, can pass for distortion of either sign.
    const isConfounded = isBentPlane || (isPhoto && dataShare[k] <= 0.5);
    const kappas = [
      kappa - Z * sigma,
      kappa + Z * sigma,
      isConfounded ? -kappa : kappa,
      ...likely.map(({ lenses }) => lenses[k].kappa),
    ];
    const values = kappas.flatMap((value) => [low, high].map((end) => value * Math.exp(2 * end)));
    const margin = isPhoto ? floor : 0;
    return [Math.min(...values) - margin, Math.max(...values) + margin];
  });
}
