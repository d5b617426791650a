import type { Rig } from '../../../src/analysis/types.ts';
import { backProject } from '../../../src/geometry/camera.ts';
import { closestApproach } from '../../../src/geometry/rays.ts';
import { add, apply, cross, transpose, dot, norm, scale, subtract, unit } from '../../../src/math/matrix3.ts';
import { placeCameras, toCameraFrame, type Placement } from '../../../src/synthetic/rig.ts';
import type { Settings } from '../../../src/synthetic/settings.ts';
import { mapPair, type Match, type Pair, type Vector3 } from '../../../src/types.ts';
import { alongAxis } from './shapes.ts';

/** An axis ends where it passes the other, if that is in front of its camera and no further than this. */
const MAX_AXIS = 2600;
const USUAL_AXIS = 1500;
const ARC_RADIUS = 820;
const ARC_STEPS = 8;

const arcOf = (at: (share: number) => Vector3): Vector3[] =>
  Array.from({ length: ARC_STEPS + 1 }, (_, step) => at(step / ARC_STEPS));

/** Where each axis ends, and whether the two ends are the gap between them. */
export type AxisEnds = { ends: Pair<Vector3>; atGap: boolean };

export function axisEnds({ placements }: Rig, longest = MAX_AXIS, usual = USUAL_AXIS): AxisEnds {
  const [first, second] = placements;
  const axisGap = closestApproach(first.centre, first.camFromWorld[2], second.centre, second.camFromWorld[2]);
  const reaches = axisGap?.map((end, k) =>
    dot(subtract(end, placements[k].centre), placements[k].camFromWorld[2]),
  );
  const atGap = !!reaches?.every((reach) => reach > 1 && reach < longest);
  return {
    ends: axisGap && atGap ? axisGap : mapPair(placements, (placement) => alongAxis(placement, usual)),
    atGap,
  };
}

/** The third axis runs on until it is abreast of the ends of the other two. */
export function thirdAxisEnd(third: Placement, ends: Pair<Vector3>): Vector3 {
  const reaches = ends.map((end) => toCameraFrame(third, end)[2]);
  return alongAxis(third, Math.max(USUAL_AXIS, ...reaches));
}

/** The two planes through the baseline and one axis each, as the pages of a book whose spine is the baseline. */
export const pages = (rig: Rig, ends: Pair<Vector3>): Pair<Vector3[]> =>
  mapPair(ends, (end) => pageThrough(rig, end));

/** The page that reaches from the baseline to a point. */
export function pageThrough({ placements: [first, second] }: Rig, end: Vector3): Vector3[] {
  const spine = subtract(second.centre, first.centre);
  const along = unit(spine);
  const offset = subtract(end, first.centre);
  const reach = dot(offset, along);
  const out = subtract(offset, scale(along, reach));
  const [from, to] = [Math.min(0, reach), Math.max(norm(spine), reach)].map((at) =>
    add(first.centre, scale(along, at)),
  );
  return [from, add(from, out), add(to, out), to];
}

/** The angle at `centre` between the directions to two points. */
export function arcBetween(centre: Vector3, ends: Vector3[], radius: number): Vector3[] {
  const [a, b] = ends.map((end) => unit(subtract(end, centre)));
  return arcOf((share) => add(centre, scale(unit(add(scale(a, 1 - share), scale(b, share))), radius)));
}

/** The angle between the pages, as an arc at the end of the spine that camera 1 is at. */
export function pageArc(book: Pair<Vector3[]>): Vector3[] {
  const [a, b] = book.map(([corner, edge]) => subtract(edge, corner));
  const [[hinge]] = book;
  return arcBetween(hinge, [add(hinge, a), add(hinge, b)], 0.62 * Math.min(norm(a), norm(b)));
}

/** The path of a point of axis 2 as the tilt grows from zero to θ. */
export const tiltArc = (settings: Settings): Vector3[] =>
  arcOf((share) => alongAxis(placeCameras({ ...settings, theta: share * settings.theta })[1], ARC_RADIUS));

/** Where each ray of a match comes nearest to the other, or a usual way out if that is not in front. */
export function rayEnds({ cameras, placements }: Rig, match: Match): Pair<Vector3> {
  const rays = mapPair(placements, ({ camFromWorld }, k) =>
    unit(apply(transpose(camFromWorld), backProject(cameras[k], match[2 * k], match[2 * k + 1]))),
  );
  const ends = closestApproach(placements[0].centre, rays[0], placements[1].centre, rays[1]);
  return ends?.every((end, k) => toCameraFrame(placements[k], end)[2] > 1)
    ? ends
    : mapPair(placements, ({ centre }, k) => add(centre, scale(rays[k], USUAL_AXIS)));
}

/** The circle through camera 1 about the point where the axes meet, in their plane. */
export function turntableCircle(rig: Rig): Vector3[] {
  const [middle] = axisEnds(rig, Infinity).ends;
  const [first, second] = rig.placements.map(({ centre }) => subtract(centre, middle));
  const aside = scale(unit(cross(cross(first, second), first)), norm(first));
  return Array.from({ length: 65 }, (_, step) => {
    const angle = (Math.PI * step) / 32;
    return add(middle, add(scale(first, Math.cos(angle)), scale(aside, Math.sin(angle))));
  });
}
