import { scaleLinear, scaleLog } from 'd3-scale';
import { useId } from 'react';
import type { Method } from '../../../src/calibration/methods.ts';
import type { CriticalCurve } from '../../../src/experiments/critical-curves.ts';
import { errorNear, MAP_THETA, MAP_Y } from '../../../src/experiments/degeneracy-map.ts';
import { AxisBottom, AxisLeft, type Frame } from '../../charts/Axes.tsx';
import { Handle } from '../../charts/Handle.tsx';
import { polyline } from '../../charts/labels.ts';
import { ramp } from '../../charts/ramp.ts';
import { Raster } from '../../charts/Raster.tsx';
import { seriesStyle } from '../../charts/series.ts';
import { PanelHeading } from '../../charts/PanelHeading.tsx';
import { useLab } from '../../state/lab.ts';
import { fixed, significant } from '../../../src/format-number.ts';
import { useDrag, type Point } from '../../ui/useDrag.ts';

/** Per cent to a position on the colour ramp. Fixed, so that maps of different settings can be compared. */
export const errorShade = scaleLog([1, 100], [0, 1]).clamp(true);
const colour = (error: number) => ramp(errorShade(error));

export const CURVE_DASHES = { 'coplanar-axes': undefined, 'perpendicular-planes': '4 3' };
export const CURVE_COLOUR = '#e8352b';

type Props = {
  frame: Frame;
  method: Method;
  /** A square grid of per cent, row by row from the top. */
  errors: number[] | undefined;
  curves: readonly CriticalCurve[];
  stale: boolean;
  axes: { left: boolean; bottom: boolean };
};

export function MapPanel({ frame, method, errors, curves, stale, axes }: Props) {
  const { theta, y } = useLab((lab) => lab.settings);
  const change = useLab((lab) => lab.change);
  const clip = useId();
  const [width, height] = [frame.right - frame.left, frame.bottom - frame.top];
  const across = scaleLinear(MAP_THETA, [frame.left, frame.right]);
  const up = scaleLinear(MAP_Y, [frame.bottom, frame.top]);
  const [markerAcross, markerUp] = [across.copy().clamp(true), up.copy().clamp(true)];
  const moveTo = (to: Point) =>
    change({
      theta: Number(markerAcross.invert(to.x).toFixed(1)) + 0,
      y: Math.round(markerUp.invert(to.y)) + 0,
    });
  const drag = useDrag({ onStart: moveTo, onMove: moveTo });
  const side = Math.sqrt(errors?.length ?? 4);
  const here = errors ? errorNear(errors, theta, y) : null;
  // A pixel is centred on its node, so the image overhangs the frame by half a pixel.
  const [overX, overY] = [width / (side - 1) / 2, height / (side - 1) / 2];
  const image = {
    left: frame.left - overX,
    right: frame.right + overX,
    top: frame.top - overY,
    bottom: frame.bottom + overY,
  };
  return (
    <g>
      <clipPath id={clip}>
        <rect x={frame.left} y={frame.top} width={width} height={height} />
      </clipPath>
      <PanelHeading
        frame={frame}
        method={method}
        note={
          here === null || width < 105
            ? undefined
            : `${significant(here, here < 100 ? 2 : 3)}%${width < 132 ? '' : ' here'}`
        }
      />
      <g clipPath={`url(#${clip})`} cursor="crosshair" {...drag}>
        <rect
          className="map-plane"
          x={frame.left}
          y={frame.top}
          width={width}
          height={height}
          fill="var(--sunken)"
        />
        <g opacity={stale ? 0.45 : 1}>
          {errors && <Raster frame={image} columns={side} values={errors} colour={colour} />}
        </g>
        {curves.map(({ kind, points }, index) => (
          <path
            key={index}
            d={polyline(points.map((point) => [across(point[0]), up(point[1])]))}
            fill="none"
            stroke={CURVE_COLOUR}
            strokeWidth={1.6}
            strokeDasharray={CURVE_DASHES[kind]}
          />
        ))}
      </g>
      {axes.bottom && (
        <AxisBottom
          frame={frame}
          scale={across}
          ticks={width > 260 ? [-15, -10, -5, 0, 5, 10, 15] : [-15, 0, 15]}
          label="Tilt θ (°)"
        />
      )}
      {axes.left && (
        <AxisLeft
          frame={frame}
          scale={up}
          ticks={up.ticks(height > 90 ? 4 : 2)}
          label="Height y"
          grid={false}
        />
      )}
      <Handle
        x={markerAcross(theta)}
        y={markerUp(y)}
        label={`The rig on ${seriesStyle(method).label}’s map, at θ ${fixed(theta)}° and y ${fixed(y, 0)}`}
        onMove={moveTo}
      />
    </g>
  );
}
