import { scaleLog } from 'd3-scale';
import { interpolateViridis } from 'd3-scale-chromatic';
import type { Method } from '../../../src/calibration/methods.ts';
import type { CriticalCurve } from '../../../src/experiments/critical-curves.ts';
import { errorNear } from '../../../src/experiments/degeneracy-map.ts';
import { fixed, significant } from '../../../src/format-number.ts';
import { XAxis, YAxis } from '../../charts/Axes.tsx';
import { rectOf } from '../../charts/bounds.ts';
import { Handle } from '../../charts/Handle.tsx';
import { Box, Clipped, Curves } from '../../charts/marks.tsx';
import { PanelHeading } from '../../charts/PanelHeading.tsx';
import { usePlot, usePlotDrag, type DataPoint } from '../../charts/Plot.tsx';
import { Raster } from '../../charts/Raster.tsx';
import { seriesStyle } from '../../charts/series.ts';
import { useLab } from '../../state/lab.ts';

/** Per cent to a position on the colour ramp. Fixed, so that maps of different settings can be compared. */
export const errorShade = scaleLog([1, 100], [0, 1]).clamp(true);
const colour = (error: number): string => interpolateViridis(errorShade(error));

export const CURVE_DASHES = { 'coplanar-axes': undefined, 'perpendicular-planes': '4 3' };
export const CURVE_COLOUR = '#e8352b';

type Props = {
  method: Method;
  /** A square grid of per cent, row by row from the top. */
  errors: number[] | undefined;
  curves: readonly CriticalCurve[];
  stale: boolean;
  axes: { left: boolean; bottom: boolean };
};

export function MapPanel({ method, errors, curves, stale, axes }: Props) {
  const theta = useLab((lab) => lab.settings.theta);
  const y = useLab((lab) => lab.settings.y);
  const change = useLab((lab) => lab.change);
  const { width, height } = rectOf(usePlot().area);
  const moveTo = (to: DataPoint) => change({ theta: Number(to[0].toFixed(1)) + 0, y: Math.round(to[1]) + 0 });
  const drag = usePlotDrag(moveTo, { jump: true });
  const here = errors && width >= 105 ? errorNear(errors, theta, y) : null;
  return (
    <g>
      <PanelHeading
        method={method}
        note={
          here === null
            ? undefined
            : `${significant(here, here < 100 ? 2 : 3)}%${width < 145 ? '' : ' nearby'}`
        }
      />
      <g cursor="crosshair" {...drag}>
        <Clipped>
          <Box className="map-plane" fill="var(--sunken)" />
          <g opacity={stale ? 0.45 : 1}>
            {errors && <Raster columns={Math.sqrt(errors.length)} values={errors} colour={colour} />}
          </g>
          {curves.map(({ kind, points }, index) => (
            <Curves
              key={index}
              lines={[points]}
              stroke={CURVE_COLOUR}
              strokeWidth={1.6}
              strokeDasharray={CURVE_DASHES[kind]}
            />
          ))}
        </Clipped>
      </g>
      {axes.bottom && (
        <XAxis ticks={width > 260 ? [-15, -10, -5, 0, 5, 10, 15] : [-15, 0, 15]} label="Tilt θ (°)" />
      )}
      {axes.left && <YAxis ticks={height > 90 ? 4 : 2} label="Height y" grid={false} />}
      <Handle
        at={[theta, y]}
        label={`The rig on ${seriesStyle(method).label}’s map, at θ ${fixed(theta)}° and y ${fixed(y, 0)}`}
        onMove={moveTo}
      />
    </g>
  );
}
