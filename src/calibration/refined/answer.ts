import { pinhole } from '../../geometry/lens.ts';
import { recoverPose } from '../../geometry/pose.ts';
import { fundamentalFromPose } from '../../geometry/epipolar.ts';
import { matchAt } from '../../geometry/points.ts';
import { searchPose } from '../../geometry/relative-pose.ts';
import { mapPair, type Pair } from '../../types.ts';
import type { FocalEvidence } from '../types.ts';
import { fitToInliers, focalEntry, LENS_ENTRIES, minimise } from './fit.ts';
import { inliersAmong } from '../../model/noise.ts';
import { cheapest, studentFactor, type Fit } from './objective.ts';
import type { RefinedOptions } from './options.ts';
import { blurred, cellsOf, dataShareOf, densitiesOf, logFocalQuantile, massesOf } from './posterior.ts';
import type { Profile } from './profile.ts';
import { logFocal } from './sweep.ts';

/** Standard deviations either side, for 95%. */
const Z = 1.96;
/** Between two modes the median can be a focal length that fits badly. Beyond this rise, the best mode is used. */
const MAX_RISE_AT_MEDIAN = 5;
const EVIDENCE_STRIDE = 6;
/** The search for a pose at the priors: its threshold in units of the noise, and its samples. */
const SEARCH = { scales: 4, samples: 30 };

export type Answer = {
  fit: Fit;
  /** Of log f. */
  bounds: Pair<Pair<number>>;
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
    bounds: mapPair(priors, ({ centre, logFocal: { sigma } }) =>
      mapPair([-Z, Z], (side) => Math.log(centre.f) + side * sigma),
    ),
    dataShare: [0, 0],
  };
}

/** The fit with both focal lengths held at these values, from the nearest fits of the sweeps. */
function fitAt(targets: Pair<number>, { best, objective }: Profile, sweeps: Pair<Fit[]>): Fit {
  const distance = (fit: Fit): number =>
    Math.hypot(logFocal(fit, 0) - targets[0], logFocal(fit, 1) - targets[1]);
  const held = [focalEntry(0), focalEntry(1)];
  const nearest = [...new Set(sweeps.flat())].sort((a, b) => distance(a) - distance(b)).slice(0, 2);
  const fit = cheapest(
    nearest.map(({ lenses: near, pose, squares }) => {
      const lenses = mapPair(near, (lens, k) => ({ ...lens, f: Math.exp(targets[k]) }));
      return minimise(fitToInliers({ lenses, pose }, squares, objective, held), objective, { held });
    }),
  );
  return fit.cost < best.cost + MAX_RISE_AT_MEDIAN ? fit : best;
}

/**
 * The estimate and its 95% interval, which runs across all modes. Gaussian errors give the most probable
 * cameras. For real photos the best mode is too often a wrong one, and the median of each f does better.
 */
export function answerOf(profile: Profile, options: RefinedOptions): Answer {
  const { objective, best, sweeps } = profile;
  if (!sweeps) return priorAnswer(profile);
  const real = objective.errors === 'photo';
  const cells = mapPair(sweeps, (fits, camera) => cellsOf(fits, camera, objective));
  const medians = mapPair(cells, (own) =>
    logFocalQuantile(own, massesOf(own, options.estimateTemperature), 0.5),
  );
  const fit = real ? fitAt(medians, profile, sweeps) : best;

  const temperature =
    studentFactor(objective) ** 2 * (real ? options.intervalTemperature : options.gaussianTemperature);
  const masses = mapPair(cells, (own) => massesOf(own, temperature));
  const floors = mapPair(objective.priors, ({ logFocal: { sigma } }) =>
    real ? Z * Math.min(options.logFocalFloor, sigma * options.maxFloorShare) : 0,
  );
  return {
    fit,
    bounds: mapPair(cells, (own, camera) =>
      mapPair([-1, 1], (side) => {
        const reach =
          side * (logFocalQuantile(own, masses[camera], 0.5 + side * 0.475) - logFocal(fit, camera));
        return logFocal(fit, camera) + side * Math.hypot(Math.max(reach, 0), floors[camera]);
      }),
    ),
    dataShare: mapPair(cells, (own, camera) => dataShareOf(own, masses[camera], camera, objective)),
    evidence: () =>
      mapPair(cells, (own, camera) => {
        const floor = floors[camera];
        const some = own.filter((_, k) => k % EVIDENCE_STRIDE === 0);
        return {
          f: some.map((cell) => Math.exp(cell.logFocal)),
          likelihood: blurred(some, densitiesOf(some, temperature, false), floor / Z),
          posterior: blurred(some, densitiesOf(some, temperature), floor / Z),
        };
      }),
  };
}
