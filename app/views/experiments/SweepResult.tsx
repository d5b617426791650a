import { memo, useMemo, type ComponentProps } from 'react';
import { VARIABLES } from '../../../src/experiments/axis.ts';
import { isError, METRICS, type Metric } from '../../../src/experiments/summary.ts';
import { quartileTable, sampleTable } from '../../../src/experiments/tables.ts';
import { seriesStyle } from '../../charts/series.ts';
import type { LegendEntry } from '../../charts/Swatch.tsx';
import { ResultTable } from '../../ui/DataTable.tsx';
import { Fold } from '../../ui/Fold.tsx';
import type { Size } from '../../ui/useSize.ts';
import { MAX_DOTS } from './box-layout.ts';
import { BoxPlot } from './BoxPlot.tsx';
import { FAILURE_COLOUR, HeatMap } from './HeatMap.tsx';
import { OwnMethodCard } from './OwnMethodCard.tsx';
import { useOwnMethods } from './own-methods.ts';
import { PlotCard } from './PlotCard.tsx';
import { sweepRunner, useExperiment, type Named } from './runners.ts';
import { RunStatus } from '../../controls/RunStatus.tsx';
import { sweepTakeaway } from './takeaways.ts';
import { describeSweep, plotDataOf, type SweepPlotData } from './sweep-plot-data.ts';
import { cellText, inSentence, metricText } from './wording.ts';

const FAILURE_BAR: LegendEntry = {
  label: 'Share without an answer',
  colour: FAILURE_COLOUR,
  marker: 'M-6-2h12v4h-12z',
};

const { colour, dash } = seriesStyle('prior');
const PRIOR_ALONE: LegendEntry = { label: 'Prior alone', colour, dash };

function noteOf({ sweep, metric, best }: SweepPlotData): string {
  const dots = sweep.samples > MAX_DOTS ? `the first ${MAX_DOTS} samples` : 'the samples';
  return [
    sweep.y
      ? 'Each cell is a median; * marks a method that only follows its prior.'
      : `Boxes span the quartiles, dots are ${dots}, arrows mark those off the scale.`,
    metric === 'focalError' &&
      'The error is the paper’s, |f − truth| / max(f, truth), of the worse camera; a failure counts as 100%.',
    metric === 'poseError' && 'A failure gets the pose at the priors.',
    best.length > 0 && (sweep.y ? 'Outlines mark the best weights.' : 'Shading marks the best weight.'),
  ]
    .filter(Boolean)
    .join(' ');
}

function Numbers({ data: { sweep, contenders, summaries, priors, metric } }: { data: SweepPlotData }) {
  const rows = summaries.map((row, cell) => [
    cellText(sweep, cell),
    ...row.map(({ box, failures }) => (
      <>
        {metricText(box?.median, metric)} <span className="muted">({failures} failed)</span>
      </>
    )),
    metricText(priors[cell], metric),
  ]);
  return (
    <ResultTable
      label="Medians"
      header={['Setting', ...contenders.map((name) => seriesStyle(name).label), 'Prior alone']}
      rows={rows}
    />
  );
}

/** Drawn again only with new results, not with each move of the progress bar. */
const SweepPlot = memo(function SweepPlot(props: { data: SweepPlotData; fitted: boolean; size: Size }) {
  const { y } = props.data.sweep;
  return y ? <HeatMap data={props.data} y={y} size={props.size} /> : <BoxPlot {...props} />;
});

type Props = { plan: Named<'boxes' | 'convergence'>; metric: Metric; fitted: boolean };

export function SweepResult({ plan, metric, fitted }: Props) {
  const own = useOwnMethods(plan);
  const joined = useMemo(() => ({ ...plan, own }), [plan, own]);
  const { shown, run } = useExperiment(sweepRunner, joined);
  const data = useMemo(() => plotDataOf(shown.plan, shown.results, metric), [shown, metric]);
  const { name, x, y } = shown.plan;
  const files: ComponentProps<typeof RunStatus>['files'] = [
    ['Samples CSV', `${name}-samples`, () => sampleTable(name, shown.plan, shown.results)],
    ['Quartiles CSV', name, () => quartileTable(name, shown.plan, shown.results, metric)],
  ];
  const against = [x, ...(y ? [y] : [])]
    .map(({ variable }) => inSentence(VARIABLES[variable].label))
    .join(' and ');
  return (
    <>
      <RunStatus
        run={run}
        takeaway={() => data.standings && sweepTakeaway(shown.plan, data.standings, metric)}
        files={y ? files.slice(0, 1) : files}
      />
      <PlotCard
        experiment={shown.plan}
        run={run}
        title={`${METRICS[metric].label} against ${against}`}
        note={noteOf(data)}
        description={describeSweep(data)}
        legend={
          y
            ? [FAILURE_BAR]
            : [...data.contenders, ...(isError(metric) ? [] : (['truth'] as const)), PRIOR_ALONE]
        }
      >
        {(size) => <SweepPlot {...{ data, fitted, size }} />}
      </PlotCard>
      <Fold summary="The numbers">
        <Numbers data={data} />
      </Fold>
      <OwnMethodCard plan={joined} />
    </>
  );
}
