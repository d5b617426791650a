import { mean } from '../../src/math/statistics.ts';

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

export const polyline = (points: readonly (readonly [number, number])[]): string =>
  points.map(([x, y], index) => `${index === 0 ? 'M' : 'L'}${x.toFixed(1)} ${y.toFixed(1)}`).join('');
