import { focalPriorCost, gaussian, isGuess, Z, type LensPrior } from '../model/lens-prior.ts';
import { readSweep, type Posterior } from '../model/posterior.ts';
import { clamp, mean } from '../math/statistics.ts';
import { dampedStep } from '../optim/levenberg-marquardt.ts';
import { reducedEquations } from '../optim/schur.ts';
import { zeros } from '../math/zeros.ts';
import { LENS_SIZE } from '../geometry/lens.ts';
import { mapPair, pick, type Pair } from '../types.ts';
import { GAUGE_DAMPING } from './bundle-adjustment.ts';
import { layoutOf, lineariseBundle, type BundleObjective } from './bundle-objective.ts';
import type { Reconstructed } from './reconstruct.ts';
import { focalOfView, placedViews, type Reconstruction } from './reconstruction.ts';
import type { Setup } from './setup.ts';
import { sweepScale } from './sweep.ts';

export type Uncertainty = {
  interval: Pair<number>;
  openEnds: Pair<boolean>;
  dataShare: number;
  distortion: Pair<number>;
};

/** In log probability: a start that ends this close to the best one could as well be the truth. */
const RIVAL_MARGIN = 3;
/** The same for the end of a sweep, once its cost is tempered. */
const MAX_RISE = 3.2;

/** About as wide as a guess. */
const EVEN_GUESS = gaussian(0.6);

/** At its peak a heavy-tailed prior looks far tighter than it is, so the curvature is taken from a Gaussian one. */
function widened(objective: BundleObjective, { radii, options }: Setup, inflation: number): BundleObjective {
  const priors = objective.priors.map((prior, lens) => ({
    ...prior,
    principalPoint:
      prior.principalPoint.freedom === 1
        ? gaussian(options.intervalPrincipalPointSigma * radii[lens])
        : prior.principalPoint,
    kappa: gaussian(options.intervalDistortionSigma / radii[lens] ** 2),
  }));
  return {
    ...objective,
    priors,
    ratio: gaussian(options.intervalFocalRatioSigma),
    dataWeight: objective.dataWeight / inflation,
  };
}

/** For each lens in use, from the inverse of the Schur complement. The covariances are of its log f with each log f. */
function curvatures(reconstruction: Reconstruction, objective: BundleObjective) {
  const { used, size } = layoutOf(reconstruction, objective);
  const priors = pick(objective.priors, used);
  // Far from a guess its tail would look flat, so the prior is made even and centred on the answer.
  const centred = objective.priors.map((prior, lens): LensPrior => ({
    ...prior,
    centre: { ...prior.centre, f: reconstruction.lenses[lens].f },
    logFocal: isGuess(prior) ? { ...EVEN_GUESS, sides: [EVEN_GUESS, EVEN_GUESS] } : prior.logFocal,
  }));
  const { hessian } = reducedEquations(lineariseBundle(reconstruction, { ...objective, priors: centred }));
  const column = (at: number) =>
    dampedStep({ hessian, gradient: zeros(size).fill(-1, at, at + 1) }, GAUGE_DAMPING);
  const ofPrior = {
    gradient: zeros(LENS_SIZE * used.length),
    hessian: zeros((LENS_SIZE * used.length) ** 2),
  };
  const logFocals = used.map((lens) => Math.log(reconstruction.lenses[lens].f));
  return used.map((_, k) => {
    const [focal, kappa] = [0, 3].map((entry) => column(LENS_SIZE * k + entry));
    const { sigma } = priors[k].logFocal;
    // A move of the priors pulls on each log f by the gradient of their cost. A better known lens hardly moves.
    const nudge = 1e-3 * sigma;
    const moved = logFocals.map(
      (value, other) => value + 1e-3 * Math.min(sigma, priors[other].logFocal.sigma),
    );
    ofPrior.gradient.fill(0);
    focalPriorCost(pick(centred, used), moved, objective.ratio, ofPrior);
    const followed = used.reduce(
      (sum, _lens, other) =>
        sum + ofPrior.gradient[LENS_SIZE * other] * (focal?.[LENS_SIZE * other] ?? Infinity),
      0,
    );
    return {
      covariances: used.map((_lens, other) => focal?.[LENS_SIZE * other] ?? sigma ** 2),
      kappaVariance: kappa?.[LENS_SIZE * k + 3] ?? priors[k].kappa.sigma ** 2,
      dataShare: clamp(1 - followed / nudge, 0, 1) || 0,
    };
  });
}

/** The distribution of the mean log f, about its value in the reconstruction. */
function readScale(
  { reconstruction, objective }: Reconstructed,
  sigma: number,
  temperature: number,
): Posterior | null {
  const { used } = layoutOf(reconstruction, objective);
  const priors = pick(objective.priors, used);
  const logFocalsOf = ({ lenses }: Reconstruction): number[] => used.map((lens) => Math.log(lenses[lens].f));
  const origin = mean(logFocalsOf(reconstruction));
  const stops = sweepScale(reconstruction, objective, 1.5 * sigma, MAX_RISE * temperature);
  const nudge = Math.min(...priors.map(({ logFocal }) => logFocal.sigma)) / 4;
  return readSweep(
    stops.map((stop) => ({
      logFocals: [stop.scale - origin, ...logFocalsOf(stop.reconstruction)],
      cost: stop.cost,
    })),
    {
      lens: 0,
      priorCost: ([, ...logFocals]) => focalPriorCost(priors, logFocals, objective.ratio),
      nudges: [nudge, ...used.map(() => nudge)],
      temperatures: [{ value: temperature, share: 1 }],
      floor: 0,
      minMedianDensity: 0,
    },
  );
}

/**
 * For each lens, the 95% intervals of f and k. They come from the curvature of the cost and, if that leaves much
 * doubt, from a sweep. They are widened to take in what other starts and other likely assumptions gave.
 */
export function measureUncertainties(fitted: Reconstructed, setup: Setup): Map<number, Uncertainty> {
  const { reconstruction, objective, rivals, alternatives, oneLens } = fitted;
  const { options, priors, lensOf } = setup;
  const isPhoto = setup.errors === 'photo';
  const inflation = isPhoto
    ? options.intervalInflation * (fitted.isFlat ? options.flatGround.inflation : 1)
    : 1;
  // The poses of a plane come in two kinds, and the start that ends best need not have the right ones.
  const margin = RIVAL_MARGIN * (fitted.isFlat ? inflation : 1);
  const { used } = layoutOf(reconstruction, objective);
  const cautious = widened(objective, setup, inflation);
  const local = curvatures(reconstruction, cautious);
  const joinedLocal = oneLens ? curvatures(oneLens, cautious) : [];
  const scaleSigma = Math.sqrt(mean(local.flatMap(({ covariances }) => covariances)));
  const scale = scaleSigma > options.sweepAbove ? readScale(fitted, scaleSigma, inflation) : null;
  const floor = !isPhoto ? 0 : fitted.stabilised ? options.stabilisedLogFocalFloor : options.logFocalFloor;

  return new Map(
    used.map((lens, k): [number, Uncertainty] => {
      const { covariances, kappaVariance, dataShare } = local[k];
      const views = placedViews(reconstruction).filter((view) => lensOf[view] === lens);
      const offsets = (others: Reconstruction[], from: Reconstruction): number[] =>
        others.flatMap((other) =>
          views.map((view) => Math.log(focalOfView(other, view) / focalOfView(from, view)) || 0),
        );
      const close = rivals
        .filter(({ cost }) => cost < rivals[0].cost + margin)
        .map((rival) => rival.reconstruction);
      const others = [...offsets(close, rivals[0].reconstruction), ...offsets(alternatives, reconstruction)];
      const least = Z * Math.min(floor, priors[lens].logFocal.sigma);
      const own = Math.hypot(Z * Math.sqrt(covariances[k]), least);
      // One lens is the likelier truth where it fits, so all of its interval counts.
      const at = oneLens ? layoutOf(oneLens, objective).used.indexOf(oneLens.lensOf[views[0]]) : -1;
      const joinedEnds = offsets(oneLens ? [oneLens] : [], reconstruction).flatMap((offset) =>
        [-Z, Z].map(
          (side) => offset + side * Math.hypot(Math.sqrt(joinedLocal[at].covariances[at]), least / Z),
        ),
      );
      const reaches = mapPair([-1, 1], (side, end) => {
        // What the sweep adds to the curvature of the mean, it adds to each lens that follows the mean.
        const swept =
          scale && isGuess(priors[lens])
            ? Math.max(0, side * scale.bounds[end]) ** 2 - (Z * scaleSigma) ** 2
            : 0;
        const other = Math.max(0, ...others.map((offset) => side * offset));
        return Math.max(
          Math.sqrt(own ** 2 + Math.max(swept, 0) + other ** 2),
          other + least,
          ...joinedEnds.map((offset) => side * offset),
        );
      });
      const { f, kappa } = reconstruction.lenses[lens];
      const spread =
        Z *
        Math.hypot(
          f * f * Math.sqrt(kappaVariance),
          2 * kappa * f * f * Math.sqrt(covariances[k]),
          isPhoto ? options.distortionFloor : 0,
        );
      return [
        lens,
        {
          interval: [f * Math.exp(-reaches[0]), f * Math.exp(reaches[1])],
          openEnds: scale?.openEnds ?? [false, false],
          dataShare: scale?.openEnds.includes(true) ? Math.min(dataShare, scale.dataShare) : dataShare,
          distortion: [kappa * f * f - spread, kappa * f * f + spread],
        },
      ];
    }),
  );
}
