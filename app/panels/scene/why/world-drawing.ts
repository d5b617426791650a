import { HOUSE_POINTS } from '../../../../src/analysis/rebuilt-house.ts';
import { fixed } from '../../../../src/format-number.ts';
import { judgeWorld } from '../../../../src/inspect/describe-world.ts';
import { EXACT_MISS, type AssumedWorld, type Family } from '../../../../src/inspect/family.ts';
import type { PlacedWorld } from '../../../../src/inspect/place-world.ts';
import { add, dot, scale, subtract } from '../../../../src/math/matrix3.ts';
import { placeHouse } from '../../../../src/synthetic/garden.ts';
import { cornerOf, withPoints } from '../../../../src/synthetic/house.ts';
import { centroid, normalOf } from '../../../../src/synthetic/solids.ts';
import type { Match, Vector3 } from '../../../../src/types.ts';
import { ABOVE, BELOW } from '../../../charts/labels.ts';
import { paintMatch } from '../paint-rays.ts';
import { rayEnds, turntableCircle } from '../rig-lines.ts';
import { alongAxis, cameraBody } from '../shapes.ts';
import { nameMotion, paintMotion } from './critical-marks.ts';
import type { Drawing, Easel, Tag } from './drawing.ts';
import { cloudLines, framedPoints, paintCameras, paintScenery, type Setting } from './solids.ts';

const TRUE_HOUSE = withPoints(HOUSE_POINTS.map(placeHouse));
const RAY_PAIRS = 3;
/** The share of each wall that the mark on their corner covers. */
const CORNER_MARK = 0.35;

const shownRays = new WeakMap<Family, Match[]>();

/** One match from each band across photo 1: the highest there, whose rays stand clear of the garden. */
function chooseRays(family: Family): Match[] {
  if (!shownRays.has(family)) {
    const sorted = family.matches.toSorted((a, b) => a[0] - b[0]);
    const bands = Array.from({ length: RAY_PAIRS }, (_, band) =>
      sorted.slice(
        Math.floor((band * sorted.length) / RAY_PAIRS),
        Math.floor(((band + 1) * sorted.length) / RAY_PAIRS),
      ),
    );
    shownRays.set(
      family,
      bands.map((band, k) => band.reduce((best, one) => (one[1] < best[1] !== (k === 0) ? one : best))),
    );
  }
  return shownRays.get(family)!;
}

/** The true house or box, and where the true cameras stood and looked. */
function paintGhost({ pen, eye }: Easel, { family, contents }: Setting): Tag[] {
  const { truth, analysis } = family;
  const dashed = { dash: [4, 4], opacity: 0.75 };
  for (const placement of truth.placements) {
    const outlines = cameraBody(placement, 160)[0][0].facets.map(({ outline }) => outline);
    for (const outline of outlines) pen.sheet(outline, 'var(--muted)', 0.1);
    pen.line([[placement.centre, alongAxis(placement, 600)]], 'var(--muted)', 1, dashed);
  }
  if (!analysis.synthetic) return [];
  const lines =
    contents.scenery.length > 0
      ? TRUE_HOUSE.map(({ outline }) => [...outline, outline[0]]).filter(
          (outline) => dot(normalOf(outline), subtract(eye.placement.centre, outline[0])) > 0,
        )
      : cloudLines(analysis.settings.sceneDepth || 1e-6);
  for (const outline of lines) pen.sheet(outline, 'var(--surface)', 0.16);
  pen.line(lines, 'var(--surface)', 3, { opacity: 0.55 });
  pen.line(lines, 'var(--ink)', 1.2, dashed);
  const top = lines
    .flat()
    .reduce((best, point) => (point[1] - point[0] / 9 > best[1] - best[0] / 9 ? point : best));
  return [
    {
      text: contents.scenery.length > 0 ? 'true house' : 'true shape',
      at: top,
      side: ABOVE,
      colour: 'var(--muted)',
    },
  ];
}

function paintCorner({ pen }: Easel, { bend }: PlacedWorld, angle: number): Tag[] {
  const [before, corner, after] = cornerOf(TRUE_HOUSE).map(bend);
  const [a, b] = [before, after].map((end) => add(corner, scale(subtract(end, corner), CORNER_MARK)));
  pen.line([[a, corner, b]], 'var(--accent)', 3);
  return [{ text: `corner ${fixed(angle, 0)}°`, at: corner, side: BELOW, colour: 'var(--accent)' }];
}

/** A few pairs of rays, with the gap between each pair magnified. */
function paintRayPairs({ pen }: Easel, family: Family, placed: PlacedWorld, miss: number): Tag[] {
  const pairs = chooseRays(family).map((match) => {
    const ends = rayEnds(placed, match);
    const middle = centroid(ends);
    const factor = miss < EXACT_MISS ? 0 : family.magnification;
    return ends.map((end): Vector3 => add(middle, scale(subtract(end, middle), factor)));
  });
  const rays = pairs.flatMap((ends) => ends.map((end, k) => [placed.placements[k].centre, end]));
  pen.line(rays, 'var(--epipolar)', 1.1, { opacity: 0.8 });
  pen.line(pairs, 'var(--bad)', 4, { cased: true });
  pen.dots(pairs.flat(), 'var(--epipolar)', 3, { cased: true });
  const at = pairs.flat().reduce((best, end) => (pen.toScreen(end).y < pen.toScreen(best).y ? end : best));
  return miss < EXACT_MISS
    ? [{ text: 'rays meet', at, side: ABOVE, colour: 'var(--epipolar)' }]
    : [{ text: `rays miss (drawn ×${family.magnification})`, at, side: ABOVE, colour: 'var(--bad)' }];
}

/** Another world at full size, over a ghost of the true one. */
export function drawWorld(setting: Setting, world: AssumedWorld, pointed: Match | null): Drawing {
  const { family } = setting;
  const { placed, corner, miss } = world;
  const { synthetic, settings } = family.analysis;
  const isFlat = synthetic && !settings.house && settings.sceneDepth === 0;
  const motion = nameMotion(family.truth);
  return {
    framed: [
      ...framedPoints(setting, placed),
      ...(placed && motion === 'turntable' ? turntableCircle(placed) : []),
    ],
    paint(easel) {
      if (!placed) return paintGhost(easel, setting);
      paintScenery(easel, setting, placed.bend);
      const labels = [
        ...(judgeWorld(family, world) === 'true' ? [] : paintGhost(easel, setting)),
        ...(corner === null || motion === 'no-baseline' ? [] : paintCorner(easel, placed, corner)),
        ...paintMotion(easel.pen, placed, motion),
        ...paintRayPairs(easel, family, placed, miss),
        ...paintCameras(easel, setting, placed),
      ];
      if (pointed) paintMatch(easel.pen, placed, pointed);
      const flat: Tag = {
        text: 'one flat surface',
        at: placed.bend(cloudLines(0)[0][0]),
        side: BELOW,
        colour: 'var(--bad)',
      };
      return isFlat ? [flat, ...labels] : labels;
    },
  };
}
