import type { SceneGeometry } from '../../../src/analysis/types.ts';
import { add, dot, norm, scale, subtract, unit } from '../../../src/math/matrix3.ts';
import { placeCameras, toCameraFrame, type Placement } from '../../../src/synthetic/rig.ts';
import type { Settings } from '../../../src/synthetic/settings.ts';
import { mapPair, type Pair, type Vector3 } from '../../../src/types.ts';
import { alongAxis } from './shapes.ts';

/** An axis ends where it passes the other, if that is in front of its camera and no further than this. */
const MAX_AXIS = 2600;
const USUAL_AXIS = 1500;
const ARC_RADIUS = 820;
const ARC_STEPS = 8;

const arcOf = (at: (share: number) => Vector3): Vector3[] =>
  Array.from({ length: ARC_STEPS + 1 }, (_, step) => at(step / ARC_STEPS));

/** Where each axis ends, and whether the two ends are the gap between them. */
export function axisEnds({ placements, axisGap }: SceneGeometry): { ends: Pair<Vector3>; atGap: boolean } {
  const reaches = axisGap?.map((end, k) =>
    dot(subtract(end, placements[k].centre), placements[k].camFromWorld[2]),
  );
  const atGap = !!reaches?.every((reach) => reach > 0 && reach < MAX_AXIS);
  return {
    ends: axisGap && atGap ? axisGap : mapPair(placements, (placement) => alongAxis(placement, USUAL_AXIS)),
    atGap,
  };
}

/** The third axis runs on until it is abreast of the ends of the other two. */
export function thirdAxisEnd(third: Placement, ends: Pair<Vector3>): Vector3 {
  const reaches = ends.map((end) => toCameraFrame(third, end)[2]);
  return alongAxis(third, Math.max(USUAL_AXIS, ...reaches));
}

/** The two planes through the baseline and one axis each, as the pages of a book whose spine is the baseline. */
export function pages({ placements: [first, second] }: SceneGeometry, ends: Pair<Vector3>): Pair<Vector3[]> {
  const spine = subtract(second.centre, first.centre);
  const along = unit(spine);
  return mapPair(ends, (end) => {
    const offset = subtract(end, first.centre);
    const reach = dot(offset, along);
    const out = subtract(offset, scale(along, reach));
    const [from, to] = [Math.min(0, reach), Math.max(norm(spine), reach)].map((at) =>
      add(first.centre, scale(along, at)),
    );
    return [from, add(from, out), add(to, out), to];
  });
}

/** The angle between the pages, as an arc at the end of the spine that camera 1 is at. */
export function pageArc([first, second]: Pair<Vector3[]>): Vector3[] {
  const [a, b] = [first, second].map(([corner, edge]) => subtract(edge, corner));
  const radius = 0.62 * Math.min(norm(a), norm(b));
  return arcOf((share) =>
    add(first[0], scale(unit(add(scale(unit(a), 1 - share), scale(unit(b), share))), radius)),
  );
}

/** The path of a point of axis 2 as the tilt grows from zero to θ. */
export const tiltArc = (settings: Settings): Vector3[] =>
  arcOf((share) => alongAxis(placeCameras({ ...settings, theta: share * settings.theta })[1], ARC_RADIUS));
