import type { Draw } from '../../../src/analysis/types.ts';
import type { Method } from '../../../src/calibration/methods.ts';
import { SUBSCRIPTS } from '../../../src/format-number.ts';
import { quantileOfSorted } from '../../../src/math/statistics.ts';
import { XAxis } from '../../charts/Axes.tsx';
import { focalRange } from '../../charts/axis-ranges.ts';
import type { Bounds } from '../../charts/bounds.ts';
import { Dots, jitter } from '../../charts/Dots.tsx';
import { Marker } from '../../charts/Marker.tsx';
import { Curves, Label, Rule } from '../../charts/marks.tsx';
import { Plot } from '../../charts/Plot.tsx';
import { seriesStyle, strokeOf } from '../../charts/series.ts';
import type { Result } from '../../state/lab.ts';

export const answers = (draws: Draw[], method: Method, camera: number): number[] =>
  draws.flatMap((draw) => draw[method]?.[camera] ?? []);

export function quartiles(values: number[]): number[] {
  const sorted = Float64Array.from(values).sort();
  return values.length === 0 ? [] : [0.25, 0.5, 0.75].map((share) => quantileOfSorted(sorted, share));
}

type Props = { of: Result; draws: Draw[]; camera: number; area: Bounds };

/** One camera's answers, in a row for each method. */
export function SpreadStrip({ of, draws, camera, area }: Props) {
  const [low, high] = focalRange(of, camera);
  return (
    <Plot area={area} x={[low, high]} y={[of.estimates.length - 0.5, -0.5]}>
      <XAxis ticks={2} label={`f${of.settings.sharedCamera ? '' : SUBSCRIPTS[camera]} (px)`} />
      <Rule x={of.priors[camera].f} {...strokeOf('prior')} />
      {of.truth && <Rule x={of.truth.cameras[camera].f} {...strokeOf('truth')} />}
      {of.estimates.map(({ method }, row) => {
        const values = answers(draws, method, camera);
        if (values.length === 0) return null;
        const [q1, median, q3] = quartiles(values);
        const { colour } = seriesStyle(method);
        const dots = values.flatMap((f, draw) =>
          f < low || f > high ? [] : [[f, row + 0.6 * jitter(draw)] as const],
        );
        const [below, above] = [values.filter((f) => f < low).length, values.filter((f) => f > high).length];
        return (
          <g key={method} fontSize={10}>
            <Dots
              points={dots}
              radius={(area.bottom - area.top) / of.estimates.length > 90 ? 2.2 : 1.1}
              colour={colour}
              opacity={0.5}
            />
            <Curves lines={[[q1, q3].map((f) => [f, row])]} clamped stroke={colour} strokeWidth={3} />
            <Marker series={method} at={[median, row]} />
            {below > 0 && (
              <Label at={[low, row]} x={-2} y={3.5} fill={colour} textAnchor="end">
                ←{below}
              </Label>
            )}
            {above > 0 && (
              <Label at={[high, row]} x={2} y={3.5} fill={colour}>
                {above}→
              </Label>
            )}
          </g>
        );
      })}
    </Plot>
  );
}
