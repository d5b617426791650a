import Delaunator from 'delaunator';
import { project } from '../../../../src/geometry/camera.ts';
import { add, apply, cross, dot, subtract, unit } from '../../../../src/math/matrix3.ts';
import { median } from '../../../../src/math/statistics.ts';
import type { Camera, ImageSize, Pose, ScenePoint, Vector3 } from '../../../../src/types.ts';

export type PlacedView = ImageSize & { view: number; camera: Camera; pose: Pose };

/** One of the scene's points, where a view sees it, and where it lies in that camera's frame. */
export type Vertex = { point: number; x: number; y: number; local: Vector3 };

/** The part of the surface that one photo covers: three vertices for each triangle. */
export type Patch = { view: number; corners: Vertex[] };

/** A depth is wrong if its logarithm is further from the neighbours' than this, and than three times their own scatter. */
const MAX_DEPTH_GAP = 0.05;
/** A triangle is long if an edge is longer than both this share of the photo and so many usual edges. */
const LONG = { share: 0.2, edges: 5 };
/**
 * A triangle spans a gap, and no surface, if it is seen edge-on: the cosine between its normal and the ray is below
 * this many times the logarithm of its range of depths, up to a limit. A street is seen at a slant too, in small steps.
 */
const EDGE_ON = { perLogDepth: 0.4, maxCosine: 0.15 };
/** Each photo is a texture. */
const MAX_PATCHES = 4;
const MIN_PATCH_CORNERS = 60;

const inCamera = ({ R, t }: Pose, position: Vector3): Vector3 => add(apply(R, position), t);
const pixelsBetween = (a: Vertex, b: Vertex): number => Math.hypot(a.x - b.x, a.y - b.y);

function triangulate(vertices: Vertex[]): Vertex[][] {
  if (vertices.length < 3) return [];
  const { triangles } = new Delaunator(vertices.flatMap(({ x, y }) => [x, y]));
  return Array.from({ length: triangles.length / 3 }, (_, at) =>
    [0, 1, 2].map((corner) => vertices[triangles[3 * at + corner]]),
  );
}

/** A wrong match can lie on its epipolar line, and then sticks out as a spike. */
function withoutSpikes(vertices: Vertex[]): Vertex[] {
  const neighbours = new Map(vertices.map((vertex) => [vertex, new Set<Vertex>()]));
  for (const corners of triangulate(vertices))
    for (const corner of corners)
      for (const other of corners) if (other !== corner) neighbours.get(corner)!.add(other);
  return vertices.filter((vertex) => {
    const around = [...neighbours.get(vertex)!].map(({ local }) => Math.log(local[2] / vertex.local[2]));
    const gap = median(around);
    return Math.abs(gap) <= Math.max(MAX_DEPTH_GAP, 3 * median(around.map((each) => Math.abs(each - gap))));
  });
}

function spansGap([a, b, c]: Vector3[]): boolean {
  const facing = Math.abs(dot(unit(cross(subtract(b, a), subtract(c, a))), unit(a)));
  const range = Math.log(Math.max(a[2], b[2], c[2]) / Math.min(a[2], b[2], c[2]));
  return facing < Math.min(EDGE_ON.perLogDepth * range, EDGE_ON.maxCosine);
}

function trianglesIn({ view, pose, width, height }: PlacedView, points: readonly ScenePoint[]): Vertex[][] {
  const seen = points.flatMap(({ position, observations }, point): Vertex[] => {
    const [, x, y] = observations.find(([index]) => index === view) ?? [];
    const local = inCamera(pose, position);
    return x === undefined || y === undefined || local[2] <= 0 ? [] : [{ point, x, y, local }];
  });
  // Twice, since spikes that stand together shield one another.
  const triangles = triangulate(withoutSpikes(withoutSpikes(seen)));
  const longest = triangles.map(([a, b, c]) =>
    Math.max(pixelsBetween(a, b), pixelsBetween(b, c), pixelsBetween(c, a)),
  );
  const limit = Math.max(LONG.share * Math.max(width, height), LONG.edges * median(longest));
  return triangles.filter(
    (corners, at) => longest[at] <= limit && !spansGap(corners.map(({ local }) => local)),
  );
}

function frames({ camera, pose, width, height }: PlacedView, position: Vector3): boolean {
  const local = inCamera(pose, position);
  const [x, y] = project(camera, local);
  const margin = 0.03 * width;
  return local[2] > 0 && x > margin && y > margin && x < width - margin && y < height - margin;
}

/** The photo that shares its points with the most others, as the middle of a walk does. Of a pair, the one from further off. */
export function centralView(views: readonly PlacedView[], points: readonly ScenePoint[]): PlacedView {
  const ranked = views.map((placed) => {
    const seen = points.filter(({ observations }) => observations.some(([view]) => view === placed.view));
    const ties = seen.reduce((sum, { observations }) => sum + observations.length, 0);
    return { placed, ties, depth: median(seen.map(({ position }) => inCamera(placed.pose, position)[2])) };
  });
  return ranked.sort((a, b) => b.ties - a.ties || b.depth - a.depth)[0].placed;
}

/** Delaunay triangles in the central photo, and in those others that add the most beyond its frame. */
export function buildSurface(views: readonly PlacedView[], points: readonly ScenePoint[]): Patch[] {
  if (views.length === 0) return [];
  const patches: Patch[] = [];
  let unframed = points;
  for (
    let view = centralView(views, points);
    patches.length < MAX_PATCHES;
    view = centralView(views, unframed)
  ) {
    const isOpen = new Set(unframed);
    const corners = trianglesIn(view, points)
      .filter((triangle) => triangle.some(({ point }) => isOpen.has(points[point])))
      .flat();
    if (corners.length < MIN_PATCH_CORNERS || patches.some((patch) => patch.view === view.view)) break;
    patches.push({ view: view.view, corners });
    unframed = unframed.filter(({ position }) => !frames(view, position));
  }
  return patches;
}
