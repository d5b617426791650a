import { cauchy, gaussian, logFocalSigmaOf, type LensPrior } from '../model/lens-prior.ts';
import type { ErrorModel } from '../model/noise.ts';
import { defaultPrior } from '../geometry/camera.ts';
import { mean } from '../math/statistics.ts';
import type { Camera } from '../types.ts';
import type { ViewsOptions } from './options.ts';
import type { ViewsProblem } from './types.ts';

/** What stays fixed while a set is calibrated. Pixels are measured from each view's prior principal point. */
export type Setup = {
  /** For each view: its prior, and the index of its lens. */
  origins: Camera[];
  lensOf: number[];
  /** For each lens: its prior, and half the diagonal of its images in pixels. */
  priors: LensPrior[];
  radii: number[];
  seed: number;
  errors: ErrorModel;
  options: ViewsOptions;
};

export function setupOf(
  { views, seed = 0, errors = 'photo', priorWidths = {} }: ViewsProblem,
  options: ViewsOptions,
): Setup {
  const keys = views.map(({ camera }, view) => (camera === undefined ? view : `lens ${camera}`));
  const lenses = [...new Set(keys)];
  const groups = lenses.map((key) => views.filter((_, view) => keys[view] === key));
  const radii = groups.map(([{ width, height }]) => Math.hypot(width, height) / 2);
  const priors = groups.map((group, lens): LensPrior => {
    const stated = group.filter(({ prior }) => prior);
    const informed = stated.length > 0 ? stated : group;
    const f = Math.exp(mean(informed.map((view) => Math.log((view.prior ?? defaultPrior(view)).f))));
    const { logFocal, principalPoint } = priorWidths;
    return {
      centre: { f, cx: 0, cy: 0 },
      logFocal: gaussian(
        Math.max(...informed.map((view) => logFocalSigmaOf(view.logFocalSigma ?? logFocal))),
      ),
      principalPoint: principalPoint
        ? gaussian(principalPoint)
        : cauchy(options.principalPointSigma * radii[lens]),
      kappa: cauchy(options.distortionSigma / radii[lens] ** 2),
    };
  });
  const origins = views.map((view) => view.prior ?? defaultPrior(view));
  return { origins, lensOf: keys.map((key) => lenses.indexOf(key)), priors, radii, seed, errors, options };
}
