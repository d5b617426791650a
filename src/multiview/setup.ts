import { cauchy, gaussian, GUESS, statedSpread, type LensPrior } from '../model/lens-prior.ts';
import type { ErrorModel } from '../model/noise.ts';
import { defaultPrior } from '../geometry/camera.ts';
import { mean } from '../math/statistics.ts';
import type { Camera, View } from '../types.ts';
import type { ViewsOptions } from './options.ts';
import type { ViewsProblem } from './types.ts';

/** What stays fixed while a set is calibrated. Pixels are measured from each view's prior principal point. */
export type Setup = {
  /** For each view: its prior, the index of its lens, and whether it stands upright. */
  origins: Camera[];
  lensOf: number[];
  isPortrait: boolean[];
  /** For each lens: its prior, and half the diagonal of its images in pixels. */
  priors: LensPrior[];
  radii: number[];
  seed: number;
  errors: ErrorModel;
  options: ViewsOptions;
};

function lensPrior(
  group: View[],
  radius: number,
  { priorWidths = {} }: ViewsProblem,
  options: ViewsOptions,
): LensPrior {
  const stated = group.filter(({ prior }) => prior);
  const informed = stated.length > 0 ? stated : group;
  const f = Math.exp(mean(informed.map((view) => Math.log((view.prior ?? defaultPrior(view)).f))));
  const width = Math.max(...informed.map((view) => view.logFocalSigma ?? priorWidths.logFocal ?? Infinity));
  const { principalPoint } = priorWidths;
  return {
    centre: { f, cx: 0, cy: 0 },
    logFocal: width < Infinity ? statedSpread(width) : GUESS,
    principalPoint: principalPoint ? gaussian(principalPoint) : cauchy(options.principalPointSigma * radius),
    kappa: cauchy(options.distortionSigma / radius ** 2),
    imageSize: radius,
  };
}

export function createSetup(problem: ViewsProblem, options: ViewsOptions): Setup {
  const { views, seed = 0, errors = 'photo' } = problem;
  const keys = views.map(({ camera }, view) => (camera === undefined ? view : `lens ${camera}`));
  const lenses = [...new Set(keys)];
  const groups = lenses.map((key) => views.filter((_, view) => keys[view] === key));
  const radii = groups.map(([{ width, height }]) => Math.hypot(width, height) / 2);
  return {
    origins: views.map((view) => view.prior ?? defaultPrior(view)),
    lensOf: keys.map((key) => lenses.indexOf(key)),
    isPortrait: views.map(({ width, height }) => height > width),
    priors: groups.map((group, lens) => lensPrior(group, radii[lens], problem, options)),
    radii,
    seed,
    errors,
    options,
  };
}

/** The views of a lens. */
export const viewsOfLens = (lensOf: readonly number[], lens: number): number[] =>
  [...lensOf.keys()].filter((view) => lensOf[view] === lens);
