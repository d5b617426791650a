import type { Rig } from '../../../../src/analysis/types.ts';
import { criticality } from '../../../../src/geometry/criticality.ts';
import { add, scale, subtract, unit } from '../../../../src/math/matrix3.ts';
import { relativePose } from '../../../../src/synthetic/rig.ts';
import { centroid } from '../../../../src/synthetic/solids.ts';
import type { Vector3 } from '../../../../src/types.ts';
import { ABOVE, BELOW } from '../../../charts/labels.ts';
import { paintAxes } from '../paint-rays.ts';
import type { Pen } from '../pen.ts';
import { axisEnds, pages, turntableCircle } from '../rig-lines.ts';
import { alongAxis } from '../shapes.ts';
import type { Tag } from './drawing.ts';

/** A pose is drawn as a critical one below this measure. */
const CRITICAL = 0.004;
/** Units. Other worlds can be several times as deep as the true one. */
const MAX_AXIS = 6000;
const RED = 'var(--bad)';

/** Which critical motion a rig makes, whatever its lenses; null if none. */
export function nameMotion({ placements }: Rig) {
  const pose = relativePose(placements);
  const [two, one] = [criticality(pose, false), criticality(pose, true)];
  if (two.nearest === 'no-baseline') return two.nearest;
  if (one.measure < CRITICAL && one.nearest === 'turntable') return one.nearest;
  return two.measure < CRITICAL ? two.nearest : null;
}

/** Both optical axes and, in red, the geometry that makes this motion critical. It holds in every other world too. */
export function paintMotion(pen: Pen, rig: Rig, motion: ReturnType<typeof nameMotion>): Tag[] {
  const centres = rig.placements.map(({ centre }) => centre);
  const axes = axisEnds(rig, MAX_AXIS);
  const { ends, atGap } = axes;
  const wash = (outline: Vector3[]): void => pen.sheet(outline, RED, 0.1, 1, 0.6);
  const named = (text: string, at: Vector3, side = ABOVE): Tag[] => [
    { text, at, side, colour: RED, distance: 10 },
  ];

  function mark(): Tag[] {
    switch (motion) {
      case 'turntable': {
        const circle = turntableCircle(rig);
        pen.line([circle], RED, 1.8, { dash: [7, 5] });
        return named('both on one circle', circle[5], BELOW);
      }
      case 'perpendicular-planes': {
        const book = pages(rig, ends);
        book.forEach(wash);
        const [a, b] = book.map(([corner, edge]) => scale(unit(subtract(edge, corner)), 260));
        const corner = centroid(centres);
        wash([corner, add(corner, a), add(corner, add(a, b)), add(corner, b)]);
        return named('planes at 90°', add(corner, add(a, b)));
      }
      case 'axis-along-baseline':
        pen.line([centres], RED, 7, { opacity: 0.45 });
        return named('moves along its axis', ends[1]);
      case 'no-baseline':
        wash([centres[0], ...rig.placements.map((placement) => alongAxis(placement, 1100))]);
        return named('only turns', centroid(rig.placements.map((placement) => alongAxis(placement, 1100))));
      case 'parallel-axes':
      case 'coplanar-axes':
        wash([centres[0], ends[0], ends[1], centres[1]]);
        return named(
          atGap ? 'the axes meet' : motion === 'parallel-axes' ? 'parallel axes' : 'axes in one plane',
          centroid(ends),
        );
      default:
        return atGap
          ? [{ text: 'the axes miss', at: ends[1], side: ABOVE, minor: true, colour: 'var(--muted)' }]
          : [];
    }
  }

  const labels = mark();
  paintAxes(pen, rig, axes, motion ? RED : 'var(--ink)');
  return labels;
}
