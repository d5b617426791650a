import { isMethod, METHODS } from '../../../src/calibration/methods.ts';
import { seriesStyle } from '../../charts/series.ts';
import { Swatch } from '../../charts/Swatch.tsx';
import { COLUMNS, type ColumnName } from './columns.ts';
import type { EstimateRow } from './rows.ts';
import './estimates.css';

type Props = {
  rows: readonly EstimateRow[];
  columns: readonly ColumnName[];
  /** Names in their colours, and no small print. */
  brief?: boolean;
};

function Row({ row, columns, brief }: Omit<Props, 'rows'> & { row: EstimateRow }) {
  const { series, pinned, status, of } = row;
  const { colour, label: name } = seriesStyle(series);
  // Real photos have no truth, only a calibration made in another way.
  const label = series === 'truth' && !of.synthetic ? 'Reference' : name;
  return (
    <tr
      className={pinned ? 'pinned' : status === 'reference' ? status : 'estimate'}
      aria-busy={series === 'joint' ? status === 'under-way' : undefined}
    >
      <th
        scope="row"
        title={isMethod(series) ? METHODS[series].summary : undefined}
        aria-label={pinned ? `Pinned ${label}` : undefined}
        style={brief ? { color: colour } : undefined}
      >
        {!pinned && <Swatch series={series} />} {pinned ? 'pinned' : label}
      </th>
      {columns.map((column) => {
        const { text, note, hint, look = '' } = COLUMNS[column].cell(row);
        return (
          <td key={column} className={`${column} ${look}`} title={hint}>
            {text}
            {note && !brief && <small> {note}</small>}
          </td>
        );
      })}
    </tr>
  );
}

export function EstimatesTable({ rows, columns, brief }: Props) {
  return (
    <table className={`data-table ${brief ? 'brief-estimates' : 'estimates'}`} aria-label="Estimates">
      <thead>
        <tr>
          <th scope="col">Method</th>
          {columns.map((column) => (
            <th key={column} scope="col" className={column} title={COLUMNS[column].hint}>
              {COLUMNS[column].heading}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row) => (
          <Row key={`${row.series} ${row.pinned}`} {...{ row, columns, brief }} />
        ))}
      </tbody>
    </table>
  );
}
