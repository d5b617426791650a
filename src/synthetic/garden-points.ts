import { add, cross, dot, norm, scale, subtract } from '../math/matrix3.ts';
import { createRandom, deriveSeed, type Random } from '../math/random.ts';
import { clamp } from '../math/statistics.ts';
import type { Vector3 } from '../types.ts';
import { GARDEN, type Stack } from './garden.ts';
import { NUMBER_SETTINGS } from './settings.ts';
import { blocks } from './solids.ts';

/** The cosine of the most slanting view in which a surface can still be matched. */
const MIN_FACING = 0.12;

const SOLIDS = GARDEN.flat();

const areaOf = ([a, b]: Vector3[]): number => norm(cross(a, b)) / 2;
const trianglesOf = (stack: Stack) =>
  stack
    .flatMap(({ facets }) => facets)
    .filter(({ normal }) => normal[1] > -0.9)
    .flatMap(({ outline: [corner, ...rest], normal }) =>
      rest
        .slice(1)
        .map((end, k) => ({ corner, normal, edges: [subtract(rest[k], corner), subtract(end, corner)] })),
    );

/**
 * Every surface that does not face the ground, each with the weight of all up to it. A thing's weight grows more
 * slowly than its area, or the house would leave few points at other depths.
 */
let totalWeight = 0;
const TRIANGLES = GARDEN.map(trianglesOf).flatMap((triangles) => {
  const size = triangles.reduce((sum, { edges }) => sum + areaOf(edges), 0) ** 0.25;
  return triangles.map((triangle) => ({ ...triangle, upTo: (totalWeight += areaOf(triangle.edges) / size) }));
});

/** What hides what is judged from height zero, so that the matches stay the same while the height is dragged. */
const eyeOf = ([x, y, z]: Vector3): Vector3 => [x, y - clamp(y, ...NUMBER_SETTINGS.y.slider), z];

const isClear = (point: Vector3, eye: Vector3): boolean => !SOLIDS.some((solid) => blocks(solid, point, eye));

/** Whether nothing in the garden hides a point of it from a camera at this centre. */
export const isInSight = (point: Vector3, centre: Vector3): boolean => isClear(point, eyeOf(centre));

/** A point drawn from the garden's surfaces, or null if it is hidden from one of the eyes. */
function drawPoint(random: Random, eyes: readonly Vector3[]): Vector3 | null {
  const weight = random() * totalWeight;
  const { corner, edges, normal } = TRIANGLES.find(({ upTo }) => upTo >= weight) ?? TRIANGLES[0];
  const [u, v] = [Math.sqrt(random()), random()];
  const point = add(corner, add(scale(edges[0], u * (1 - v)), scale(edges[1], u * v)));

  const faces = (eye: Vector3): boolean => {
    const sight = subtract(eye, point);
    return dot(normal, sight) > MIN_FACING * norm(sight);
  };
  return eyes.every(faces) && eyes.every((eye) => isClear(point, eye)) ? point : null;
}

/** Outside the streams that a scene numbers from zero for its noise. */
const GARDEN_STREAM = -3;

/** The points drawn last. A drag, and a sweep of tilt or height, ask for the same ones again. */
let kept = { key: '', points: [] as (Vector3 | null)[] };

/** Candidate points by their number, each null unless cameras at these centres both have a view of it. */
export function gardenPoints(seed: number, centres: readonly Vector3[]): (index: number) => Vector3 | null {
  const eyes = centres.map(eyeOf);
  const key = String([seed, eyes]);
  if (kept.key !== key) kept = { key, points: [] };
  const [{ points }, stream] = [kept, deriveSeed(seed, GARDEN_STREAM)];
  return (index) => {
    while (points.length <= index)
      points.push(drawPoint(createRandom(deriveSeed(stream, points.length)), eyes));
    return points[index];
  };
}
