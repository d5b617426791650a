import type { ReactNode } from 'react';

type Props = { label: string; header: readonly ReactNode[]; rows: readonly (readonly ReactNode[])[] };

/** Scrolls sideways where it does not fit. The first cell of a row is its heading. */
export function DataTable({ label, header, rows }: Props) {
  return (
    <div className="experiment-table" role="group" aria-label={`${label}, scrollable`} tabIndex={0}>
      <table className="data-table" aria-label={label}>
        <thead>
          <tr>
            {header.map((cell, index) => (
              <th key={index} scope="col">
                {cell}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(([heading, ...cells], row) => (
            <tr key={row}>
              <th scope="row">{heading}</th>
              {cells.map((cell, index) => (
                <td key={index}>{cell}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
