import { mean } from '../../src/math/statistics.ts';
import type { ScreenPoint } from '../ui/useDrag.ts';
import type { Size } from '../ui/useSize.ts';
import { around, inset, inside, type Bounds } from './bounds.ts';

/** Moves labels as little as it can until they are `gap` apart and between `top` and `bottom`. */
export function spreadLabels(wanted: readonly number[], gap: number, top: number, bottom: number): number[] {
  const order = [...wanted.keys()].sort((a, b) => wanted[a] - wanted[b]);
  // Labels that would collide form a run, which is centred on where they all want to be.
  const runs: { members: number[]; start: number }[] = [];
  for (const index of order) {
    let run = { members: [index], start: wanted[index] };
    for (
      let above = runs.at(-1);
      above && above.start + gap * above.members.length > run.start;
      above = runs.at(-1)
    ) {
      runs.pop();
      const members = [...above.members, ...run.members];
      run = { members, start: mean(members.map((member, place) => wanted[member] - place * gap)) };
    }
    runs.push(run);
  }
  const placed = [...wanted];
  for (const { members, start } of runs)
    members.forEach((member, place) => (placed[member] = start + place * gap));
  let edge = top - gap;
  for (const index of order) edge = placed[index] = Math.max(placed[index], edge + gap);
  edge = bottom + gap;
  for (const index of order.toReversed()) edge = placed[index] = Math.min(placed[index], edge - gap);
  return placed;
}

/** About how wide this text is at 11 units. */
export const textWidth = (text: string): number => 6.1 * text.length;

export type Side = readonly [x: number, y: number];
export const [ABOVE, BELOW, LEFT, RIGHT]: Side[] = [
  [0, -1],
  [0, 1],
  [-1, 0],
  [1, 0],
];
const SIDES: Side[] = [ABOVE, BELOW, RIGHT, LEFT, [1, -1], [-1, -1], [1, 1], [-1, 1]];
/** How much further out than its `distance` a label may go when every nearer place is taken. */
const DETOURS = [0, 14, 28];

/** A label stands `distance` from what it names, on its `side` if that is free. */
export type LabelRequest = Size & { at: ScreenPoint; side?: Side; distance?: number };

const overlap = (a: Bounds, b: Bounds): number =>
  Math.max(Math.min(a.right, b.right) - Math.max(a.left, b.left), 0) *
  Math.max(Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top), 0);

/** The centre of each label, inside `within` and clear of the obstacles and the labels before it. */
export function placeLabels(
  labels: readonly LabelRequest[],
  obstacles: readonly Bounds[],
  within: Bounds,
): ScreenPoint[] {
  const taken = [...obstacles];
  return labels.map(({ at, width, height, side = ABOVE, distance = 8 }) => {
    const [halfWidth, halfHeight] = [width / 2, height / 2];
    const room = inset(within, { left: halfWidth, right: halfWidth, top: halfHeight, bottom: halfHeight });
    let best = { centre: at, covered: Infinity };
    for (const detour of DETOURS) {
      for (const [dx, dy] of [side, ...SIDES]) {
        if (best.covered === 0) break;
        const away = (distance + detour) / Math.hypot(dx, dy);
        const centre = inside(room, {
          x: at.x + dx * (away + halfWidth),
          y: at.y + dy * (away + halfHeight),
        });
        const box = around(centre, halfWidth, halfHeight);
        const covered = taken.reduce((sum, other) => sum + overlap(box, other), 0);
        if (covered < best.covered) best = { centre, covered };
      }
    }
    taken.push(around(best.centre, halfWidth, halfHeight));
    return best.centre;
  });
}
