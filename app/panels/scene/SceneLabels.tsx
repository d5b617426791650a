import { describeAxisGap } from '../../../src/analysis/caption.ts';
import { fixed, significant } from '../../../src/format-number.ts';
import { NEARLY_CRITICAL } from '../../../src/geometry/criticality.ts';
import { centroid } from '../../../src/synthetic/solids.ts';

import { around, boundsOfPoints, inset, rectOf, type Bounds } from '../../charts/bounds.ts';
import { ABOVE, BELOW, LEFT, placeLabels, textWidth, type Side } from '../../charts/labels.ts';
import type { ScreenPoint } from '../../ui/useDrag.ts';
import type { Diagram } from './diagram.ts';
import { axisEnds, pageArc, pages, tiltArc } from './rig-lines.ts';

type Label = { text: string; at: ScreenPoint; side: Side; distance?: number; kind?: 'name' | 'danger' };

const HEIGHT = 16;

type Props = Diagram & { within: Bounds; cameras: Bounds[]; obstacles: Bounds[]; sparse: boolean };

function labelsOf({
  analysis: { synthetic, settings, criticality },
  geometry,
  toScreen,
  cameras,
  sparse,
}: Props): Label[] {
  const centres = geometry.placements.map(({ centre }) => centre);
  const { ends, atGap } = axisEnds(geometry);
  const onRig = synthetic && !settings.freeCameras;
  const [theta, y] = [`${significant(settings.theta)}°`, fixed(settings.y, 0)];
  const labels = cameras.map(({ left, right, top, bottom }, k): Label => {
    const name = { text: `Camera ${k + 1}`, distance: 1, kind: 'name' } as const;
    if (k === 1) return { ...name, at: { x: (left + right) / 2, y: top }, side: ABOVE };
    // A third camera stands to the left of the first.
    return cameras.length > 2
      ? { ...name, at: { x: (left + right) / 2, y: bottom }, side: BELOW }
      : { ...name, at: { x: left, y: (top + bottom) / 2 }, side: LEFT, distance: 3 };
  });
  if (!criticality) return labels;
  const { planeAngle, measure, nearest } = criticality;
  const kind = measure < NEARLY_CRITICAL ? 'danger' : undefined;
  if (atGap && synthetic) {
    const gap = describeAxisGap(criticality, settings);
    const text = gap ? `axes miss by ${gap}` : 'the axes meet';
    labels.push({
      text,
      at: toScreen(ends[ends[0][1] > ends[1][1] ? 0 : 1]),
      side: ABOVE,
      distance: 12,
      kind: nearest === 'perpendicular-planes' ? undefined : kind,
    });
  }
  if (sparse) return labels;
  if (onRig) {
    labels.push(
      { text: `θ = ${theta}`, at: toScreen(centroid(tiltArc(settings))), side: ABOVE, distance: 5 },
      {
        text: `y = ${y}`,
        at: { x: cameras[1].left, y: toScreen([centres[1][0], 0, centres[1][2]]).y },
        side: LEFT,
        distance: 1,
      },
    );
  }
  const planes =
    planeAngle < 0.05 ? 'one plane' : `planes ${fixed(planeAngle, planeAngle < 9.95 ? 1 : 0)}° apart`;
  return [
    ...labels,
    {
      text: planes,
      at: toScreen(pageArc(pages(geometry, ends)).reduce((low, point) => (point[1] < low[1] ? point : low))),
      side: BELOW,
      distance: 12,
      kind,
    },
  ];
}

/** Names and live values, kept clear of the cameras, the obstacles and one another. */
export function SceneLabels(props: Props) {
  const { within, cameras, obstacles, toScreen, geometry } = props;
  const labels = labelsOf(props);
  const requests = labels.map(({ text, at, side, distance }) => ({
    at,
    side,
    distance,
    width: textWidth(text) + 6,
    height: HEIGHT,
  }));
  const gap = inset(boundsOfPoints(axisEnds(geometry).ends.map(toScreen)), -5);
  return placeLabels(requests, [...cameras, ...obstacles, gap], within).map((centre, index) => (
    <g key={index} className={`scene-label ${labels[index].kind ?? ''}`}>
      <rect {...rectOf(around(centre, requests[index].width / 2, HEIGHT / 2))} rx={4} />
      <text x={centre.x} y={centre.y + 4}>
        {labels[index].text}
      </text>
    </g>
  ));
}
