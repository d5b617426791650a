import { describeExperiment } from '../../../src/experiments/describe.ts';
import { summariseSpeed } from '../../../src/experiments/speed.ts';
import { speedTable } from '../../../src/experiments/tables.ts';
import { fixed, MISSING, significant } from '../../../src/format-number.ts';
import { SeriesName } from '../../charts/Swatch.tsx';
import { ResultTable } from '../../ui/DataTable.tsx';
import { speedRunner, useExperiment, type Named } from './runners.ts';
import { RunStatus } from '../../controls/RunStatus.tsx';
import { speedTakeaway } from './takeaways.ts';

export function SpeedResult({ plan }: { plan: Named<'speed'> }) {
  const { shown, run } = useExperiment(speedRunner, plan);
  const { plan: sampling, results } = shown;
  const timings = summariseSpeed(sampling, results);
  const rows = sampling.methods.flatMap((method) =>
    [false, true].map((check) => {
      const timing = timings.find((row) => row.method === method && row.check === check);
      return [
        <SeriesName key={method} series={method} />,
        check ? 'on' : 'off',
        significant(timing?.milliseconds, 2),
        timing?.iterations ? fixed(timing.iterations) : MISSING,
      ];
    }),
  );
  return (
    <>
      <RunStatus
        run={run}
        takeaway={() => speedTakeaway(timings)}
        files={[['Table CSV', 'speed', () => speedTable(sampling, results)]]}
        serial
      />
      <div className="card stack">
        <ResultTable
          label="Speed"
          header={['Method', 'Real-focal check', 'Mean time (ms)', 'Mean iterations']}
          rows={rows}
        />
        <p className="hint">
          Every method here is TypeScript on the same scenes. The paper compared Matlab, C++, PyTorch and
          NumPy on photographs, so its ratios are also those of the languages.
        </p>
        <p className="hint">{describeExperiment(sampling, run.value?.share)}.</p>
      </div>
    </>
  );
}
