import { isMethod } from '../../../src/calibration/methods.ts';
import {
  ACCURACY_COLUMNS,
  contenderLabel,
  tableTitle,
  type AccuracyTable,
} from '../../../src/experiments/evaluation.ts';
import { fixed } from '../../../src/format-number.ts';
import { SeriesName } from '../../charts/Swatch.tsx';
import { ResultTable } from '../../ui/DataTable.tsx';
import { ErrorCurves } from './ErrorCurves.tsx';

function subscripted(label: string) {
  const [before, after] = label.split('_');
  if (!after) return label;
  return (
    <>
      {before}
      <sub>{after[0]}</sub>
      {after.slice(1)}
    </>
  );
}

export function AccuracyCard({ table, check }: { table: AccuracyTable; check: boolean }) {
  const columns = ACCURACY_COLUMNS.map(({ of, best, decimals }) => {
    const values = table.rows.map(of);
    const rivals = values.flatMap((value, row) => (isMethod(table.rows[row].contender) ? (value ?? []) : []));
    const winner = best && (best === 'least' ? Math.min(...rivals) : Math.max(...rivals));
    return values.map((value, row) =>
      value === winner ? <strong key={row}>{fixed(value, decimals)}</strong> : fixed(value, decimals),
    );
  });
  const rows = table.rows.map((row, index) => [
    <SeriesName key={index} series={row.contender} label={contenderLabel(row.contender)} />,
    row.check ? 'on' : 'off',
    ...columns.map((column) => column[index]),
  ]);
  return (
    <section className="card stack">
      <h3>{tableTitle(table)}</h3>
      <div className="experiment-pair">
        <ErrorCurves table={table} kind="focalErrors" check={check} />
        <ErrorCurves table={table} kind="poseErrors" check={check} />
      </div>
      <ResultTable
        label={tableTitle(table)}
        header={['Method', 'Real-focal check', ...ACCURACY_COLUMNS.map(({ label }) => subscripted(label))]}
        rows={rows}
      />
    </section>
  );
}
