import { bisectLeft } from 'd3-array';

import { contenderLabel, type AccuracyRow, type AccuracyTable } from '../../../src/experiments/evaluation.ts';
import { XAxis, YAxis } from '../../charts/Axes.tsx';
import { Curves } from '../../charts/marks.tsx';
import { Plot, type DataPoint } from '../../charts/Plot.tsx';
import { Figure } from '../../charts/Figure.tsx';

import { Marker } from '../../charts/Marker.tsx';
import { seriesStyle } from '../../charts/series.ts';
import { percent } from '../../../src/format-number.ts';

const KINDS = {
  focalErrors: { label: 'Focal error', axis: 'Relative focal error', limit: 0.5, stated: 0.1, unit: '' },
  poseErrors: { label: 'Pose error', axis: 'Pose error (°)', limit: 20, stated: 10, unit: '°' },
};
const STEPS = 200;

type Props = { table: AccuracyTable; kind: keyof typeof KINDS; check: boolean };

/** The share of errors below each threshold; the area under a curve is its mAA. */
export function ErrorCurves({ table, kind, check }: Props) {
  const { label, axis, limit, stated, unit } = KINDS[kind];
  const rows = table.rows.filter((row) => row.check === check && row[kind].length > 0);
  const below = (row: AccuracyRow, threshold: number): number =>
    bisectLeft(row[kind], threshold) / row[kind].length;
  const shares = rows.map((row) => `${contenderLabel(row.contender)} ${percent(below(row, stated))}`);
  return (
    <div className="experiment-curves">
      <Figure
        title={`${label}, ${table.sharedCamera ? 'shared camera' : 'two cameras'}, check ${check ? 'on' : 'off'}`}
        description={`Share of errors below ${stated}${unit}: ${shares.join(', ')}.`}
        legend={rows.map(({ contender }) => contender)}
      >
        {({ width, height }) => {
          const area = { left: 50, right: width - 12, top: 10, bottom: height - 34 };
          const point = (row: AccuracyRow, step: number): DataPoint => [
            (limit * step) / STEPS,
            100 * below(row, (limit * step) / STEPS),
          ];
          return (
            <Plot area={area} x={[0, limit]} y={[0, 100]}>
              <YAxis ticks={5} label="Errors below it (%)" />
              <XAxis ticks={5} label={axis} />
              {rows.map((row, index) => {
                const { colour, dash } = seriesStyle(row.contender);

                return (
                  <g key={row.contender}>
                    <Curves
                      lines={[Array.from({ length: STEPS + 1 }, (_, step) => point(row, step))]}
                      stroke={colour}
                      strokeWidth={1.6}
                      strokeDasharray={dash}
                    />
                    {/* Staggered, so that the markers of curves that coincide all show. */}
                    <Marker series={row.contender} at={point(row, 40 + 16 * index)} />
                  </g>
                );
              })}
            </Plot>
          );
        }}
      </Figure>
    </div>
  );
}
