import { nonSquarePixels, severalLenses } from '../calibration/verdict/assumptions.ts';
import { isGuess } from '../model/lens-prior.ts';
import { median } from '../math/statistics.ts';
import type { Pair } from '../types.ts';
import type { Cause } from '../verdict.ts';
import { adjustBundle } from './bundle-adjustment.ts';
import { bundleCost, dataCost, type BundleObjective } from './bundle-objective.ts';
import { focalOfView, placedViews, type Reconstruction } from './reconstruction.ts';
import { viewsOfLens, type Setup } from './setup.ts';
import { HELD, shiftSigmas } from './weigh-bundle.ts';

// Each declared thing is tested by fitting again without it.

/** A refit, and by how much it lowers the cost, in units of the least gain that is believed. */
export type Trial = { reconstruction: Reconstruction; gain: number };

/** `minDecrease` is in believed gains. The new unknowns may be far from their best, so the first steps are short. */
const TRIAL = { maxIterations: 15, minDecrease: 0.02, initialDamping: 1e-5 };
/** One cause is enough if it brings this share of what two do. */
const NEARLY_ALL = 0.8;

function believedGain(
  { landmarks }: Reconstruction,
  { dataWeight }: BundleObjective,
  { options }: Setup,
): number {
  // A 3D point absorbs three residuals, so subtract 1.5 observations.
  const redundancy = landmarks.reduce((sum, { observations }) => sum + observations.length - 1.5, 0);
  return Math.max(options.minTotalGain, options.minGain * dataWeight * redundancy);
}

function tryFreedom(
  start: Reconstruction,
  objective: BundleObjective,
  freedom: BundleObjective['freedom'],
  setup: Setup,
): Trial {
  const freed = { ...objective, freedom };
  const [before, unit] = [
    bundleCost(start, { ...objective, freedom: null }),
    believedGain(start, objective, setup),
  ];
  const reconstruction = adjustBundle(start, freed, { ...TRIAL, minDecrease: TRIAL.minDecrease * unit });
  return { reconstruction, gain: (before - bundleCost(reconstruction, freed)) / unit };
}

/** With a principal point for each photo. Null if no two share a lens. */
export function tryStabilisation(
  start: Reconstruction,
  objective: BundleObjective,
  setup: Setup,
): Trial | null {
  if (setup.radii.length === setup.lensOf.length) return null;
  return tryFreedom(start, objective, { kind: 'shift', sigmas: shiftSigmas(setup, true)! }, setup);
}

type Stretch = Trial & { causes: Cause[] };

function tryStretch(
  start: Reconstruction,
  objective: BundleObjective,
  setup: Setup,
  zooms: boolean,
  aspect: boolean,
): Stretch {
  const { lensOf, isPortrait, options } = setup;
  const sigma = (isFree: boolean): number => (isFree ? options.stretchSigma : HELD);
  const sigmas = lensOf.map((lens) => sigma(zooms && viewsOfLens(lensOf, lens).length > 1));
  const trial = tryFreedom(
    start,
    objective,
    { kind: 'stretch', sigmas, aspectSigma: sigma(aspect), isPortrait },
    setup,
  );
  const placed = placedViews(start);
  const [shortest, longest] = placed
    .map((first): Pair<number> => {
      const focals = placed.flatMap((view) =>
        lensOf[view] === lensOf[first] ? focalOfView(trial.reconstruction, view) : [],
      );
      return [Math.min(...focals), Math.max(...focals)];
    })
    .reduce((a, b) => (b[1] / b[0] > a[1] / a[0] ? b : a));
  const [x, y] = trial.reconstruction.poses[placed[0]]!.scale;
  const isZoomed = trial.gain > 1 && Math.log(longest / shortest) > options.minZoom;
  const isStretched = trial.gain > options.minAspectGain && Math.abs(Math.log(y / x)) > options.minAspect;
  return {
    ...trial,
    causes: [
      ...(isStretched ? [nonSquarePixels(y / x)] : []),
      ...(isZoomed ? [severalLenses([shortest, longest])] : []),
    ],
  };
}

/** With a zoom for each photo that shares a lens, and one pixel aspect. `causes` name those that the matches need. */
export function tryZoomAndAspect(start: Reconstruction, objective: BundleObjective, setup: Setup): Stretch {
  const both = tryStretch(start, objective, setup, true, true);
  if (both.causes.length < 2) return both;
  const singles = [true, false].map((zooms) => tryStretch(start, objective, setup, zooms, !zooms));
  return singles.find(({ gain, causes }) => gain > NEARLY_ALL * both.gain && causes.length > 0) ?? both;
}

/** With one lens for all guessed lenses of one size. Null if there are no two such, or one lens fits clearly worse. */
export function tryOneLens(
  start: Reconstruction,
  objective: BundleObjective,
  setup: Setup,
): Reconstruction | null {
  const { priors, radii } = setup;
  const used = placedViews(start).map((view) => start.lensOf[view]);
  const joins = (lens: number): number =>
    used.find(
      (other) => [lens, other].every((one) => isGuess(priors[one])) && radii[other] === radii[lens],
    ) ?? lens;
  if (used.every((lens) => joins(lens) === lens)) return null;
  const lenses = start.lenses.map((own, lens) => {
    const group = used.filter((other) => joins(other) === lens).map((other) => start.lenses[other]);
    if (group.length < 2) return own;
    return {
      f: median(group.map(({ f }) => f)),
      cx: 0,
      cy: 0,
      kappa: median(group.map(({ kappa }) => kappa)),
    };
  });
  const unit = believedGain(start, objective, setup);
  const joined = adjustBundle({ ...start, lenses, lensOf: start.lensOf.map(joins) }, objective, {
    ...TRIAL,
    minDecrease: TRIAL.minDecrease * unit,
  });
  const loss = (dataCost(joined, objective) - dataCost(start, objective)) / unit;
  return loss < setup.options.maxOneLensLoss ? joined : null;
}
