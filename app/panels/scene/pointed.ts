import type { Rig } from '../../../src/analysis/types.ts';
import type { Match, Vector3 } from '../../../src/types.ts';
import { pointAt } from '../../state/pointing.ts';
import { distance, type ScreenPoint } from '../../ui/useDrag.ts';
import type { Pen } from './pen.ts';
import { rayEnds } from './rig-lines.ts';
import type { Projector } from './viewpoint.ts';

/** Pixels: how near the pointer must be to a match. */
const REACH = 12;

/** Points at the match that is drawn nearest to the pointer, if any is near. */
export function pointNear(
  at: ScreenPoint | null,
  matches: readonly Match[],
  place: (match: Match) => ScreenPoint,
) {
  const away = at ? matches.map((match) => distance(at, place(match))) : [];
  const least = away.reduce((a, b) => Math.min(a, b), REACH);
  pointAt(matches[away.indexOf(least)] ?? null);
}

/** Rays from these centres to their ends, and the plane that they span with the baseline. */
export function paintRays(pen: Pen, toScreen: Projector, centres: Vector3[], ends: Vector3[]): void {
  const rays = pen.path(...centres.map((centre, k) => [centre, ends[k]]));
  const plane = pen.path([centres[0], ends[0], ends[1], centres[1], centres[0]]);
  pen.fill(plane, 'var(--epipolar)', 0.2);
  pen.stroke(rays, 'var(--surface)', 4, { opacity: 0.7 });
  pen.stroke(rays, 'var(--epipolar)', 2);
  pen.fill(pen.disc(toScreen(ends[0]), 5.5), 'var(--surface)');
  pen.fill(pen.disc(toScreen(ends[0]), 4), 'var(--epipolar)');
}

export const paintMatch = (pen: Pen, toScreen: Projector, rig: Rig, match: Match): void =>
  paintRays(
    pen,
    toScreen,
    rig.placements.map(({ centre }) => centre),
    rayEnds(rig, match),
  );
