import type { ShownEstimate } from '../../../src/analysis/at-iteration.ts';
import type { Rig, SceneGeometry } from '../../../src/analysis/types.ts';
import { centroid } from '../../../src/synthetic/solids.ts';
import type { Vector3 } from '../../../src/types.ts';

import { seriesStyle } from '../../charts/series.ts';
import { dangerOf, reddened } from '../../state/danger.ts';
import type { Result } from '../../state/lab.ts';
import { paintAxes } from './paint-rays.ts';
import { createPen } from './pen.ts';
import { axisEnds, pageArc, pages, thirdAxisEnd, tiltArc, turntableCircle } from './rig-lines.ts';
import { frustumEdges, imageCorners } from './shapes.ts';
import { pictureSize } from './useContents.ts';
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
  const pen = createPen(context, toScreen);
  const centres = geometry.placements.map(({ centre }) => centre);
  const axes = axisEnds(geometry);
  const { ends, atGap } = axes;
  const danger = dangerOf(criticality);
  const [axisColour, planeColour] = [reddened(INK, danger), reddened('var(--plane)', danger)];
  const size = pictureSize(geometry);
  const picturesOf = ({ cameras, placements }: Rig): Vector3[][] =>
    placements.map((placement, k) => imageCorners(cameras[k], placement, images[k], size));
  const frustaOf = (rig: Rig): Vector3[][] =>
    picturesOf(rig).flatMap((corners, k) => frustumEdges(rig.placements[k].centre, corners));
  context.lineJoin = 'round';

  const book = pages(geometry, ends);
  const [lower, upper] = book.toSorted((a, b) => a[1][1] - b[1][1]);
  context.save();
  // The pictures stay clear of the planes' tint.
  for (const picture of picturesOf(geometry))
    context.clip(new Path2D(`M0 0H1e4V1e4H0z${pen.data([picture])}`), 'evenodd');
  pen.sheet(lower, planeColour, 0.24, 1);
  pen.sheet([book[0][0], ...pageArc(book)], planeColour, 0.45);
  // The upper page partly hides the lower one.
  pen.sheet(upper, SURFACE, 0.45);
  pen.sheet(upper, planeColour, 0.1 + 0.1 * danger, 1.4);
  context.restore();
  pen.line([centres], planeColour, 2);

  pen.line(frustaOf(geometry), INK, 0.8, { opacity: 0.6 });
  for (const { method, rig } of ghosts) if (rig) pen.line(frustaOf(rig), seriesStyle(method).colour, 1);

  if (synthetic && !settings.freeCameras) {
    const level: Vector3 = [centres[1][0], 0, centres[1][2]];
    pen.sheet([centres[1], ...tiltArc(settings)], INK, 0.15, 0.8);
    pen.line([[centres[0], level]], INK, 1, { opacity: 0.45, dash: [4, 4] });
    pen.line(`${pen.data([[centres[1], level]])}m-4 0h8`, INK, 1.5);
  }

  if (criticality?.nearest === 'turntable' && atGap && danger > 0.25)
    pen.line([turntableCircle(geometry)], 'var(--bad)', 1.5, { opacity: danger, dash: [7, 5] });

  if (thirdView) {
    const { camera, placement } = thirdView;
    const { colour } = seriesStyle('joint');
    pen.line(frustumEdges(placement.centre, imageCorners(camera, placement, images[0], size)), colour, 1);
    pen.line([[placement.centre, thirdAxisEnd(placement, ends)]], colour, 2, { cased: true });
  }

  if (atGap && synthetic && criticality?.nearest !== 'perpendicular-planes')
    pen.dots([centroid(ends)], 'var(--bad)', GLOW * danger ** 2, { opacity: 0.3 });
  paintAxes(pen, geometry, axes, axisColour);
}
