import { add, cross, dot, norm, scale, subtract, unit } from '../math/matrix3.ts';
import type { Vector3 } from '../types.ts';

export type Material =
  | 'wall'
  | 'roof'
  | 'trim'
  | 'glass'
  | 'door'
  | 'brick'
  | 'wood'
  | 'leaves'
  | 'needles'
  | 'metal'
  | 'casing'
  | 'lamp'
  | 'paint';

/** A flat convex polygon. */
export type Patch = { outline: Vector3[]; material: Material };
/** A side of a solid, with what is painted on it, back to front. */
export type Facet = Patch & { normal: Vector3; details: Patch[] };
/** Convex, and inside the sphere of this centre and radius. */
export type Solid = { facets: Facet[]; centre: Vector3; radius: number };

export const centroid = (points: readonly Vector3[]): Vector3 => scale(points.reduce(add), 1 / points.length);

export function normalOf([a, b, c]: readonly Vector3[]): Vector3 {
  return unit(cross(subtract(b, a), subtract(c, b)));
}

/** The convex solid through these rings, which all have as many corners. The last may be a single point. */
export function loft(rings: readonly Vector3[][], material: Material): Solid {
  const centre = centroid(rings.flat());
  const sides = rings.slice(1).flatMap((upper, level) =>
    rings[level].map((corner, k, lower) => {
      const next = (k + 1) % lower.length;
      return [corner, lower[next], ...(upper.length > 1 ? [upper[next], upper[k]] : upper)];
    }),
  );
  const ends = [rings[0], rings[rings.length - 1]].filter((ring) => ring.length > 1);
  const facets = [...sides, ...ends].map((outline): Facet => {
    const normal = normalOf(outline);
    const outward = dot(normal, subtract(outline[0], centre)) > 0;
    return { outline, material, normal: outward ? normal : scale(normal, -1), details: [] };
  });
  return { facets, centre, radius: Math.max(...rings.flat().map((point) => norm(subtract(point, centre)))) };
}

/** True if the segment between two points passes through the inside of the solid. */
export function blocks({ facets, centre, radius }: Solid, from: Vector3, to: Vector3): boolean {
  const direction = subtract(to, from);
  if (norm(cross(subtract(centre, from), direction)) > radius * norm(direction)) return false;
  let [enter, leave] = [0, 1];
  for (const { normal, outline } of facets) {
    const [height, rate] = [dot(normal, from) - dot(normal, outline[0]), dot(normal, direction)];
    if (rate < 0) enter = Math.max(enter, -height / rate);
    else if (rate > 0) leave = Math.min(leave, -height / rate);
    else if (height > 0) return false;
  }
  return leave - enter > 1e-6;
}
