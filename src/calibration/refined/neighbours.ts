import type { Points } from '../../geometry/points.ts';
import { clamp, median } from '../../math/statistics.ts';
import { mapPair, pick, type Pair } from '../../types.ts';

const NEIGHBOURS = 8;
/** Pixels. A detector often finds one spot twice, and that is no neighbour. */
const SAME_SPOT = 2;

/** For each image and each match, the matches nearest to it, nearest first. */
export type Neighbours = Pair<number[][]>;

/** Searches outwards from each point in the order of x, until x alone is too far. */
function nearestIn(points: Points, offset: number, sameSpot: number): number[][] {
  const order = Array.from({ length: points.length / 4 }, (_, index) => index).sort(
    (a, b) => points[4 * a + offset] - points[4 * b + offset],
  );
  const distances = new Float64Array(NEIGHBOURS);
  const lists = order.map((): number[] => []);
  for (const [rank, index] of order.entries()) {
    const nearest = lists[index];
    distances.fill(Infinity);
    for (let side = -1; side <= 1; side += 2) {
      for (let next = rank + side; next >= 0 && next < order.length; next += side) {
        const other = order[next];
        const across = (points[4 * other + offset] - points[4 * index + offset]) ** 2;
        if (across >= distances[NEIGHBOURS - 1]) break;
        const distance = across + (points[4 * other + offset + 1] - points[4 * index + offset + 1]) ** 2;
        if (distance >= distances[NEIGHBOURS - 1] || distance < sameSpot * sameSpot) continue;
        let place = Math.min(nearest.length, NEIGHBOURS - 1);
        for (; place > 0 && distances[place - 1] > distance; place--) {
          distances[place] = distances[place - 1];
          nearest[place] = nearest[place - 1];
        }
        distances[place] = distance;
        nearest[place] = other;
      }
    }
  }
  return lists;
}

export const neighboursOf = (points: Points, pixel: number): Neighbours =>
  mapPair([0, 2], (offset) => nearestIn(points, offset, SAME_SPOT * pixel));

/**
 * From nearly zero to one, by how many neighbours a match keeps from one image to the other. A wrong match
 * that lies on an epipolar line by chance keeps none, and a few such would otherwise decide a flat scene.
 */
export function coherenceOf(
  [first, second]: Neighbours,
  inliers: readonly number[],
  enough: number,
): Float64Array {
  const kept = first.map((nearest, index) => nearest.filter((other) => second[index].includes(other)).length);
  const usual = clamp(inliers.length > 0 ? median(pick(kept, inliers)) : 0, 0.3, enough);
  return Float64Array.from(kept, (count) => Math.min(1, (count + 0.3) / usual));
}
