import { fixed } from '../../../../src/format-number.ts';
import { criticality } from '../../../../src/geometry/criticality.ts';
import { slidePoint, type Book } from '../../../../src/inspect/book.ts';
import type { PlacedWorld } from '../../../../src/inspect/place-world.ts';
import { add, scale, subtract } from '../../../../src/math/matrix3.ts';
import { radians } from '../../../../src/math/rotation.ts';
import { relativePose } from '../../../../src/synthetic/rig.ts';
import { centroid } from '../../../../src/synthetic/solids.ts';
import { mapPair, type Match, type Vector3 } from '../../../../src/types.ts';
import { ABOVE, BELOW, LEFT } from '../../../charts/labels.ts';
import { DIALS, RESTING } from '../../../state/setup.ts';
import { paintMatch } from '../paint-rays.ts';
import { arcBetween, pageArc, pageThrough } from '../rig-lines.ts';
import type { Drawing, Easel, Tag } from './drawing.ts';
import { framedPoints, paintCameras, paintScenery, roomForCameras, type Setting } from './solids.ts';

const VIOLET = 'var(--epipolar)';
const PAGE_COLOURS = ['var(--page-1)', 'var(--page-2)'];
/** Per cent between the beads that a sliding point leaves behind. */
const TRAIL_STRIDE = 8;

/** The distances that a point has passed on its way from where it truly is. */
export function trailTo(percent: number): number[] {
  const count = Math.ceil(Math.abs(percent - RESTING.along) / TRAIL_STRIDE);
  return Array.from(
    { length: count },
    (_, k) => RESTING.along + Math.sign(percent - RESTING.along) * TRAIL_STRIDE * k,
  );
}

/** The scene behind a veil, so that what is drawn over it stands out. */
function paintFaintScenery(easel: Easel, setting: Setting, placed: PlacedWorld, veil: number): void {
  const { context, pen } = easel;
  paintScenery(easel, setting, placed.bend);
  context.save();
  context.globalCompositeOperation = 'source-atop';
  pen.fill(new Path2D('M0 0H1e4V1e4H0z'), 'var(--surface)', veil);
  context.restore();
}

function paintBaseline({ pen }: Easel, { placements }: PlacedWorld): Tag {
  const centres = placements.map(({ centre }) => centre);
  pen.line([centres], 'var(--ink)', 3);
  return { text: 'baseline', at: centroid(centres), side: LEFT };
}

/** One pixel's ray, and a point that slides along it. */
export function drawRay(setting: Setting, placed: PlacedWorld, percent: number): Drawing {
  const at = (share: number): Vector3 => placed.bend(slidePoint(setting.family, share));
  const [first, second] = placed.placements.map(({ centre }) => centre);
  return {
    framed: [...framedPoints(setting, placed), at(DIALS.along[1])],
    paint(easel) {
      const { pen } = easel;
      const trail = trailTo(percent).map(at);
      paintFaintScenery(easel, setting, placed, 0.3);
      pen.line([[first, at(DIALS.along[1])]], VIOLET, 2.5);
      for (const bead of trail) pen.line([[second, bead]], VIOLET, 1, { opacity: 0.35 });
      pen.dots(trail, VIOLET, 3.5, { opacity: 0.7 });
      pen.line([[second, at(percent)]], VIOLET, 1.8, { dash: [6, 4] });
      pen.dots([at(percent)], VIOLET, 7, { cased: true });
      return [
        { text: 'the point', at: at(percent), side: ABOVE, colour: VIOLET, distance: 12 },
        { text: 'its ray', at: at(42), side: BELOW, colour: VIOLET },
        ...paintCameras(easel, setting, placed),
      ];
    },
  };
}

/** One page, turned about the baseline. */
export function drawPage(setting: Setting, placed: PlacedWorld, book: Book, angle: number): Drawing {
  const pageAt = (turn: number) => pageThrough(placed, placed.bend(book.pageAt(turn)));
  return {
    framed: [...framedPoints(setting, placed), ...DIALS.page.flatMap(pageAt)],
    paint(easel) {
      paintFaintScenery(easel, setting, placed, 0.3);
      const page = pageAt(angle);
      easel.pen.sheet(page, VIOLET, 0.22, 2);
      return [
        paintBaseline(easel, placed),
        { text: 'one page', at: centroid(page.slice(1, 3)), side: ABOVE, colour: VIOLET },
        ...paintCameras(easel, setting, placed),
      ];
    },
  };
}

/** The whole book, with the two pages that hold the optical axes. */
export function drawBook(setting: Setting, placed: PlacedWorld, book: Book, pointed: Match | null): Drawing {
  const through = (edge: Vector3) => pageThrough(placed, placed.bend(edge));
  const [fan, axisPages] = [book.fan.map(through), mapPair(book.axisPages, through)];
  const { planeAngle, axisAngles } = criticality(relativePose(placed.placements), false);
  const centres = placed.placements.map(({ centre }) => centre);
  return {
    framed: [
      ...roomForCameras(setting.family.truth, placed),
      ...fan.flat(),
      placed.bend(centroid(setting.family.points)),
    ],
    paint(easel) {
      const { pen } = easel;
      paintFaintScenery(easel, setting, placed, 0.55);
      for (const page of fan) pen.sheet(page, VIOLET, 0.025, 0.8, 0.55);
      for (const k of axisPages[0][1][1] < axisPages[1][1][1] ? [0, 1] : [1, 0])
        pen.sheet(axisPages[k], PAGE_COLOURS[k], 0.2, 2);
      const angles = placed.placements.map(({ centre, camFromWorld: [, , axis] }, k): Tag => {
        const [hinge, edge] = axisPages[k];
        const end = add(
          centre,
          scale(axis, Math.hypot(...subtract(edge, hinge)) / Math.max(Math.sin(radians(axisAngles[k])), 0.5)),
        );
        pen.line([[centre, end]], PAGE_COLOURS[k], 2.6, { cased: true });
        pen.line([arcBetween(centre, [end, centres[1 - k]], 330)], PAGE_COLOURS[k], 1.5);
        return {
          text: `axis ${k + 1}`,
          at: add(centre, scale(subtract(end, centre), 0.85)),
          side: k === 0 ? BELOW : ABOVE,
          colour: PAGE_COLOURS[k],
        };
      });
      const opening = pageArc(axisPages);
      pen.sheet([axisPages[0][0], ...opening], 'var(--ink)', 0.22);
      const baseline = paintBaseline(easel, placed);
      const cameras = paintCameras(easel, setting, placed);
      if (pointed) paintMatch(pen, placed, pointed);
      const isOne = planeAngle < 0.05;
      return [
        {
          text: isOne ? 'both axes on one page' : `φ = ${fixed(planeAngle, planeAngle < 9.95 ? 1 : 0)}°`,
          at: centroid(opening),
          side: BELOW,
          colour: isOne ? 'var(--bad)' : undefined,
        },
        ...angles,
        ...cameras,
        { ...baseline, minor: true },
      ];
    },
  };
}
