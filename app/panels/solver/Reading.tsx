import type { ReactNode } from 'react';
import './solver.css';

type Props = {
  /** How to read the figure. */
  note: string;
  /** What it shows at this moment. */
  finding: string;
  controls?: ReactNode;
  children: ReactNode;
};

/** Keeps each short formula on one line with its value and unit. */
const unbroken = (text: string): string =>
  text.replace(/ ([=+]) /g, '\u00a0$1\u00a0').replaceAll(' px', '\u00a0px');

/** A figure with its explanation: beside it in a wide panel, below it in a tall one. */
export function Reading({ note, finding, controls, children }: Props) {
  return (
    <div className="solver-tab">
      {children}
      <div className="solver-notes compact">
        {controls && <div className="row">{controls}</div>}
        <p>
          <span className="muted">{unbroken(note)}</span> <span className="finding">{unbroken(finding)}</span>
        </p>
      </div>
    </div>
  );
}
