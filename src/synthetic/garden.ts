import { add, apply, dot, scale, subtract } from '../math/matrix3.ts';
import { radians, rotationFromVector } from '../math/rotation.ts';
import type { Vector3 } from '../types.ts';
import { HOUSE, HOUSE_SIZE } from './house.ts';
import { centroid, loft, normalOf, type Material, type Patch, type Solid } from './solids.ts';

/** Solids that stand one on top of another, from the ground up. */
export type Stack = Solid[];

/** The height of the ground, below the lowest camera that the slider allows. */
export const GROUND_LEVEL = -470;

const HOUSE_SCALE = 500;
/** Its front is seen by both cameras, and stands just behind the point where their axes meet. */
const HOUSE_TURN = rotationFromVector([0, radians(182), 0]);
const HOUSE_CENTRE: Vector3 = [-230, GROUND_LEVEL - HOUSE_SCALE * HOUSE_SIZE.GROUND, 2010];

/** From the house's own coordinates to the world's. */
export const placeHouse = (point: Vector3): Vector3 =>
  add(HOUSE_CENTRE, scale(apply(HOUSE_TURN, point), HOUSE_SCALE));

/** A level ring of corners, at a height above the ground. */
export function ring(x: number, z: number, height: number, radius: number, corners: number): Vector3[] {
  return Array.from({ length: radius > 0 ? corners : 1 }, (_, k) => {
    const angle = (2 * Math.PI * (k + 0.3)) / corners;
    return [x + radius * Math.cos(angle), GROUND_LEVEL + height, z + radius * Math.sin(angle)];
  });
}

/** A solid of revolution about the vertical through (x, z). */
const turned = (
  x: number,
  z: number,
  corners: number,
  material: Material,
  ...profile: [height: number, radius: number][]
): Solid =>
  loft(
    profile.map(([height, radius]) => ring(x, z, height, radius, corners)),
    material,
  );

/** A box in the house's coordinates. */
function block([x0, x1]: number[], heights: number[], [z0, z1]: number[], material: Material): Solid {
  const floor = (y: number): Vector3[] => [
    [x0, y, z0],
    [x1, y, z0],
    [x1, y, z1],
    [x0, y, z1],
  ];
  return loft(
    heights.map((y) => floor(y).map(placeHouse)),
    material,
  );
}

/** Shrunk or grown about a point. */
function resized(outline: Vector3[], factor: number, about = centroid(outline)): Vector3[] {
  return outline.map((point) => add(about, scale(subtract(point, about), factor)));
}

function framed(outline: Vector3[]): Patch[] {
  const frame: Patch = { outline: resized(outline, 1.16), material: 'trim' };
  if (outline[0][1] < GROUND_LEVEL + 1) return [{ outline, material: 'door' }];
  return [
    frame,
    ...outline.map((corner): Patch => ({ outline: resized(outline, 0.46, corner), material: 'glass' })),
  ];
}

function house(): Stack {
  const { X, Z, GROUND, EAVES, RIDGE } = HOUSE_SIZE;
  const walls = block([-X, X], [GROUND, EAVES], [-Z, Z], 'wall');
  for (const { outline, openings } of HOUSE) {
    const normal = normalOf(outline.map(placeHouse));
    const facet = walls.facets.find((one) => dot(one.normal, normal) > 0.99);
    facet?.details.push(...openings.flatMap((opening) => framed(opening.map(placeHouse))));
  }
  const gable = (x: number): Vector3[] => [
    [x, EAVES, -1.16 * Z],
    [x, EAVES, 1.16 * Z],
    [x, RIDGE + 0.06, 0],
  ];
  const roof = loft(
    [-1.04 * X, 1.04 * X].map((x) => gable(x).map(placeHouse)),
    'roof',
  );
  for (const { outline, details } of roof.facets.slice(-2))
    details.push({ outline: resized(outline, 0.86, centroid(outline.slice(0, 2))), material: 'wall' });
  return [walls, roof, block([0.35, 0.58], [RIDGE - 0.02, RIDGE + 0.28], [-0.09, 0.09], 'brick')];
}

const conifer = (x: number, z: number, size: number): Stack => [
  turned(x, z, 5, 'wood', [0, 0.035 * size], [0.14 * size, 0.03 * size]),
  turned(x, z, 7, 'needles', [0.14 * size, 0.25 * size], [0.42 * size, 0.11 * size]),
  turned(x, z, 7, 'needles', [0.42 * size, 0.19 * size], [0.66 * size, 0.07 * size]),
  turned(x, z, 7, 'needles', [0.66 * size, 0.13 * size], [size, 0]),
];

const crown = (x: number, z: number, base: number, size: number): Solid =>
  turned(
    x,
    z,
    7,
    'leaves',
    [base, 0.28 * size],
    [base + 0.3 * size, 0.52 * size],
    [base + 0.68 * size, 0.45 * size],
    [base + 0.95 * size, 0.17 * size],
  );

const tree = (x: number, z: number, size: number): Stack => [
  turned(x, z, 5, 'wood', [0, 0.045 * size], [0.4 * size, 0.03 * size]),
  crown(x, z, 0.4 * size, 0.6 * size),
];

const lamp = (x: number, z: number): Stack => [
  turned(x, z, 4, 'metal', [0, 16], [400, 10]),
  turned(x, z, 4, 'lamp', [400, 24], [470, 40]),
  turned(x, z, 4, 'metal', [470, 52], [505, 0]),
];

const kennel = (x: number, z: number): Stack => [
  turned(x, z, 4, 'paint', [0, 105], [130, 105]),
  turned(x, z, 4, 'roof', [130, 135], [220, 0]),
];

/** A house with a few things around it, nearer and further, inside what both cameras of C(θ, y) see. */
export const GARDEN: Stack[] = [
  house(),
  conifer(560, 2200, 960),
  conifer(-90, 2660, 1080),
  tree(-480, 1130, 430),
  conifer(-890, 1780, 560),
  lamp(260, 1130),
  kennel(40, 1230),
  [crown(400, 1690, 0, 190)],
];

export const LAWN = ring(-90, 1890, 0, 1010, 48);

/** From the front door towards the cameras. */
export const PATH = (
  [
    [-0.17, 0.7],
    [0.17, 0.7],
    [0.17, 2.3],
    [-0.17, 2.3],
  ] as const
).map(([x, z]) => placeHouse([x, HOUSE_SIZE.GROUND, z]));
