import { gaussian } from '../model/lens-prior.ts';
import { fitNoise, initialNoise, type Noise } from '../model/noise.ts';
import { evenSample, median } from '../math/statistics.ts';
import { adjustBundle } from './bundle-adjustment.ts';
import { bundleCost, type BundleObjective } from './bundle-objective.ts';
import { grow } from './incremental.ts';
import { initialise, type Start } from './initialise.ts';
import { placedViews, triangulateTracks, type Reconstruction } from './reconstruction.ts';
import type { Setup } from './setup.ts';
import { joinTracks, keypointsOf, sampleTracks, type Track } from './tracks.ts';
import { agreeingMatches, edgeErrors } from './verify.ts';
import type { Edge } from './view-graph.ts';

const TRACKS_PER_VIEW = { growing: 200, final: 500 };
/** The threshold for growing is at least this share of the image's radius, and this many times the noise. */
const LENIENT = { radii: 0.01, scales: 10 };
/** A point triangulated from two rays misses its other keypoints by this many times a Sampson error. */
const REPROJECTION_FACTOR = 3;
/** The noise, in median errors of the pairs' own F. */
const SCALES_PER_MEDIAN = 1.3;
const NOISE_SAMPLE = 5000;
/** Pixels: the prior that holds at zero the shift of a view with a lens of its own. */
const NO_SHIFT = 1e-6;
/** In log probability: less than this is chance, however few the observations. */
const MIN_TOTAL_SHIFT_GAIN = 5;

/** A set, as far as it has been fitted. */
export type Fitted = {
  reconstruction: Reconstruction;
  objective: BundleObjective;
  noise: Noise;
  /** For each edge, its matches that agree with the cameras; and the tracks that those make. */
  agreeing: number[][];
  tracks: Track[];
  /** Pixels: the largest reprojection error of an observation. */
  threshold: number;
  /** Whether each photo has a principal point of its own. */
  stabilised: boolean;
};

/** `rivals` are the other starts, and `alternative` is the fit with the other assumption about stabilisation. */
export type Reconstructed = Fitted & { rivals: Start[]; alternative: Reconstruction | null };

/** As in `refined`, ideal errors are taken at face value, and photos get allowances. */
function objectiveFor(
  { priors, radii, lensOf, errors, options }: Setup,
  noise: Noise,
  tracks: readonly Track[],
  stabilised: boolean,
): BundleObjective {
  const isShared = (lens: number): boolean => lensOf.indexOf(lens) < lensOf.lastIndexOf(lens);
  const shifts = stabilised
    ? radii.map((radius, lens) => gaussian(isShared(lens) ? options.shiftSigma * radius : NO_SHIFT))
    : null;
  if (errors === 'ideal') return { priors, shifts, loss: { sigma: noise.scale, freedom: 30 }, dataWeight: 1 };
  const perView =
    tracks.reduce((sum, { length }) => sum + length, 0) / new Set(tracks.flat().map(([view]) => view)).size;
  return {
    priors,
    shifts,
    loss: { sigma: options.lossScale * noise.scale, freedom: 2 },
    dataWeight: 1 / (options.varianceInflation * (1 + perView / options.independentPoints)),
  };
}

/** Null if no start gives any point. At least one of the edges must be verified. */
export function reconstruct(edges: readonly Edge[], setup: Setup): Reconstructed | null {
  const { options, radii, lensOf } = setup;
  const verified = edges.filter(({ inliers }) => inliers.length > 0);
  const keypoints = keypointsOf(edges, lensOf.length);
  const imageSize = 2 * median(radii);
  const typical = Math.max(median(verified.map(({ typicalError }) => typicalError)), 0.01);
  const firstNoise = initialNoise(SCALES_PER_MEDIAN * typical, imageSize);
  const lenient = Math.max((LENIENT.radii * imageSize) / 2, LENIENT.scales * firstNoise.scale);

  /** Places the views that can be placed, chooses the matches afresh, and adjusts the bundle on them. */
  function refit(
    previous: Pick<Fitted, 'reconstruction' | 'noise' | 'tracks' | 'stabilised'>,
    leniency = 1,
  ): Fitted {
    const { stabilised } = previous;
    let cameras = previous.reconstruction;
    if (cameras.poses.includes(null)) {
      const tracks = sampleTracks(previous.tracks, TRACKS_PER_VIEW.growing);
      const objective = objectiveFor(setup, previous.noise, tracks, stabilised);
      cameras = grow(triangulateTracks(cameras, tracks, lenient), [...lensOf.keys()], {
        setup,
        tracks,
        objective,
        threshold: lenient,
      });
    }
    const squares = verified.flatMap((edge) =>
      evenSample([...(edgeErrors(cameras, edge) ?? [])], Math.ceil(NOISE_SAMPLE / verified.length)),
    );
    const noise = fitNoise(previous.noise, Float64Array.from(squares), imageSize, setup.errors);
    const reach = options.inlierScales * noise.scale;
    const agreeing = edges.map((edge) => agreeingMatches(cameras, edge, leniency * reach));
    const tracks = joinTracks(keypoints, agreeing);
    const some = sampleTracks(tracks, TRACKS_PER_VIEW.final);
    const objective = objectiveFor(setup, noise, some, stabilised);
    const threshold = REPROJECTION_FACTOR * reach;
    const reconstruction = adjustBundle(triangulateTracks(cameras, some, threshold), objective, 15);
    return { reconstruction, objective, noise, agreeing, tracks, threshold, stabilised };
  }

  const tracks = joinTracks(
    keypoints,
    edges.map(({ inliers }) => inliers),
  );
  const objective = objectiveFor(setup, firstNoise, sampleTracks(tracks, TRACKS_PER_VIEW.growing), false);
  const rivals = initialise(verified, { setup, tracks, objective, threshold: lenient });
  if (rivals.length === 0) return null;
  const rigid = refit(
    refit({ reconstruction: rivals[0].reconstruction, noise: firstNoise, tracks, stabilised: false }, 1.5),
  );
  const { reconstruction } = rigid;
  if (radii.length === lensOf.length || placedViews(reconstruction).length < 3) {
    return { ...rigid, rivals, alternative: null };
  }

  const free = { ...rigid.objective, shifts: objectiveFor(setup, rigid.noise, tracks, true).shifts };
  const shifted = adjustBundle(reconstruction, free, 15);
  const gain = bundleCost(reconstruction, rigid.objective) - bundleCost(shifted, free);
  // A point takes up one and a half of its observations.
  const redundancy = shifted.landmarks.reduce((sum, { observations }) => sum + observations.length - 1.5, 0);
  if (gain < Math.max(MIN_TOTAL_SHIFT_GAIN, options.minShiftGain * free.dataWeight * redundancy)) {
    return { ...rigid, rivals, alternative: setup.errors === 'photo' ? shifted : null };
  }
  return {
    ...refit({ ...rigid, reconstruction: shifted, stabilised: true }),
    rivals,
    alternative: reconstruction,
  };
}
