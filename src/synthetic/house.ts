import type { Vector3 } from '../types.ts';

/** A flat polygon, anticlockwise from outside, with the windows and doors that lie in it. */
export type Face = { kind: 'wall' | 'roof'; outline: Vector3[]; openings: Vector3[][] };

/** Half the length and half the depth, and the heights of the ground, the eaves and the ridge. */
export const HOUSE_SIZE = { X: 1, Z: 0.7, GROUND: -0.75, EAVES: 0.35, RIDGE: 1.05 };
const { X, Z, GROUND, EAVES, RIDGE } = HOUSE_SIZE;

type Opening = [middle: number, halfWidth: number, bottom: number, top: number];

const lower = (middle: number): Opening => [middle, 0.15, -0.55, -0.27];
const upper = (middle: number): Opening => [middle, 0.15, -0.08, 0.2];
const DOOR: Opening = [0, 0.15, GROUND, -0.27];
const FRONT = [lower(-0.6), DOOR, lower(0.6), upper(-0.6), upper(0), upper(0.6)];
const SIDE = [lower(-0.32), lower(0.32), upper(-0.32), upper(0.32)];

/** `at` places a point by its distance to the right of the wall's middle and its height. */
function wall(at: (along: number, y: number) => Vector3, gabled: boolean): Face {
  const half = gabled ? Z : X;
  const peak = gabled ? [at(0, RIDGE)] : [];
  return {
    kind: 'wall',
    outline: [at(-half, GROUND), at(half, GROUND), at(half, EAVES), ...peak, at(-half, EAVES)],
    openings: (gabled ? SIDE : FRONT).map(([middle, halfWidth, bottom, top]) => [
      at(middle - halfWidth, bottom),
      at(middle + halfWidth, bottom),
      at(middle + halfWidth, top),
      at(middle - halfWidth, top),
    ]),
  };
}

/** A house about the origin, with y up. It is convex, so a face is seen exactly when it is turned to the eye. */
export const HOUSE: Face[] = [1, -1].flatMap((side): Face[] => [
  wall((along, y) => [side * along, y, side * Z], false),
  wall((along, y) => [side * X, y, -side * along], true),
  {
    kind: 'roof',
    outline: [
      [-side * X, EAVES, side * Z],
      [side * X, EAVES, side * Z],
      [side * X, RIDGE, 0],
      [-side * X, RIDGE, 0],
    ],
    openings: [],
  },
]);

/** The corner that faces the cameras, between its neighbours along the foot of the front and the side wall. */
export const cornerOf = ([front, side]: readonly Face[]): [Vector3, Vector3, Vector3] => [
  front.outline[0],
  front.outline[1],
  side.outline[1],
];

export const pointsOf = (faces: readonly Face[]): Vector3[] =>
  faces.flatMap(({ outline, openings }) => [...outline, ...openings.flat()]);

/** The same faces through other points, given in the order of `pointsOf`. */
export function withPoints(points: readonly Vector3[]): Face[] {
  let next = 0;
  const take = (polygon: Vector3[]): Vector3[] => polygon.map(() => points[next++]);
  return HOUSE.map(({ kind, outline, openings }) => ({
    kind,
    outline: take(outline),
    openings: openings.map(take),
  }));
}
