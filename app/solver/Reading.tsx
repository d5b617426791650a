import type { ReactNode } from 'react';
import './solver.css';

type Props = {
  /** How to read the figure. */
  note: ReactNode;
  /** What it shows at this moment. */
  finding?: ReactNode;
  controls?: ReactNode;
  children: ReactNode;
};

/** A figure with its explanation: beside it in a wide panel, below it in a tall one. */
export function Reading({ note, finding, controls, children }: Props) {
  return (
    <div className="solver-tab">
      {children}
      <div className="solver-notes">
        {controls && <div className="row">{controls}</div>}
        <p className="muted">{note}</p>
        {finding && <p className="finding">{finding}</p>}
      </div>
    </div>
  );
}
