import { solveFivePoints } from './five-point.ts';
import { rayOf, type Lens } from './lens.ts';
import type { Points } from './points.ts';
import { squaredSampsons } from './sampson.ts';
import { crossMatrix, multiply } from '../math/matrix3.ts';
import { flatten } from '../math/row-major3.ts';
import { ransac } from '../optim/ransac.ts';
import type { Pair, Pose, Vector3 } from '../types.ts';

/** A sample free of outliers is often still too noisy. */
const MIN_SAMPLES = 20;

/** The pose that most matches agree on for these lenses, by five-point RANSAC. `threshold` is in pixels. */
export function searchPose(
  lenses: Pair<Lens>,
  points: Points,
  threshold: number,
  samples: number,
  seed: number,
): Pose | null {
  const rays: Pair<Vector3>[] = [];
  const undistorted = new Float64Array(points.length);
  for (let at = 0; at < points.length; at += 4) {
    const first = rayOf(lenses[0], points[at], points[at + 1]);
    const second = rayOf(lenses[1], points[at + 2], points[at + 3]);
    rays.push([first, second]);
    undistorted.set(
      [first[0] / first[2], first[1] / first[2], second[0] / second[2], second[1] / second[2]],
      at,
    );
  }
  const { best } = ransac(
    {
      count: rays.length,
      sampleSize: 5,
      solve: (sample) =>
        solveFivePoints(sample.map((index) => rays[index])).map((pose) => ({
          pose,
          E: flatten(multiply(crossMatrix(pose.t), pose.R)),
        })),
      squaredErrors: ({ E }, squares, first, stride, length) =>
        squaredSampsons(E, undistorted, squares, first, stride, length),
    },
    {
      threshold: threshold / Math.sqrt(lenses[0].f * lenses[1].f),
      minIterations: Math.min(samples, MIN_SAMPLES),
      maxIterations: samples,
      seed,
    },
  );
  return best?.model.pose ?? null;
}
