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

/** `triangulate` for many matches of one pose. */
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

/** The midpoint of the two rays in camera 1's frame, or null unless it is in front of both cameras. */
export const triangulate = (pose: Pose, cameras: Pair<Camera>, match: Match): Vector3 | null =>
  triangulator(pose, cameras)(match);

/** Asks only until the outcome is certain. */
function hasMajority(voters: readonly Match[], approves: (match: Match) => unknown): boolean {
  let ayes = 0;
  for (let asked = 0; 2 * ayes <= voters.length; asked++) {
    if (2 * (asked - ayes) >= voters.length) return false;
    if (approves(voters[asked])) ayes++;
  }
  return true;
}

/** Of the four poses that F and the cameras allow, the one that puts most inliers in front of both. */
export function recoverPose(F: Matrix3, cameras: Pair<Camera>, inliers: readonly Match[]): Pose {
  const voters = evenSample(inliers, CHEIRALITY_VOTES);
  const poses = decomposeEssential(essentialFromFundamental(normalised(F), cameras));
  // A match is in front of both cameras in one pose only, so a majority cannot be beaten.
  const winner = poses.find((pose) => hasMajority(voters, triangulator(pose, cameras)));
  if (winner) return winner;
  const votes = poses.map((pose) => voters.filter(triangulator(pose, cameras)).length);
  return poses[votes.indexOf(Math.max(...votes))];
}
