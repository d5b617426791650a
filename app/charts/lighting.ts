import { polygonHull } from 'd3-polygon';
import { dot, unit } from '../../src/math/matrix3.ts';
import { GARDEN, GROUND_LEVEL, LAWN, PATH } from '../../src/synthetic/garden.ts';
import type { Material, Solid } from '../../src/synthetic/solids.ts';
import type { Vector3 } from '../../src/types.ts';

// The light is worked out here, once, so that the 3D scene and the cameras' pictures agree.

/** Towards the sun. */
const SUN = unit([-0.1, 0.8, -0.62]);
const SKYLIGHT = [0.72, 0.7, 0.74];
const SUNLIGHT = [0.44, 0.43, 0.34];

const COLOURS: Record<Material, Vector3> = {
  wall: [250, 232, 200],
  roof: [168, 112, 92],
  trim: [255, 255, 255],
  glass: [88, 128, 158],
  door: [58, 112, 110],
  brick: [176, 140, 122],
  wood: [128, 96, 70],
  leaves: [132, 172, 92],
  needles: [72, 132, 98],
  metal: [74, 80, 92],
  casing: [104, 112, 128],
  lamp: [255, 226, 140],
  paint: [150, 184, 204],
};

/** Red, green and blue from 0 to 255, of a surface that faces this way. */
export function litColour(material: Material, normal: Vector3): number[] {
  const sun = Math.max(dot(normal, SUN), 0);
  return COLOURS[material].map((own, k) =>
    Math.min(255, Math.round(own * (SKYLIGHT[k] + 0.08 * normal[1] + SUNLIGHT[k] * sun))),
  );
}

function shadowOf({ facets }: Solid): Vector3[] {
  const cast = facets
    .flatMap(({ outline }) => outline)
    .map(([x, y, z]): [number, number] => {
      const reach = (y - GROUND_LEVEL) / SUN[1];
      return [x - reach * SUN[0], z - reach * SUN[2]];
    });
  return (polygonHull(cast) ?? []).map(([x, z]) => [x, GROUND_LEVEL, z]);
}

/** Polygons on the ground in one CSS colour. Where they overlap, they are painted once. Later layers stay inside the first. */
export type GroundLayer = { polygons: Vector3[][]; colour: string };

export const gardenGround = (lawn: string): GroundLayer[] => [
  { polygons: [LAWN], colour: lawn },
  { polygons: [PATH], colour: '#e6dcc4cc' },
  { polygons: GARDEN.flat().map(shadowOf), colour: '#14302e3d' },
];
