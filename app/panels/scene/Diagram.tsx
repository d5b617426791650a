import { useId } from 'react';
import { estimatesAt } from '../../../src/analysis/at-iteration.ts';
import type { SceneGeometry } from '../../../src/analysis/types.ts';

import type { Vector3 } from '../../../src/types.ts';
import { polyline } from '../../charts/marks.tsx';
import { seriesStyle } from '../../charts/series.ts';
import { dangerOf, reddened } from '../../state/danger.ts';
import type { Result } from '../../state/lab.ts';
import { usePlayback } from '../../state/playback.ts';
import { axisEnds, pageArc, pages, tiltArc } from './rig-lines.ts';
import { frustumEdges } from './shapes.ts';
import { cornersOf, pictureSize } from './useContents.ts';
import type { Projector } from './viewpoint.ts';

export type DiagramProps = { analysis: Result; geometry: SceneGeometry; toScreen: Projector };

const pathOf = (toScreen: Projector, lines: Vector3[][]): string =>
  lines.map((line) => polyline(line.map(toScreen))).join('');

/** Each method's cameras, as outlines beside the true ones. */
export function Ghosts({ analysis, geometry, toScreen }: DiagramProps) {
  const playback = usePlayback();
  return estimatesAt(analysis, playback).map(({ method, rig }) => {
    if (!rig) return null;
    const edges = cornersOf(rig, analysis.images, pictureSize(geometry)).flatMap((corners, k) =>
      frustumEdges(rig.placements[k].centre, corners),
    );
    return (
      <path
        key={method}
        d={pathOf(toScreen, edges)}
        fill="none"
        stroke={seriesStyle(method).colour}
        strokeWidth={method === playback?.method ? 1.5 : 1}
      />
    );
  });
}

/** The geometry, over the solids: both axes, the planes through them, the gap, and θ and y. */
export function Diagram({ analysis, geometry, toScreen }: DiagramProps) {
  const { synthetic, settings, criticality, images } = analysis;
  const path = (...lines: Vector3[][]): string => pathOf(toScreen, lines);
  const centres = geometry.placements.map(({ centre }) => centre);
  const { ends, atGap } = axisEnds(geometry);
  const clip = useId();
  const danger = dangerOf(criticality);
  const [axis, plane] = [reddened('var(--ink)', danger), reddened('var(--plane)', danger)];
  const axes = path(...centres.map((centre, k) => [centre, ends[k]]));
  const corners = cornersOf(geometry, images, pictureSize(geometry));
  const frusta = corners.flatMap((own, k) => frustumEdges(centres[k], own));
  const book = pages(geometry, ends);
  const [lower, upper] = book.toSorted((a, b) => a[1][1] - b[1][1]);
  const tips = ends.map(toScreen);
  const arc = tiltArc(settings);
  const level: Vector3 = [centres[1][0], 0, centres[1][2]];
  return (
    <g fill="none" strokeLinecap="round" strokeLinejoin="round">
      {/* The pictures stay clear of the planes' tint. */}
      <clipPath id={clip}>
        <path d={`M-1e4-1e4H1e4V1e4H-1e4z${path(...corners)}`} clipRule="evenodd" />
      </clipPath>
      <g clipPath={`url(#${clip})`} style={{ fill: plane }}>
        <path d={`${path(lower)}z`} fillOpacity={0.24} style={{ stroke: plane }} />
        <path d={path([book[0][0], ...pageArc(book)])} fillOpacity={0.45} />
        {/* The upper page partly hides the lower one. */}
        <path d={path(upper)} fill="var(--surface)" fillOpacity={0.5} />
        <path
          d={`${path(upper)}z`}
          fillOpacity={0.08 + 0.1 * danger}
          style={{ stroke: plane }}
          strokeWidth={1.4}
        />
      </g>
      <path d={path(centres)} style={{ stroke: plane }} strokeWidth={2} />
      <path d={path(...frusta)} stroke="var(--ink)" strokeOpacity={0.6} strokeWidth={0.8} />
      {synthetic && !settings.freeCameras && (
        <g stroke="var(--ink)">
          <path d={`${path([centres[1], ...arc])}z`} fill="var(--ink)" fillOpacity={0.15} strokeWidth={0.8} />
          <path d={path([centres[0], level])} strokeOpacity={0.45} strokeDasharray="4 4" />
          <path d={`${path([centres[1], level])}m-4 0h8`} strokeWidth={1.5} />
        </g>
      )}
      <path d={axes} stroke="var(--surface)" strokeOpacity={0.7} strokeWidth={4.5} />
      <path d={axes} style={{ stroke: axis }} strokeWidth={2} />
      {atGap && (
        <>
          <circle
            cx={(tips[0].x + tips[1].x) / 2}
            cy={(tips[0].y + tips[1].y) / 2}
            r={synthetic && criticality?.nearest !== 'perpendicular-planes' ? 26 * danger ** 2 : 0}
            fill="var(--bad)"
            fillOpacity={0.3}
          />
          <path d={polyline(tips)} style={{ stroke: axis }} strokeWidth={1.5} strokeDasharray="1 3.5" />
        </>
      )}
      {tips.map(({ x, y }, k) => (
        <circle
          key={k}
          cx={x}
          cy={y}
          r={3}
          style={{ fill: axis }}
          stroke="var(--surface)"
          strokeWidth={1.2}
        />
      ))}
    </g>
  );
}
