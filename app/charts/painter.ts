import { add, dot, scale, subtract } from '../../src/math/matrix3.ts';
import type { Stack } from '../../src/synthetic/garden.ts';
import { toCameraFrame, type Placement } from '../../src/synthetic/rig.ts';
import type { Patch } from '../../src/synthetic/solids.ts';
import type { Camera, Vector3 } from '../../src/types.ts';
import { litColour, type GroundLayer } from './lighting.ts';

/** A pinhole camera and where it stands. */
export type Eye = { camera: Camera; placement: Placement };

/** Nothing nearer to the camera than this is drawn. */
export const NEAR = 20;

function inFront(polygon: Vector3[]): Vector3[] {
  if (polygon.every((point) => point[2] >= NEAR)) return polygon;
  return polygon.flatMap((point, k) => {
    const next = polygon[(k + 1) % polygon.length];
    const share = (NEAR - point[2]) / (next[2] - point[2]);
    const crossing = share > 0 && share < 1 ? [add(point, scale(subtract(next, point), share))] : [];
    return point[2] >= NEAR ? [point, ...crossing] : crossing;
  });
}

function trace(context: CanvasPath, { camera: { f, cx, cy }, placement }: Eye, polygon: Vector3[]): void {
  const corners = inFront(polygon.map((point) => toCameraFrame(placement, point)));
  for (let k = 0; k < corners.length; k++) {
    const x = cx + (f * corners[k][0]) / corners[k][2];
    const y = cy + (f * corners[k][1]) / corners[k][2];
    if (k === 0) context.moveTo(x, y);
    else context.lineTo(x, y);
  }
  context.closePath();
}

export function paintGround(
  context: CanvasRenderingContext2D,
  view: Eye,
  layers: readonly GroundLayer[],
): void {
  for (const { polygons, colour } of layers) {
    context.beginPath();
    for (const polygon of polygons) trace(context, view, polygon);
    context.fillStyle = colour;
    context.fill();
    context.globalCompositeOperation = 'source-atop';
  }
  context.globalCompositeOperation = 'source-over';
}

const fills = new WeakMap<Patch, string>();

function fillOf(patch: Patch, normal: Vector3): string {
  const fill = fills.get(patch) ?? `rgb(${litColour(patch.material, normal).join()})`;
  fills.set(patch, fill);
  return fill;
}

/** The painter's algorithm: the furthest stack first, and within a stack from its ends towards the eye's level. */
export function paintStacks(context: CanvasRenderingContext2D, view: Eye, stacks: readonly Stack[]): void {
  const eye = view.placement.centre;
  const distance = ([{ centre }]: Stack): number => Math.hypot(centre[0] - eye[0], centre[2] - eye[2]);
  for (const stack of stacks.toSorted((a, b) => distance(b) - distance(a))) {
    const below = stack.filter(({ facets }) => facets[0].outline[0][1] <= eye[1]);
    for (const { facets } of [...stack.slice(below.length).reverse(), ...below]) {
      for (const facet of facets) {
        if (dot(facet.normal, eye) <= dot(facet.normal, facet.outline[0])) continue;
        for (const patch of [facet, ...facet.details]) {
          context.beginPath();
          trace(context, view, patch.outline);
          context.fillStyle = fillOf(patch, facet.normal);
          context.fill();
        }
      }
    }
  }
}
