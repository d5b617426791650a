import type { Rig } from '../../../src/analysis/types.ts';
import type { Match } from '../../../src/types.ts';
import type { Pen } from './pen.ts';
import { rayEnds, type AxisEnds } from './rig-lines.ts';

/** Both optical axes, and the gap between them. The axis that is nearer to the reader passes over the other. */
export function paintAxes(pen: Pen, { placements }: Rig, { ends, atGap }: AxisEnds, colour: string): void {
  const axes = placements.map(({ centre }, k) => [centre, ends[k]]);
  axes.sort(([a], [b]) => pen.toScreen(b).depth - pen.toScreen(a).depth);
  for (const axis of axes) pen.line([axis], colour, 2, { cased: true });
  if (atGap) pen.line([ends], colour, 1.5, { dash: [1.5, 3] });
  pen.dots(ends, colour, 2.8, { cased: true });
}

/** The two rays of a match, and the plane that they span with the baseline. */
export function paintMatch(pen: Pen, rig: Rig, match: Match): void {
  const ends = rayEnds(rig, match);
  const rays = rig.placements.map(({ centre }, k) => [centre, ends[k]]);
  pen.sheet([...rays[0], ...rays[1].toReversed()], 'var(--epipolar)', 0.2);
  pen.line(rays, 'var(--epipolar)', 2, { cased: true });
  pen.dots([ends[0]], 'var(--epipolar)', 4, { cased: true });
}
