import { STABILISED } from '../calibration/verdict/assumptions.ts';
import { fitNoise, initialNoise, type Noise } from '../model/noise.ts';
import { evenSample, mean, median } from '../math/statistics.ts';
import type { Cause } from '../verdict.ts';
import { tryOneLens, tryStabilisation, tryZoomAndAspect } from './assumptions.ts';
import { adjustBundle } from './bundle-adjustment.ts';
import type { BundleObjective } from './bundle-objective.ts';
import { grow } from './incremental.ts';
import { initialise, type Start } from './initialise.ts';
import { placedViews, triangulateTracks, type Reconstruction } from './reconstruction.ts';
import type { Setup } from './setup.ts';
import { joinTracks, findKeypoints, sampleTracks, type Track } from './tracks.ts';
import { agreeingMatches, edgeErrors } from './verify.ts';
import type { Edge } from './view-graph.ts';
import { weighBundle } from './weigh-bundle.ts';

const TRACKS_PER_VIEW = { growing: 200, final: 500 };
/** The threshold for growing is at least this share of the image's radius, and this many times the noise. */
const LENIENT = { radii: 0.01, scales: 10 };
/** A point triangulated from two rays misses its other keypoints by this many times a Sampson error. */
const REPROJECTION_FACTOR = 3;
/** The noise, in median errors of the pairs' own F. */
const SCALES_PER_MEDIAN = 1.3;
const NOISE_SAMPLE = 5000;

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

/** `rivals` are the other starts, `alternatives` the fits under other likely assumptions, and `causes` what those showed. */
export type Reconstructed = Fitted & {
  rivals: Start[];
  alternatives: Reconstruction[];
  causes: Cause[];
  /** The fit with one lens, if lenses that were declared apart fit as one. */
  oneLens?: Reconstruction | null;
  /** Whether these are a few views of little but a plane. */
  isFlat?: boolean;
};

/** Null if no start gives any point. At least one of the edges must be verified. */
export function reconstruct(edges: readonly Edge[], setup: Setup): Reconstructed | null {
  const { options, radii, lensOf } = setup;
  const verified = edges.filter(({ inliers }) => inliers.length > 0);
  const keypoints = findKeypoints(
    edges,
    lensOf.map((lens) => options.sameKeypoint * radii[lens]),
  );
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
      const objective = weighBundle(setup, previous.noise, tracks, stabilised);
      cameras = grow(triangulateTracks(cameras, tracks, lenient), [...lensOf.keys()], {
        setup,
        edges: verified,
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
    const objective = weighBundle(setup, noise, some, stabilised);
    const threshold = REPROJECTION_FACTOR * reach;
    const reconstruction = adjustBundle(triangulateTracks(cameras, some, threshold), objective, {
      maxIterations: 15,
    });
    return { reconstruction, objective, noise, agreeing, tracks, threshold, stabilised };
  }

  const tracks = joinTracks(
    keypoints,
    edges.map(({ inliers }) => inliers),
  );
  const objective = weighBundle(setup, firstNoise, sampleTracks(tracks, TRACKS_PER_VIEW.growing));
  const rivals = initialise({ setup, edges: verified, tracks, objective, threshold: lenient });
  if (rivals.length === 0) return null;
  const rigid = refit(
    refit({ reconstruction: rivals[0].reconstruction, noise: firstNoise, tracks, stabilised: false }, 1.5),
  );
  const { reconstruction } = rigid;
  const count = placedViews(reconstruction).length;
  const { maxViews, minShare } = options.flatGround;
  // On a plane the epipole is free to fit two wrong matches, so those do not count as depth.
  const planeShares = verified.map(({ planeShare = 0, inliers }) => planeShare + 2 / inliers.length);
  const isFlat =
    count <= maxViews && mean(planeShares) >= minShare[radii.length === 1 ? 'oneLens' : 'several'];
  const plain = { ...rigid, rivals, isFlat, alternatives: [], causes: [] };
  if (count < 3) return plain;

  const shifted = tryStabilisation(reconstruction, rigid.objective, setup);
  const stretched = tryZoomAndAspect(reconstruction, rigid.objective, setup);
  if (stretched.causes.length > 0 && stretched.gain > (shifted?.gain ?? 0))
    return { ...plain, alternatives: [stretched.reconstruction], causes: stretched.causes };
  if (shifted && shifted.gain > 1) {
    const stabilised = refit({ ...rigid, reconstruction: shifted.reconstruction, stabilised: true });
    return { ...plain, ...stabilised, alternatives: [reconstruction], causes: [STABILISED] };
  }
  if (setup.errors === 'ideal') return plain;
  const oneLens = tryOneLens(reconstruction, rigid.objective, setup);
  return { ...plain, alternatives: shifted ? [shifted.reconstruction] : [], oneLens };
}
