import { photograph } from '../analysis/rebuilt-house.ts';
import { fieldOfView } from '../geometry/camera.ts';
import { add, cross, dot, norm, scale, subtract, unit } from '../math/matrix3.ts';
import { radians } from '../math/rotation.ts';
import { placeHouse } from '../synthetic/garden.ts';
import { HOUSE } from '../synthetic/house.ts';
import { centroid } from '../synthetic/solids.ts';
import type { Match, Pair, Vector3 } from '../types.ts';
import type { Family } from './family.ts';

/** The epipolar planes as the pages of a book whose spine is the baseline. A page is given by a point of its far edge. */
export type Book = {
  /** The page that is turned by so many degrees upwards from the one that holds axis 1. */
  pageAt: (angle: number) => Vector3;
  /** Evenly turned pages that span photo 1. */
  fan: Vector3[];
  /** The pages that hold the two optical axes. */
  axisPages: Pair<Vector3>;
  /** Where each photo sees the other camera. */
  epipoles: Match;
};

/** On either side of the page that holds axis 1. */
const FAN_PAGES = 3;

/** Null if the cameras stand in one place. */
export function openBook({ truth, points, analysis }: Family): Book | null {
  const [first, second] = truth.placements;
  const spine = subtract(second.centre, first.centre);
  if (norm(spine) === 0) return null;
  const along = unit(spine);
  const across = (vector: readonly number[]): Vector3 => subtract(vector, scale(along, dot(vector, along)));
  const middle = subtract(centroid(points), first.centre);
  const foot = add(first.centre, scale(along, dot(middle, along)));
  const reach = Math.max(norm(across(middle)), 0.3 * norm(middle));
  // An axis along the baseline lies on every page.
  const [out, other] = truth.placements.map(({ camFromWorld: [right, , axis] }) =>
    unit(norm(across(axis)) > 1e-9 ? across(axis) : across(right)),
  );
  const normal = cross(along, out);
  const up = scale(normal, normal[1] < 0 ? -1 : 1);
  const pageAt = (angle: number): Vector3 =>
    add(foot, add(scale(out, reach * Math.cos(radians(angle))), scale(up, reach * Math.sin(radians(angle)))));
  const stride = fieldOfView(truth.cameras[0].f, analysis.images[0].height) / (2 * FAN_PAGES + 1);
  const [[x1, y1], [, , x2, y2]] = [photograph(truth, second.centre), photograph(truth, first.centre)];
  return {
    pageAt,
    fan: Array.from({ length: 2 * FAN_PAGES + 1 }, (_, k) => pageAt((k - FAN_PAGES) * stride)),
    axisPages: [pageAt(0), add(foot, scale(other, reach))],
    epipoles: [x1, y1, x2, y2],
  };
}

/** A point that is easy to recognise, slid along its ray from camera 1 to so many per cent of its distance. */
export function slidePoint({ truth, points, analysis }: Family, percent: number): Vector3 {
  const [{ centre }] = truth.placements;
  const point = analysis.synthetic && analysis.settings.house ? placeHouse(HOUSE[0].outline[3]) : points[0];
  return add(centre, scale(subtract(point, centre), percent / 100));
}
