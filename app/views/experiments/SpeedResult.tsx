import { METHODS } from '../../../src/calibration/methods.ts';
import { describeExperiment } from '../../../src/experiments/describe.ts';
import { summariseSpeed } from '../../../src/experiments/speed.ts';
import { speedTable } from '../../../src/experiments/tables.ts';
import { Swatch } from '../../charts/Swatch.tsx';
import { fixed, MISSING, significant } from '../../../src/format-number.ts';
import { DataTable } from './DataTable.tsx';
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
        <>
          <Swatch series={method} /> {METHODS[method].label}
        </>,
        check ? 'on' : 'off',
        significant(timing?.milliseconds, 2),
        timing?.iterations ? fixed(timing.iterations) : MISSING,
      ];
    }),
  );
  const files = [{ label: 'Table CSV', name: 'speed', table: () => speedTable(sampling, results) }];
  return (
    <>
      <RunStatus run={run} takeaway={() => speedTakeaway(timings)} files={files} serial />
      <div className="card stack">
        <DataTable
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
