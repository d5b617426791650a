import type { Points } from '../geometry/points.ts';
import { inliersOf, oneByOne, ransac } from '../optim/ransac.ts';

/** Seven matches leave up to three answers; it takes an eighth to choose. */
const ENOUGH_POINTS = 8;
/** Any F through a line of matches has freedom to spare for about this many others. */
const SPARE_MATCHES = 4;
const LINE_SHARE = 0.85;
const LINE_SAMPLES = 6;
const TRIANGLES = { tried: 24, thin: 6 };
/** A strip wider than this, in normalised units, is not a line however large the threshold. */
const MAX_LINE_WIDTH = 0.05;

/** True if either image has too few different points, although there are matches enough. */
function areRepeated(points: Points): boolean {
  const wanted = Math.min(ENOUGH_POINTS, points.length / 4);
  return [0, 2].some((offset) => {
    const distinct: number[] = [];
    for (let at = offset; at < points.length && distinct.length < wanted; at += 4) {
      if (!distinct.some((other) => points[other] === points[at] && points[other + 1] === points[at + 1])) {
        distinct.push(at);
      }
    }
    return distinct.length < wanted;
  });
}

/** The line through the mean of these points along their main axis, as a unit normal and an offset. */
function fitLine(points: Points, offset: number, indices: readonly number[]): number[] {
  let [x, y, xx, xy, yy] = [0, 0, 0, 0, 0];
  for (const index of indices) {
    x += points[4 * index + offset] / indices.length;
    y += points[4 * index + offset + 1] / indices.length;
  }
  for (const index of indices) {
    const dx = points[4 * index + offset] - x;
    const dy = points[4 * index + offset + 1] - y;
    xx += dx * dx;
    xy += dx * dy;
    yy += dy * dy;
  }
  const angle = Math.atan2(2 * xy, xx - yy) / 2;
  return [-Math.sin(angle), Math.cos(angle), x * Math.sin(angle) - y * Math.cos(angle)];
}

/** A quick way to rule a line out. With 85% of the points on one, six triangles in ten would be thin. */
function hasFewThinTriangles(points: Points, offset: number, threshold: number): boolean {
  const third = 4 * Math.floor(points.length / 12);
  let thin = 0;
  for (let k = 0; k < TRIANGLES.tried; k++) {
    const a = 4 * Math.floor((k * third) / 4 / TRIANGLES.tried) + offset;
    const [b, c] = [a + third, a + 2 * third];
    const [ux, uy, vx, vy] = [
      points[b] - points[a],
      points[b + 1] - points[a + 1],
      points[c] - points[a],
      points[c + 1] - points[a + 1],
    ];
    const longest = Math.max(ux * ux + uy * uy, vx * vx + vy * vy, (ux - vx) ** 2 + (uy - vy) ** 2);
    if ((ux * vy - uy * vx) ** 2 <= 4 * threshold * threshold * longest) thin++;
  }
  return thin < TRIANGLES.thin;
}

/** True if in either image one line holds all the points but those that F could fit by chance. */
function areCollinear(points: Points, largestError: number): boolean {
  const count = points.length / 4;
  const threshold = Math.min(largestError, MAX_LINE_WIDTH);
  const needed = Math.max(7, Math.min(count - SPARE_MATCHES, LINE_SHARE * count));
  return [0, 2].some((offset) => {
    if (count > 3 * TRIANGLES.tried && hasFewThinTriangles(points, offset, threshold)) return false;
    const distances = {
      count,
      squaredErrors: oneByOne(
        count,
        (line: number[], index) =>
          (line[0] * points[4 * index + offset] + line[1] * points[4 * index + offset + 1] + line[2]) ** 2,
      ),
    };
    const { best } = ransac<number[]>(
      {
        ...distances,
        sampleSize: 2,
        solve: (sample) => [fitLine(points, offset, sample)],
        optimise: (line) => fitLine(points, offset, inliersOf(distances, line, 2 * threshold)),
      },
      { threshold, maxIterations: LINE_SAMPLES },
    );
    return best !== null && best.inlierCount >= needed;
  });
}

/** Why these matches cannot fix F, whatever the scene; null if they can. */
export function layoutFault(points: Points, threshold: number): 'repeated' | 'collinear' | null {
  if (areRepeated(points)) return 'repeated';
  return areCollinear(points, threshold) ? 'collinear' : null;
}
