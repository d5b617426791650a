import { pinhole } from '../../geometry/lens.ts';
import { recoverPose } from '../../geometry/pose.ts';
import { fundamentalFromPose } from '../../geometry/epipolar.ts';
import { matchAt } from '../../geometry/points.ts';
import { searchPose } from '../../geometry/relative-pose.ts';
import { mapPair, type Pair } from '../../types.ts';
import type { FocalEvidence } from '../types.ts';
import { fitToInliers, focalEntry, LENS_ENTRIES, minimise } from './fit.ts';
import { FITTED_PARAMETERS, inliersAmong } from '../../model/noise.ts';
import { boundsOf, studentFactor } from '../../model/lens-prior.ts';
import { cheapest, focalCost, type Fit, type Objective } from './objective.ts';
import type { RefinedOptions } from './options.ts';
import { readSweep, type Posterior } from '../../model/posterior.ts';
import type { Profile } from './profile.ts';
import { logFocal } from './sweep.ts';

/** The two estimates may belong to different peaks. Beyond this rise of the cost, f₂ follows f₁ instead. */
const MAX_JOINT_RISE = 5;
/** The search for a pose at the priors: its threshold in units of the noise, and its samples. */
const SEARCH = { scales: 4, samples: 30 };

export type Answer = {
  fit: Fit;
  /** Of log f. */
  bounds: Pair<Pair<number>>;
  openEnds: Pair<Pair<boolean>>;
  dataShare: Pair<number>;
  evidence?: () => Pair<FocalEvidence>;
};

/** The priors, with the pose that suits them. */
function priorAnswer({ best, objective }: Profile): Answer {
  const { priors, points, noise } = objective;
  const lenses = mapPair(priors, ({ centre }) => pinhole(centre));
  const voters = inliersAmong(best.squares, noise).map((index) => matchAt(points, index));
  const pose = recoverPose(fundamentalFromPose(best.pose, best.lenses), lenses, voters);
  const starts = [pose, best.pose].map((start) =>
    fitToInliers({ lenses, pose: start }, best.squares, objective, LENS_ENTRIES, 6),
  );
  // A plane has two poses, and the one that suited `best` may put it behind these cameras.
  const searched = searchPose(lenses, points, SEARCH.scales * noise.scale, SEARCH.samples, 0);
  if (searched) starts.push({ lenses, pose: searched });
  return {
    fit: cheapest(starts.map((start) => minimise(start, objective, { held: LENS_ENTRIES }))),
    bounds: mapPair(priors, ({ centre, logFocal: spread }) =>
      mapPair(boundsOf(spread), (end) => Math.log(centre.f) + end),
    ),
    openEnds: mapPair(priors, () => [true, true]),
    dataShare: [0, 0],
  };
}

/** The fit with the focal lengths held at these values, from the nearest fits of the sweeps. */
function fitAt(targets: Pair<number>, objective: Objective, sweeps: Pair<Fit[]>): Fit {
  const nearest = (fits: Fit[], cameras: number[]): Fit[] => {
    const distance = (fit: Fit): number => Math.hypot(...cameras.map((k) => logFocal(fit, k) - targets[k]));
    return fits.toSorted((a, b) => distance(a) - distance(b)).slice(0, 2);
  };
  function holding(cameras: number[], starts: Fit[]): Fit {
    const held = cameras.map(focalEntry);
    return cheapest(
      starts.map(({ lenses: near, pose, squares }) => {
        const lenses = mapPair(near, (lens, k) =>
          cameras.includes(k) ? { ...lens, f: Math.exp(targets[k]) } : lens,
        );
        return minimise(fitToInliers({ lenses, pose }, squares, objective, held), objective, { held });
      }),
    );
  }
  const both = holding([0, 1], nearest([...new Set(sweeps.flat())], [0, 1]));
  const starts = nearest(sweeps[0], [0]);
  if (objective.sharedCamera || both.cost < cheapest(starts).cost + MAX_JOINT_RISE) return both;
  return cheapest([both, holding([0], starts)]);
}

const floorFor = (camera: number, { errors, priors }: Objective, options: RefinedOptions): number =>
  errors === 'photo'
    ? Math.min(options.logFocalFloor, priors[camera].logFocal.sigma * options.maxFloorShare)
    : 0;

function readPosterior(
  fits: Fit[],
  camera: number,
  { objective, isBentPlane }: Profile,
  options: RefinedOptions,
): Posterior | null {
  const { priors, noise, points, errors } = objective;
  const { usualTemperature, misfitTemperature, misfitShare, idealTemperature } = options;
  const sigmas = priors.map(({ logFocal: { sigma } }) => sigma);
  // The noise is itself estimated.
  const factor = studentFactor(Math.max((noise.inlierShare * points.length) / 4 - FITTED_PARAMETERS, 2)) ** 2;
  const doubt = factor * (isBentPlane ? options.flatGround.temperature : 1);
  const temperatures =
    errors === 'photo'
      ? [
          { value: doubt * usualTemperature, share: 1 - misfitShare },
          { value: doubt * misfitTemperature, share: misfitShare },
        ]
      : [{ value: factor * idealTemperature, share: 1 }];
  return readSweep(
    fits.map((fit) => ({ logFocals: [logFocal(fit, 0), logFocal(fit, 1)], cost: fit.cost })),
    {
      lens: camera,
      priorCost: (logFocals) => focalCost(logFocals, objective),
      // A camera that is known better than this one is evidence for it, and hardly moves.
      nudges: sigmas.map((sigma) => Math.min(sigma, sigmas[camera]) / 4),
      temperatures,
      minMedianDensity: errors === 'photo' ? options.minMedianDensity : 0,
      floor: floorFor(camera, objective, options),
    },
  );
}

/**
 * The estimate and its 95% interval, which runs across all peaks. Ideal errors give the most probable cameras.
 * For photos the highest peak is too often a wrong one, and the median of each f does better.
 */
export function findAnswer(profile: Profile, options: RefinedOptions): Answer {
  const { objective, best, sweeps } = profile;
  const first = sweeps && readPosterior(sweeps[0], 0, profile, options);
  const second = first && !objective.sharedCamera ? readPosterior(sweeps[1], 1, profile, options) : first;
  if (!sweeps || !first || !second) return priorAnswer(profile);
  const posteriors: Pair<Posterior> = [first, second];
  const estimates = mapPair(posteriors, ({ estimate }) => estimate);
  // The floor blurs the peak, and within it the best fit is as likely as any. Exact matches then give exact cameras.
  const isNear = estimates.every(
    (estimate, k) => Math.abs(estimate - logFocal(best, k)) < floorFor(k, objective, options),
  );
  const fit = objective.errors === 'photo' && !isNear ? fitAt(estimates, objective, sweeps) : best;
  return {
    fit,
    bounds: mapPair(posteriors, ({ bounds: [low, high] }, k) => [
      Math.min(low, logFocal(fit, k)),
      Math.max(high, logFocal(fit, k)),
    ]),
    openEnds: mapPair(posteriors, ({ openEnds }) => openEnds),
    dataShare: mapPair(posteriors, ({ dataShare }) => dataShare),
    evidence: () => mapPair(posteriors, ({ evidence }) => evidence()),
  };
}
