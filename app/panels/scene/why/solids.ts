import type { Rig } from '../../../../src/analysis/types.ts';
import type { Family } from '../../../../src/inspect/family.ts';
import type { PlacedWorld } from '../../../../src/inspect/place-world.ts';
import { add, dot, scale, subtract } from '../../../../src/math/matrix3.ts';
import { evenSample } from '../../../../src/math/statistics.ts';
import { GARDEN, LAWN, type Stack } from '../../../../src/synthetic/garden.ts';
import { POINT_BOX } from '../../../../src/synthetic/scene.ts';
import { normalOf, type Patch } from '../../../../src/synthetic/solids.ts';
import type { Vector3 } from '../../../../src/types.ts';
import { ABOVE, BELOW } from '../../../charts/labels.ts';
import { paintGround, paintStacks } from '../../../charts/painter.ts';
import { holdCamera, type SceneContents } from '../contents.ts';
import { paintHeldCameras } from '../paint-contents.ts';
import { frustumEdges } from '../shapes.ts';
import type { Easel, Tag } from './drawing.ts';

/** A family, and the pictures, ground and scenery of its true world. */
export type Setting = { family: Family; contents: SceneContents };

type Bend = PlacedWorld['bend'];

/** Units across a held picture. */
const PICTURE_SIZE = 380;
/** Camera 2 may rise this far without the view changing. */
const HEADROOM = 420;
const GRID_LINES = 8;

function bendStacks(stacks: readonly Stack[], bend: Bend): Stack[] {
  const bendPatch = ({ outline, material }: Patch): Patch => ({ outline: outline.map(bend), material });
  return stacks.map((stack) =>
    stack.map(({ facets, centre, radius }) => ({
      centre: bend(centre),
      radius,
      facets: facets.map((facet) => {
        const patch = bendPatch(facet);
        // The bend keeps handedness, so an outline that wound about the outward normal still does.
        const side = Math.sign(dot(normalOf(facet.outline), facet.normal));
        return {
          ...patch,
          normal: scale(normalOf(patch.outline), side),
          details: facet.details.map(bendPatch),
        };
      }),
    })),
  );
}

/** The lines of the box that holds a cloud of points, or of a grid on it if it is flat. */
export function cloudLines(depth: number): Vector3[][] {
  const at = (x: number, y: number, z: number): Vector3 => [
    POINT_BOX.x * x,
    POINT_BOX.y * y,
    POINT_BOX.z + (depth * z) / 2,
  ];
  const places =
    depth > 0 ? [-1, 1] : Array.from({ length: GRID_LINES + 1 }, (_, k) => (2 * k) / GRID_LINES - 1);
  return places.flatMap((u) =>
    [-1, 1].flatMap((v) => [
      [at(u, -1, v), at(u, 1, v)],
      [at(-1, u, v), at(1, u, v)],
      [at(u, v, -1), at(u, v, 1)],
    ]),
  );
}

/** The lawn, and the top of everything on it. */
const GARDEN_EXTENT = [
  ...evenSample(LAWN, 12),
  ...GARDEN.flatMap((stack) => stack.at(-1)!.facets[0].outline),
];

/** Both cameras, with room for them to move. */
export function roomForCameras(truth: Rig, placed: Rig | null): Vector3[] {
  const rooms = truth.placements.flatMap(({ centre: [x, y, z] }, k): Vector3[] => {
    const level = Math.abs(y) > HEADROOM ? y : 0;
    return [
      [x + 220, level + (k === 1 ? HEADROOM : 0), z - 220],
      [x - 220, level - 200, z - 220],
    ];
  });
  const moved = (placed?.placements ?? []).flatMap(({ centre }) => [
    add(centre, [160, 200, -160]),
    add(centre, [-160, -200, -160]),
  ]);
  return [...rooms, ...moved];
}

/** The scene and both cameras. */
export function framedPoints(
  { family: { truth, points, analysis }, contents }: Setting,
  placed: PlacedWorld | null,
): Vector3[] {
  const scene =
    contents.scenery.length > 0
      ? GARDEN_EXTENT
      : analysis.synthetic
        ? cloudLines(POINT_BOX.x).flat()
        : points.toSorted((a, b) => a[2] - b[2]).slice(0, Math.ceil(0.9 * points.length));
  // Most of a scene that has grown comes into view, and its far end may run off the pane.
  const grown = placed ? evenSample(points, 40).map(placed.bend) : [];
  return [...scene, ...roomForCameras(truth, placed), ...grown];
}

/** The ground, the scenery and the matched points of a world. */
export function paintScenery({ context, eye, pen }: Easel, { family, contents }: Setting, bend: Bend): void {
  const { synthetic, settings } = family.analysis;
  const hasGarden = contents.scenery.length > 0;
  context.globalAlpha = 1;
  if (hasGarden) {
    const ground = contents.ground.map(({ polygons, colour }) => ({
      colour,
      polygons: polygons.map((one) => one.map(bend)),
    }));
    paintGround(context, eye, ground);
    paintStacks(context, eye, bendStacks(contents.scenery, bend));
    return;
  }
  const box = synthetic ? cloudLines(settings.sceneDepth).map((line) => line.map(bend)) : [];
  pen.line(box, 'var(--accent)', 1.3);
  pen.dots(family.points.map(bend), 'var(--muted)', 2.2);
}

/** Both cameras, each holding its photo as far out as its lens is long. */
export function paintCameras(
  { context, eye, pen }: Easel,
  { contents }: Setting,
  { cameras, placements }: Rig,
): Tag[] {
  const held = placements.map((placement, k) =>
    holdCamera({ ...contents.cameras[k], camera: cameras[k], placement }, PICTURE_SIZE),
  );
  context.globalAlpha = 1;
  paintHeldCameras(context, eye, held);
  const frusta = held.flatMap(({ corners }, k) => frustumEdges(placements[k].centre, corners));
  pen.line(frusta, 'var(--ink)', 0.8, { opacity: 0.55 });
  return placements.map(({ centre, camFromWorld }, k) => ({
    text: `Camera ${k + 1}`,
    at: subtract(add(centre, [0, k === 0 ? -70 : 150, 0]), scale(camFromWorld[2], 60)),
    side: k === 0 ? BELOW : ABOVE,
  }));
}
