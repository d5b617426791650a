import { scaleLinear } from 'd3-scale';
import { useCallback } from 'react';
import { clamp } from '../../../src/math/statistics.ts';
import { NUMBER_SETTINGS } from '../../../src/synthetic/settings.ts';
import { mapPair, type Camera, type Pair } from '../../../src/types.ts';
import { AxisBottom, AxisLeft } from '../../charts/Axes.tsx';
import { ColourBar } from '../../charts/ColourBar.tsx';
import { Handle } from '../../charts/Handle.tsx';
import { polyline } from '../../charts/labels.ts';
import { Raster } from '../../charts/Raster.tsx';
import type { Series } from '../../charts/series.ts';
import { TracePath } from '../../charts/TracePath.tsx';
import { useLab } from '../../state/lab.ts';
import { fixed } from '../../../src/format-number.ts';
import type { Point } from '../../ui/useDrag.ts';
import type { Size } from '../../ui/useSize.ts';
import { Clipped } from '../../charts/Clipped.tsx';
import type { FocalPlane } from '../../../src/inspect/focal-plane.ts';
import { inside, PlacedMark, PointLabel } from './PlacedMark.tsx';
import { useShades } from '../../charts/shades.ts';
import { currentIterate } from '../../../src/inspect/subject.ts';
import type { Drawn } from './usePicture.ts';

type Props = Drawn<FocalPlane> & { size: Size; onMovePrior: (focals: Pair<number>) => void };

/** log₁₀ of the gap at the two ends of the colour bar. */
const [LOW, HIGH] = [-2.2, -0.4];
const positionOf = (logGap: number): number => (logGap - LOW) / (HIGH - LOW);
const TICKS = [0.01, 0.03, 0.1, 0.3].map((gap) => ({
  position: positionOf(Math.log10(gap)),
  label: `${gap}`,
}));
/** The sizes of the cost's contours, as shares of the f₁ axis. */
const CONTOURS = [1, 2, 3, 4, 5, 6].map((ring) => ring / 6);

export function PlanePlot({ subject, picture, size, onMovePrior }: Props) {
  const { problem, playback, truth, estimates } = subject;
  const { ranges, contourShape, contourSize } = picture;
  const shades = useShades();
  const colour = useCallback((logGap: number) => shades.rgb(positionOf(logGap)), [shades]);
  // The handle follows the settings, which are ahead of the picture during a drag.
  const priorF1 = useLab((lab) => lab.settings.priorF1);
  const priorF2 = useLab(({ settings }) => (settings.sharedCamera ? settings.priorF1 : settings.priorF2));

  const right = size.width - 72;
  const frame = { left: 50, right, top: 6, bottom: Math.min(size.height - 32, 1.4 * (right - 50)) };
  const x = scaleLinear(ranges[0], [frame.left, frame.right]);
  const y = scaleLinear(ranges[1], [frame.bottom, frame.top]);
  const place = ([first, second]: Pair<Camera>): Point => ({ x: x(first.f), y: y(second.f) });
  const prior = inside(frame, { x: x(priorF1), y: y(priorF2) });
  const path = playback?.trace.map(({ cameras }) => [x(cameras[0].f), y(cameras[1].f)] as const) ?? [];
  const bougnoux = estimates.find(({ method }) => method === 'bougnoux')?.cameras;

  const contour = (radius: number) => ({
    cx: x(problem.priors[0].f),
    cy: y(problem.priors[1].f),
    rx: x(radius * contourShape[0]) - x(0),
    ry: y(0) - y(radius * contourShape[1]),
  });
  const mark = (series: Series, cameras: Pair<Camera>, label?: string) => (
    <PlacedMark
      {...{ series, frame, label }}
      at={place(cameras)}
      value={`(${fixed(cameras[0].f, 0)}, ${fixed(cameras[1].f, 0)})`}
      below={series === 'truth' ? place(cameras).y >= prior.y : series === 'bougnoux'}
    />
  );
  function move(to: Point) {
    const wanted: Pair<number> = [x.invert(to.x), y.invert(to.y)];
    const [least, most] = NUMBER_SETTINGS.priorF1.range;
    onMovePrior(
      mapPair(ranges, ([low, high], camera) => {
        const f = problem.sharedCamera ? (wanted[0] + wanted[1]) / 2 : wanted[camera];
        return clamp(Math.round(f), Math.max(low, least), Math.min(high, most));
      }),
    );
  }

  return (
    <>
      <Raster frame={frame} columns={picture.columns} values={picture.logGaps} colour={colour} smooth />
      <AxisLeft frame={frame} scale={y} ticks={y.ticks(4)} label="f₂ (px)" grid={false} />
      <AxisBottom frame={frame} scale={x} ticks={x.ticks(right > 330 ? 6 : 4)} label="f₁ (px)" />
      <ColourBar x={right + 9} {...frame} label="essential gap" ticks={TICKS} colour={shades.css} />
      <Clipped frame={frame}>
        <g fill="none" stroke="var(--ink)" strokeDasharray="3 2">
          {CONTOURS.map((share) => (
            <ellipse key={share} {...contour(share * (ranges[0][1] - ranges[0][0]))} strokeOpacity={0.2} />
          ))}
          <ellipse {...contour(contourSize)} strokeOpacity={0.85} strokeWidth={1.2} />
        </g>
        {problem.sharedCamera && (
          <>
            <path d={polyline(ranges[0].map((f) => [x(f), y(f)]))} stroke="var(--ink)" />
            <text className="halo" x={frame.right - 34} y={frame.top + 13} textAnchor="end">
              f₁ = f₂
            </text>
          </>
        )}
        {playback && <TracePath series={playback.method} points={path} current={playback.index} />}
      </Clipped>
      {bougnoux && mark('bougnoux', bougnoux)}
      {truth && mark('truth', truth.cameras, 'truth')}
      {playback && mark(playback.method, currentIterate(subject).cameras)}
      <PointLabel frame={frame} at={prior} below={!!truth && place(truth.cameras).y < prior.y}>
        prior
      </PointLabel>
      <Handle
        {...prior}
        label={`Prior: f₁ ${fixed(priorF1, 0)} px, f₂ ${fixed(priorF2, 0)} px`}
        onMove={move}
      />
    </>
  );
}
