import { useMemo } from 'react';
import {
  realFocalScene,
  summariseRealFocal,
  type RealFocalPoint,
} from '../../../src/experiments/real-focal.ts';
import type { Sampling } from '../../../src/experiments/sweep.ts';
import { realFocalSampleTable, realFocalTable } from '../../../src/experiments/tables.ts';
import { XAxis, YAxis } from '../../charts/Axes.tsx';
import { logTicks } from '../../charts/axis-ranges.ts';
import { At, Curves } from '../../charts/marks.tsx';
import { Plot } from '../../charts/Plot.tsx';
import { openInExplore } from '../../state/navigation.ts';
import { fixed, percent, significant } from '../../../src/format-number.ts';
import { ResultTable } from '../../ui/DataTable.tsx';
import type { Size } from '../../ui/useSize.ts';
import { Picker, type Target } from '../../charts/Picker.tsx';
import { PlotCard } from './PlotCard.tsx';
import { realFocalRunner, useExperiment, type Named } from './runners.ts';
import { RunStatus } from '../../controls/RunStatus.tsx';
import { realFocalTakeaway } from './takeaways.ts';

const LINES = [
  { check: false, label: 'Without the check', colour: 'var(--muted)', dash: '5 4' },
  { check: true, label: 'With the check', colour: 'var(--ink)' },
];

/** Milliseconds; a browser's clock may read zero for a short run. */
const MIN_TIME = 0.01;

const linesOf = (point: RealFocalPoint): string[] => [
  `${point.iterations} iterations, check ${point.check ? 'on' : 'off'}`,
  `Pose mAA ${fixed(point.accuracy)} in ${significant(point.milliseconds, 2)} ms`,
  `${fixed(point.rejected, 0)} of ${fixed(point.models, 0)} models rejected`,
];

type CurvesProps = { sampling: Sampling; points: RealFocalPoint[]; size: Size };

function TimeCurves({ sampling, points, size }: CurvesProps) {
  const area = { left: 50, right: size.width - 16, top: 18, bottom: size.height - 34 };
  const times = points.length > 0 ? points.map(({ milliseconds }) => Math.max(milliseconds, MIN_TIME)) : [1];
  const [low, high] = [Math.min(...times) / 1.4, Math.max(...times) * 1.4];

  const marks = points.map((point, index): Target & RealFocalPoint => ({
    ...point,
    at: [times[index], point.accuracy],
    lines: () => linesOf(point),
    open: () =>
      openInExplore(
        realFocalScene(sampling, point.medianSample, point.iterations, point.check),
        sampling.methods,
      ),
  }));
  return (
    <Plot area={area} x={[low, high]} y={[0, 100]} log="x">
      <YAxis ticks={5} label="Pose mAA up to 10° (%)" />
      <XAxis ticks={logTicks([low, high], 9)} label="Mean time of RANSAC (ms)" />
      {LINES.map(({ check, colour, dash }) => {
        const own = marks.filter((mark) => mark.check === check);
        // The check makes a run faster, so its labels go up and left, away from the other line.
        return (
          <g key={colour} stroke={colour} strokeWidth={1.6}>
            <Curves lines={[own.map(({ at }) => at)]} strokeDasharray={dash} />
            {own.map((mark) => (
              <At key={mark.iterations} point={mark.at}>
                <circle r={3.5} fill={check ? colour : 'var(--surface)'} />
                <text
                  x={check ? -6 : 6}
                  y={check ? -6 : 14}
                  textAnchor={check ? 'end' : 'start'}
                  fill={colour}
                  className="halo"
                >
                  {mark.iterations}
                </text>
              </At>
            ))}
          </g>
        );
      })}
      <Picker width={size.width} columns={marks.length} targetsOf={(column) => [marks[column]]} />
    </Plot>
  );
}

export function RealFocalResult({ plan }: { plan: Named<'real-focal'> }) {
  const { shown, run } = useExperiment(realFocalRunner, plan);
  const { plan: sampling, results } = shown;
  const points = useMemo(() => summariseRealFocal(results), [results]);
  const rows = points.flatMap((on, index) => {
    if (!on.check) return [];
    const both = [points[index - 1], on];
    const rejected = `${fixed(on.rejected, 0)} of ${fixed(on.models, 0)} (${percent(on.rejected / on.models)})`;
    const times = both.map(({ milliseconds }) => `${fixed(milliseconds, 2)} ms`);
    return [[on.iterations, ...both.map(({ accuracy }) => fixed(accuracy)), ...times, rejected]];
  });
  return (
    <>
      <RunStatus
        run={run}
        takeaway={() => realFocalTakeaway(points)}
        files={[
          ['Samples CSV', 'real-focal-samples', () => realFocalSampleTable(sampling, results)],
          ['Summary CSV', 'real-focal', () => realFocalTable(sampling, results)],
        ]}
      />
      <PlotCard
        experiment={sampling}
        run={run}
        title="Accuracy against time"
        note="Each point is labelled with its number of RANSAC iterations. Times are this machine’s and vary between runs."
        description={points.map((point) => `${linesOf(point).join(', ')}.`).join(' ')}
        legend={LINES}
      >
        {(size) => <TimeCurves {...{ sampling, points, size }} />}
      </PlotCard>
      <ResultTable
        label="The real-focal check"
        header={['Iterations', 'mAA without', 'mAA with', 'Time without', 'Time with', 'Models rejected']}
        rows={rows}
      />
    </>
  );
}
