import { cauchy, gaussian } from '../model/lens-prior.ts';
import type { Noise } from '../model/noise.ts';
import type { BundleObjective } from './bundle-objective.ts';
import { viewsOfLens, type Setup } from './setup.ts';
import type { Track } from './tracks.ts';

/** The standard deviation that holds an unknown at zero. */
export const HELD = 1e-6;

/**
 * Pixels, for each view: how far its principal point may be from its lens's. Null if none may. Turning the camera on
 * its side turns the lens's offset too, one way or the other, so such a view always has its own.
 */
export function shiftSigmas(
  { lensOf, isPortrait, radii, options }: Setup,
  stabilised: boolean,
): number[] | null {
  const sigmas = lensOf.map((lens, view) => {
    const views = viewsOfLens(lensOf, lens);
    const alike = views.filter((other) => isPortrait[other] === isPortrait[view]);
    const isTurned = 2 * alike.length < views.length + Number(isPortrait[view]);
    return isTurned || (stabilised && views.length > 1) ? options.shiftSigma * radii[lens] : HELD;
  });
  return sigmas.some((sigma) => sigma > HELD) ? sigmas : null;
}

/** As in `refined`, ideal errors are taken at face value, and photos get allowances. */
export function weighBundle(
  setup: Setup,
  noise: Noise,
  tracks: readonly Track[],
  stabilised = false,
): BundleObjective {
  const { priors, errors, options } = setup;
  const sigmas = shiftSigmas(setup, stabilised);
  const shared = { priors, freedom: sigmas && { kind: 'shift' as const, sigmas } };
  if (errors === 'ideal') {
    const ratio = gaussian(options.intervalFocalRatioSigma);
    return { ...shared, ratio, loss: { sigma: noise.scale, freedom: 30 }, dataWeight: 1 };
  }
  const perView =
    tracks.reduce((sum, { length }) => sum + length, 0) / new Set(tracks.flat().map(([view]) => view)).size;
  return {
    ...shared,
    ratio: cauchy(options.focalRatioSigma),
    loss: { sigma: options.lossScale * noise.scale, freedom: 2 },
    dataWeight: 1 / (options.varianceInflation * (1 + perView / options.independentPoints)),
  };
}
