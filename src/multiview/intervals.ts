import { gaussian } from '../model/lens-prior.ts';
import { clamp } from '../math/statistics.ts';
import { dampedStep } from '../optim/levenberg-marquardt.ts';
import { reducedEquations } from '../optim/schur.ts';
import type { Pair } from '../types.ts';
import { GAUGE_DAMPING } from './bundle-adjustment.ts';
import { layoutOf, lineariseBundle, type BundleObjective } from './bundle-objective.ts';
import type { Reconstructed } from './reconstruct.ts';
import { placedViews, type Reconstruction } from './reconstruction.ts';
import type { Setup } from './setup.ts';

export type Uncertainty = { interval: Pair<number>; dataShare: number };

/** Standard deviations either side, for 95%. */
const Z = 1.96;
/** In log probability: a start that ends this close to the best one could as well be the truth. */
const RIVAL_MARGIN = 3;

/** At its peak a heavy-tailed prior looks far tighter than it is, so the curvature is taken from a Gaussian one. */
function widened(objective: BundleObjective, { radii, options }: Setup): BundleObjective {
  const priors = objective.priors.map((prior, lens) => ({
    ...prior,
    principalPoint:
      prior.principalPoint.freedom === 1
        ? gaussian(options.intervalPrincipalPointSigma * radii[lens])
        : prior.principalPoint,
    kappa: gaussian(options.intervalDistortionSigma / radii[lens] ** 2),
  }));
  return { ...objective, priors };
}

/**
 * For each lens, the 95% interval of f. It comes from the inverse of the Schur complement, and is widened to
 * take in what other starts and the other assumption about stabilisation gave.
 */
export function uncertaintiesOf(fitted: Reconstructed, setup: Setup): Uncertainty[] {
  const { reconstruction, objective, rivals, alternative } = fitted;
  const { options, priors, lensOf } = setup;
  const real = setup.errors === 'photo';
  const dataWeight = objective.dataWeight / (real ? options.intervalInflation : 1);
  const { lensAt } = layoutOf(reconstruction, objective);
  const { hessian, gradient } = reducedEquations(
    lineariseBundle(reconstruction, { ...widened(objective, setup), dataWeight }),
  );
  const floor = !real ? 0 : fitted.stabilised ? options.stabilisedLogFocalFloor : options.logFocalFloor;

  return lensAt.map((at, lens) => {
    const { sigma } = priors[lens].logFocal;
    const covariances =
      at < 0
        ? null
        : dampedStep({ hessian, gradient: gradient.map((_, k) => (k === at ? -1 : 0)) }, GAUGE_DAMPING);
    const logFocal = ({ lenses }: Reconstruction): number => Math.log(lenses[lens].f);
    const disagreement = alternative ? (logFocal(alternative) - logFocal(reconstruction)) / Z : 0;
    const reach =
      Z * Math.hypot(Math.sqrt(covariances?.[at] ?? sigma ** 2), Math.min(floor, sigma), disagreement);
    const offsets = rivals
      .filter(
        (rival) =>
          rival.cost < rivals[0].cost + RIVAL_MARGIN &&
          placedViews(rival.reconstruction).some((view) => lensOf[view] === lens),
      )
      .map((rival) => logFocal(rival.reconstruction) - logFocal(rivals[0].reconstruction));
    // The share of a common change in the priors that would pass into this f.
    const fromPriors = lensAt.reduce(
      (sum, other, k) =>
        other < 0 ? sum : sum + (covariances?.[other] ?? Infinity) / priors[k].logFocal.sigma ** 2,
      0,
    );
    const { f } = reconstruction.lenses[lens];
    return {
      interval: [
        f * Math.exp(-Math.hypot(reach, Math.min(0, ...offsets))),
        f * Math.exp(Math.hypot(reach, Math.max(0, ...offsets))),
      ],
      dataShare: clamp(1 - fromPriors, 0, 1),
    };
  });
}
