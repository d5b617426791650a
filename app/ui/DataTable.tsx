import type { ReactNode } from 'react';

type Props = { label: string; header: readonly ReactNode[]; rows: readonly (readonly ReactNode[])[] };

/** The first cell of a row is its heading. */
export function DataTable({ label, header, rows }: Props) {
  return (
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
  );
}

/** One that scrolls sideways where it does not fit. */
export const ResultTable = (props: Props) => (
  <div className="experiment-table" role="group" aria-label={`${props.label}, scrollable`} tabIndex={0}>
    <DataTable {...props} />
  </div>
);
