import { project } from '../src/geometry/camera.ts';
import { distortPoint } from '../src/geometry/distortion.ts';
import { createRandom, normal, uniform } from '../src/math/random.ts';
import { place, toCameraFrame } from '../src/synthetic/rig.ts';

export const FULL_HD_PRIOR = { f: 2304, cx: 960, cy: 540 };
const PLACEMENTS = [place([0, 0, 0], 0, 0, 0), place([1.6, 0.9, 0.7], 16, 2, 4)];

/**
 * Matches between two 1920×1080 photos through one lens, in a pose that is not critical. All but `offPlane` points
 * lie on a slanted wall, and `outliers` wrong matches follow them.
 */
export function photoMatches({
  seed = 1,
  f = 1400,
  k = 0,
  count = 200,
  offPlane = count,
  outliers = 0,
  noise = 0.4,
} = {}) {
  const random = createRandom(seed);
  const camera = { ...FULL_HD_PRIOR, f };
  const matches = [];
  while (matches.length < count) {
    const [x, y] = [uniform(random, -9, 9), uniform(random, -5, 5)];
    const point = [x, y, matches.length < offPlane ? uniform(random, 3, 9) : 6 + 0.3 * x + 0.1 * y];
    const local = PLACEMENTS.map((placement) => toCameraFrame(placement, point));
    const match = local.flatMap((own) =>
      distortPoint(camera, { model: 'division', k }, ...project(camera, own)),
    );
    const isSeen =
      local.every((own) => own[2] > 0) &&
      match.every((value, at) => value > 0 && value < (at % 2 ? 1080 : 1920));
    if (isSeen) matches.push(match.map((value) => value + noise * normal(random)));
  }
  for (let left = outliers; left > 0; left--)
    matches.push([1920, 1080, 1920, 1080].map((side) => side * random()));
  return matches
    .map((match) => [random(), match])
    .sort(([a], [b]) => a - b)
    .map(([, match]) => match);
}
