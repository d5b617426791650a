import { add, angleBetween, apply, cross, dot, norm, scale, subtract, unit } from '../math/matrix3.ts';
import { radians } from '../math/rotation.ts';
import { median } from '../math/statistics.ts';
import { gardenHouseMatches } from '../analysis/rebuilt-house.ts';
import { project } from '../geometry/camera.ts';
import { essentialFromFundamental } from '../geometry/epipolar.ts';
import { decomposeEssential, recoverPose, triangulator } from '../geometry/pose.ts';
import { secondCentre } from '../geometry/rays.ts';
import type { Camera, Match, Pair, Pose, Vector3 } from '../types.ts';
import { HOUSE, pointsOf } from '../synthetic/house.ts';
import type { InspectionInput } from './input.ts';

/** A pose, and a point in camera 1's frame that both cameras see. */
type Site = { pose: Pose; centre: Vector3 };

/** Half the house's length, as a share of its distance from the nearer camera. */
const SIZE = 0.2;
/** Two rays cannot fix a point on the baseline, so the house stands at least this far from it. */
const CLEAR_OF_BASELINE = radians(25);
/** In baselines. */
const TRIED_DEPTHS = [0.5, 0.7, 1, 1.4, 2, 3, 5];

const inSecondFrame = ({ R, t }: Pose, point: Vector3): Vector3 => add(apply(R, point), t);

/** Among the matched points; with F alone, on axis 1 and as near as it gets to the middle of image 2. */
function siteOf({ problem: { F }, truth, inliers }: InspectionInput, cameras: Pair<Camera>): Site {
  const known = truth?.pose ?? (inliers.length > 0 ? recoverPose(F, cameras, inliers) : null);
  const points = known ? inliers.map(triangulator(known, cameras)).filter((one) => !!one) : [];
  if (known && points.length > 0) {
    const [x, y, z] = [0, 1, 2].map((axis) => median(points.map((point) => point[axis])));
    return { pose: known, centre: [x, y, z] };
  }
  const offAxis = ({ pose, centre }: Site): number => angleBetween(inSecondFrame(pose, centre), [0, 0, 1]);
  return (known ? [known] : decomposeEssential(essentialFromFundamental(F, cameras)))
    .flatMap((pose) => TRIED_DEPTHS.map((depth): Site => ({ pose, centre: [0, 0, depth * norm(pose.t)] })))
    .reduce((best, site) => (offAxis(site) < offAxis(best) ? site : best));
}

/** The house's points as these cameras see them, without noise, when it stands corner-on in the scene. */
export function photographHouse(input: InspectionInput, cameras: Pair<Camera>): Match[] {
  if (input.gardenRig) return gardenHouseMatches(input.gardenRig);
  const { pose, centre: middle } = siteOf(input, cameras);
  const second = secondCentre(pose);
  const baseline = unit(second);
  const aside = subtract(middle, scale(baseline, dot(middle, baseline)));
  const lacking = Math.max(norm(middle) * Math.sin(CLEAR_OF_BASELINE) - norm(aside), 0);
  const centre = add(middle, scale(norm(aside) > 1e-9 * norm(middle) ? unit(aside) : [1, 0, 0], lacking));

  // The walls stand square to the plane of the two lines of sight, where a wrong calibration shears most.
  const sights = [unit(centre), unit(subtract(centre, second))];
  const towards = unit(scale(add(sights[0], sights[1]), -1));
  const normal = unit(cross(sights[0], sights[1]));
  const up = scale(normal, normal[1] > 0 ? -1 : 1);
  const right = cross(up, towards);
  const [length, depth] = [add(towards, right), subtract(towards, right)].map(unit);
  const size = SIZE * Math.min(norm(centre), norm(subtract(centre, second)));
  return pointsOf(HOUSE).map(([x, y, z]) => {
    const point = add(centre, scale(add(add(scale(length, x), scale(up, y)), scale(depth, z)), size));
    return [...project(cameras[0], point), ...project(cameras[1], inSecondFrame(pose, point))];
  });
}
