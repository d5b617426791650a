import type { ShownEstimate } from '../../../src/analysis/at-iteration.ts';
import type { Rig, SceneGeometry } from '../../../src/analysis/types.ts';
import type { Vector3 } from '../../../src/types.ts';

import { seriesStyle } from '../../charts/series.ts';
import { dangerOf, reddened } from '../../state/danger.ts';
import type { Result } from '../../state/lab.ts';
import { penOf } from './pen.ts';
import { axisEnds, pageArc, pages, thirdAxisEnd, tiltArc, turntableCircle } from './rig-lines.ts';
import { frustumEdges, imageCorners } from './shapes.ts';
import { cornersOf, pictureSize } from './useContents.ts';
import type { Projector } from './viewpoint.ts';

export type Diagram = { analysis: Result; geometry: SceneGeometry; toScreen: Projector };

const [INK, SURFACE] = ['var(--ink)', 'var(--surface)'];
/** The radius of the red glow where the axes meet. */
const GLOW = 26;

/**
 * The geometry, over the solids: the planes, both axes, the gap, θ and y, and the outlines of the `ghosts`' cameras.
 * As SVG it took several times as long as all the rest of the page to draw on an emulated GPU.
 */
export function paintDiagram(
  context: CanvasRenderingContext2D,
  { analysis, geometry, toScreen }: Diagram,
  ghosts: readonly ShownEstimate[],
): void {
  const { synthetic, settings, criticality, images, thirdView } = analysis;
  const pen = penOf(context, toScreen);
  const centres = geometry.placements.map(({ centre }) => centre);
  const { ends, atGap } = axisEnds(geometry);
  const danger = dangerOf(criticality);
  const [axisColour, planeColour] = [reddened(INK, danger), reddened('var(--plane)', danger)];
  const picturesOf = (rig: Rig): Vector3[][] => cornersOf(rig, images, pictureSize(geometry));
  const frustaOf = (rig: Rig): Path2D =>
    pen.path(...picturesOf(rig).flatMap((corners, k) => frustumEdges(rig.placements[k].centre, corners)));
  context.lineJoin = 'round';

  const book = pages(geometry, ends);
  const [lower, upper] = book
    .toSorted((a, b) => a[1][1] - b[1][1])
    .map((page) => pen.path([...page, page[0]]));
  context.save();
  // The pictures stay clear of the planes' tint.
  for (const picture of picturesOf(geometry))
    context.clip(new Path2D(`M0 0H1e4V1e4H0z${pen.data([picture])}`), 'evenodd');
  pen.fill(lower, planeColour, 0.24);
  pen.stroke(lower, planeColour, 1);
  pen.fill(pen.path([book[0][0], ...pageArc(book)]), planeColour, 0.45);
  // The upper page partly hides the lower one.
  pen.fill(upper, SURFACE, 0.45);
  pen.fill(upper, planeColour, 0.1 + 0.1 * danger);
  pen.stroke(upper, planeColour, 1.4);
  context.restore();
  pen.stroke(pen.path(centres), planeColour, 2);

  pen.stroke(frustaOf(geometry), INK, 0.8, { opacity: 0.6 });
  for (const { method, rig } of ghosts) if (rig) pen.stroke(frustaOf(rig), seriesStyle(method).colour, 1);

  if (synthetic && !settings.freeCameras) {
    const level: Vector3 = [centres[1][0], 0, centres[1][2]];
    const tilt = pen.path([centres[1], ...tiltArc(settings), centres[1]]);
    pen.fill(tilt, INK, 0.15);
    pen.stroke(tilt, INK, 0.8);
    pen.stroke(pen.path([centres[0], level]), INK, 1, { opacity: 0.45, dash: [4, 4] });
    pen.stroke(new Path2D(`${pen.data([[centres[1], level]])}m-4 0h8`), INK, 1.5);
  }

  if (criticality?.nearest === 'turntable' && atGap && danger > 0.25)
    pen.stroke(pen.path(turntableCircle(geometry)), 'var(--bad)', 1.5, { opacity: danger, dash: [7, 5] });

  if (thirdView) {
    const { camera, placement } = thirdView;
    const corners = imageCorners(camera, placement, images[0], pictureSize(geometry));
    const axis = pen.path([placement.centre, thirdAxisEnd(placement, ends)]);
    pen.stroke(pen.path(...frustumEdges(placement.centre, corners)), seriesStyle('joint').colour, 1);
    pen.stroke(axis, SURFACE, 5.5, { opacity: 0.85 });
    pen.stroke(axis, seriesStyle('joint').colour, 2);
  }

  // The axis that is nearer to the reader comes last, and its casing shows it passing over the other.
  const depthOf = (camera: number): number => toScreen(centres[camera]).depth;
  for (const camera of depthOf(0) < depthOf(1) ? [1, 0] : [0, 1]) {
    const axis = pen.path([centres[camera], ends[camera]]);
    pen.stroke(axis, SURFACE, 5.5, { opacity: 0.85 });
    pen.stroke(axis, axisColour, 2);
  }
  const tips = ends.map(toScreen);
  if (atGap) pen.stroke(pen.path(ends), axisColour, 1.5, { dash: [2, 2.5] });
  if (atGap && synthetic && criticality?.nearest !== 'perpendicular-planes') {
    const middle = { x: (tips[0].x + tips[1].x) / 2, y: (tips[0].y + tips[1].y) / 2 };
    pen.fill(pen.disc(middle, GLOW * danger ** 2), 'var(--bad)', 0.3);
  }
  for (const tip of tips) {
    pen.fill(pen.disc(tip, 3.8), SURFACE);
    pen.fill(pen.disc(tip, 2.8), axisColour);
  }
}
