import { centroid } from '../../../../src/synthetic/solids.ts';
import type { Vector3 } from '../../../../src/types.ts';
import { around, boundsOf, type Bounds } from '../../../charts/bounds.ts';
import { placeLabels, type Side } from '../../../charts/labels.ts';
import type { Eye } from '../../../charts/painter.ts';
import type { Orbit } from '../../../state/setup.ts';
import { resolveColour } from '../../../ui/theme.ts';
import type { Size } from '../../../ui/useSize.ts';
import { createPen, type Pen } from '../pen.ts';
import { DISTANCE, frameCamera, lookFrom, projectorOf } from '../viewpoint.ts';

export type Tag = {
  text: string;
  at: Vector3;
  side?: Side;
  distance?: number;
  colour?: string;
  /** Left out of a small drawing. */
  minor?: boolean;
};

export type Easel = { context: CanvasRenderingContext2D; eye: Eye; pen: Pen };

/** A 3D figure as a function of its state alone, so that a page, a file and a film can each paint it. */
export type Drawing = {
  /** What must be in view. It changes smoothly, if at all, while a control is dragged. */
  framed: Vector3[];
  paint: (easel: Easel) => Tag[];
};

/** From above and behind the cameras, where a bent house is seen to be bent. */
export const ABOVE_RIG: Orbit = { azimuth: -50, elevation: 26, zoom: 1 };

/** The share of the pane's sides that the framed points take. */
const FILL = 0.94;
/** In ems: a drawing narrower than this has room for its main labels only. */
const SPARSE_BELOW = 36;

/** Looks at the middle of the points, from as far as shows them all. */
export function frame(framed: Vector3[], orbit: Orbit, size: Size): Eye {
  const placement = lookFrom(orbit, centroid(framed), 1.5 * DISTANCE);
  return { placement, camera: frameCamera(framed, placement, size, size, FILL * orbit.zoom) };
}

function paintLabels({ context, pen }: Easel, labels: Tag[], within: Bounds, em: number): void {
  Object.assign(context, {
    font: `600 ${em}px Inter, sans-serif`,
    textAlign: 'center',
    textBaseline: 'middle',
  });
  const requests = labels.map(({ text, at, side, distance }) => ({
    at: pen.toScreen(at),
    side,
    distance,
    width: context.measureText(text).width + 0.7 * em,
    height: 1.5 * em,
  }));
  const anchors = requests.map(({ at }) => around(at, 4));
  placeLabels(requests, anchors, within).forEach(({ x, y }, k) => {
    const { width, height } = requests[k];
    Object.assign(context, { fillStyle: resolveColour('var(--surface)'), globalAlpha: 0.85 });
    context.beginPath();
    context.roundRect(x - width / 2, y - height / 2, width, height, 4);
    context.fill();
    Object.assign(context, { fillStyle: resolveColour(labels[k].colour ?? 'var(--ink)'), globalAlpha: 1 });
    context.fillText(labels[k].text, x, y + 0.5);
  });
}

/** `em` is the height of the labels' type, in the units of `size`. */
export function paintDrawing(
  context: CanvasRenderingContext2D,
  drawing: Drawing,
  orbit: Orbit,
  size: Size,
  em: number,
) {
  const eye = frame(drawing.framed, orbit, size);
  const easel = { context, eye, pen: createPen(context, projectorOf(eye)) };
  Object.assign(context, { lineJoin: 'round', lineCap: 'round' });
  const labels = drawing.paint(easel).filter(({ minor }) => !minor || size.width > SPARSE_BELOW * em);
  paintLabels(easel, labels, boundsOf(size), em);
}
