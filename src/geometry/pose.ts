import type { Camera, Match, Matrix3, Pair, Pose, Vector3 } from '../types.ts';
import {
  add,
  apply,
  column,
  determinant,
  dot,
  multiply,
  normalised,
  scale,
  transpose,
} from '../math/matrix3.ts';
import { evenSample } from '../math/statistics.ts';
import { svd3 } from '../math/svd3.ts';
import { backProject } from './camera.ts';
import { essentialFromFundamental } from './epipolar.ts';
import { closestApproach, secondCentre } from './rays.ts';

const QUARTER_TURN: Matrix3 = [
  [0, -1, 0],
  [1, 0, 0],
  [0, 0, 1],
];

/** Enough votes to tell four poses apart, whatever the number of matches. */
const CHEIRALITY_VOTES = 64;

/** The four poses, with |t| = 1, of the essential matrix nearest to E. */
export function decomposeEssential(E: Matrix3): Pose[] {
  const { U, V } = svd3(normalised(E));
  const handedness = Math.sign(determinant(U) * determinant(V));
  const t = column(U, 2);
  return [QUARTER_TURN, transpose(QUARTER_TURN)].flatMap((W) => {
    const R = multiply(U, W, transpose(V)).map((row) => scale(row, handedness));
    return [
      { R, t },
      { R, t: scale(t, -1) },
    ];
  });
}

/** Gives a match the midpoint of its two rays in camera 1's frame, or null unless that is in front of both cameras. */
export function triangulator(pose: Pose, cameras: Pair<Camera>): (match: Match) => Vector3 | null {
  const [toFirstFrame, centre] = [transpose(pose.R), secondCentre(pose)];
  return (match) => {
    const first = backProject(cameras[0], match[0], match[1]);
    const second = apply(toFirstFrame, backProject(cameras[1], match[2], match[3]));
    const approach = closestApproach([0, 0, 0], first, centre, second);
    if (!approach) return null;
    const point = scale(add(approach[0], approach[1]), 0.5);
    return point[2] > 0 && dot(pose.R[2], point) + pose.t[2] > 0 ? point : null;
  };
}

/** How many matches lie in front of both cameras, and how many would with t reversed. */
function votesFor({ R, t }: Pose, [first, second]: Pair<Camera>, voters: readonly Match[]): Pair<number> {
  let [ahead, behind] = [0, 0];
  for (const match of voters) {
    // The rays a and b, in camera 2's frame. Their depths solve d₁ a + t = d₂ b by least squares.
    const a = apply(R, backProject(first, match[0], match[1]));
    const b = backProject(second, match[2], match[3]);
    const firstDepth = dot(a, b) * dot(b, t) - dot(b, b) * dot(a, t);
    const secondDepth = dot(a, a) * dot(b, t) - dot(a, b) * dot(a, t);
    if (firstDepth > 0 && secondDepth > 0) ahead++;
    else if (firstDepth < 0 && secondDepth < 0) behind++;
  }
  return [ahead, behind];
}

/** Of the four poses that F and the cameras allow, the one that puts most inliers in front of both. */
export function recoverPose(F: Matrix3, cameras: Pair<Camera>, inliers: readonly Match[]): Pose {
  const voters = evenSample(inliers, CHEIRALITY_VOTES);
  const poses = decomposeEssential(essentialFromFundamental(normalised(F), cameras));
  const votes: number[] = votesFor(poses[0], cameras, voters);
  // A match votes for one pose only, so a majority cannot be beaten.
  if (2 * Math.max(...votes) <= voters.length) votes.push(...votesFor(poses[2], cameras, voters));
  return poses[votes.indexOf(Math.max(...votes))];
}
