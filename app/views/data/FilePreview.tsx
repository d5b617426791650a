import type { ColumnRole, Preview } from '../../../src/formats/types.ts';
import { Hints } from '../../ui/Alert.tsx';

const ROLES: Record<ColumnRole, string> = {
  x1: 'x₁',
  y1: 'y₁',
  x2: 'x₂',
  y2: 'y₂',
  x: 'x',
  y: 'y',
  w: 'scale w',
  index: 'index',
  F: 'F',
  ignored: 'not used',
};

/** Without the last of many decimals, so that every column fits. */
const shortened = (cell: string): string => cell.replace(/([.,]0*\d{4})\d{2,}/, '$1…');

export function FilePreview({ preview }: { preview: Preview }) {
  const { file, format, encoding, separator, content, columns, rows, skipped, notes } = preview;
  const look = (column: number) =>
    ['index', 'ignored'].includes(columns[column]?.role) ? 'muted' : undefined;
  return (
    <section className="data-preview stack">
      <p>
        <b>{file}</b>
        {content && `: ${content}`}
      </p>
      <p className="hint">{[format, encoding, separator].filter(Boolean).join(' · ')}</p>
      {rows.length > 0 && (
        <div className="data-scroll" role="group" tabIndex={0} aria-label={`First rows of ${file}`}>
          <table className="data-table">
            <thead>
              <tr>
                {columns.map(({ header, role }, column) => (
                  <th key={column} scope="col">
                    {content ? <b className={look(column)}>{ROLES[role]}</b> : `column ${column + 1}`}
                    {header && <div>{header}</div>}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {rows.map((cells, row) => (
                <tr key={row}>
                  {cells.map((cell, column) => (
                    <td key={column} className={content ? look(column) : undefined}>
                      {shortened(cell)}
                    </td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      )}
      <Hints lines={[skipped.length > 0 && `Skipped ${skipped.join('; ')}.`, ...notes]} />
    </section>
  );
}
