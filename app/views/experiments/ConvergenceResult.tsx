import { useMemo } from 'react';
import { METHODS } from '../../../src/calibration/methods.ts';
import { convergenceCurves, type ConvergenceCurve } from '../../../src/experiments/convergence.ts';
import type { Sweep } from '../../../src/experiments/sweep.ts';
import { convergenceTable, sampleTable } from '../../../src/experiments/tables.ts';
import { XAxis, YAxis } from '../../charts/Axes.tsx';
import { Curves } from '../../charts/marks.tsx';
import { Plot } from '../../charts/Plot.tsx';
import { seriesStyle } from '../../charts/series.ts';
import { percent, scientific } from '../../../src/format-number.ts';
import { ResultTable } from '../../ui/DataTable.tsx';
import type { Size } from '../../ui/useSize.ts';
import { Picker, type Target } from '../../charts/Picker.tsx';
import { PlotCard } from './PlotCard.tsx';
import { openSample, sweepRunner, useExperiment, type Named } from './runners.ts';
import { RunStatus } from '../../controls/RunStatus.tsx';
import { convergenceTakeaway } from './takeaways.ts';

/** From the loosest tolerance to the strictest. */
const DASHES = ['1.5 3', '6 3', '9 2 2 2', undefined];

const curveName = ({ method, tolerance }: ConvergenceCurve): string =>
  `${METHODS[method].label}, ε = ${scientific(tolerance)}`;

const shareBy = ({ shares }: ConvergenceCurve, iteration: number): string =>
  percent(shares[Math.min(iteration, shares.length - 1)], 1);

function ShareCurves({ sweep, curves, size }: { sweep: Sweep; curves: ConvergenceCurve[]; size: Size }) {
  const cap = sweep.base.maxIterations;
  const area = { left: 50, right: size.width - 12, top: 12, bottom: size.height - 34 };

  function targetsOf(column: number): Target[] {
    const curve = curves[column];
    return curve.converged
      .filter(
        ({ iterations }, at, all) =>
          iterations < curve.shares.length && iterations !== all[at - 1]?.iterations,
      )
      .map(({ sample, iterations }) => ({
        at: [iterations, 100 * curve.shares[iterations]],
        open: () => openSample(sweep, curve.cell, sample),
        lines: () => [
          curveName(curve),
          `${shareBy(curve, iterations)} by iteration ${iterations}`,
          `Sample ${sample + 1} takes that many`,
        ],
      }));
  }

  return (
    <Plot area={area} x={[0, cap]} y={[0, 100]}>
      <YAxis ticks={5} label="Converged (%)" />
      <XAxis ticks={Math.min(cap, size.width / 90)} label="Iteration" />
      {curves.map((curve) => (
        <Curves
          key={curveName(curve)}
          lines={[curve.shares.map((share, iteration) => [iteration, 100 * share])]}
          stroke={seriesStyle(curve.method).colour}
          strokeWidth={1.8}
          strokeDasharray={DASHES[curve.cell]}
        />
      ))}
      <Picker width={size.width} columns={curves.length} targetsOf={targetsOf} />
    </Plot>
  );
}

export function ConvergenceResult({ plan }: { plan: Named<'boxes' | 'convergence'> }) {
  const { shown, run } = useExperiment(sweepRunner, plan);
  const { plan: sweep, results } = shown;
  const curves = useMemo(() => convergenceCurves(sweep, results), [sweep, results]);
  const cap = sweep.base.maxIterations;
  const milestones = [...[5, 10, 20].filter((iteration) => iteration < cap), cap];
  const tolerances = sweep.x.values.map((tolerance, cell) => ({
    label: `ε = ${scientific(tolerance)}`,
    colour: 'var(--ink)',
    dash: DASHES[cell],
  }));
  const { name } = sweep;
  return (
    <>
      <RunStatus
        run={run}
        takeaway={() => convergenceTakeaway(curves)}
        files={[
          ['Samples CSV', `${name}-samples`, () => sampleTable(name, sweep, results)],
          ['Curves CSV', name, () => convergenceTable(name, sweep, results)],
        ]}
      />
      <PlotCard
        experiment={sweep}
        run={run}
        title="Share converged by iteration"
        note="A run has converged once its cost changes by less than ε, even on a false root. A method that has no ε gives the same curve for each."
        description={curves
          .map((curve) => `${curveName(curve)}: ${shareBy(curve, cap)} by iteration ${cap}.`)
          .join(' ')}
        legend={[...sweep.methods, ...tolerances]}
      >
        {(size) => <ShareCurves {...{ sweep, curves, size }} />}
      </PlotCard>
      <ResultTable
        label="Share converged"
        header={['Method', ...milestones.map((iteration) => `By iteration ${iteration}`), 'On a false root']}
        rows={curves.map((curve) => [
          curveName(curve),
          ...milestones.map((iteration) => shareBy(curve, iteration)),
          percent(curve.falseRoots, 1),
        ])}
      />
    </>
  );
}
