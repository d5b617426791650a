/** Moves labels as little as it can until they are `gap` apart and between `top` and `bottom`. */
export function spreadLabels(wanted: readonly number[], gap: number, top: number, bottom: number): number[] {
  const order = [...wanted.keys()].sort((a, b) => wanted[a] - wanted[b]);
  const placed = [...wanted];
  let edge = top - gap;
  for (const index of order) edge = placed[index] = Math.max(placed[index], edge + gap);
  edge = bottom + gap;
  for (const index of order.toReversed()) edge = placed[index] = Math.min(placed[index], edge - gap);
  return placed;
}

export const polyline = (points: readonly (readonly [number, number])[]): string =>
  points.map(([x, y], index) => `${index === 0 ? 'M' : 'L'}${x.toFixed(1)} ${y.toFixed(1)}`).join('');
