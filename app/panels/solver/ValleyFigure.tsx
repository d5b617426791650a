import { Figure } from '../../charts/Figure.tsx';
import { describeValley, useValley } from './useValley.ts';
import { Valley } from './Valley.tsx';

/** The valley alone, in words that need no F. */
export default function ValleyFigure() {
  const view = useValley();
  if (typeof view === 'string') return <p className="placeholder">{view}</p>;
  return (
    <Figure title="Which focal lengths fit" hint="in purple" description={describeValley(view)} interactive>
      {({ width, height }) => (
        <Valley {...view} area={{ left: 44, right: width - 11, top: 4, bottom: height - 31 }} />
      )}
    </Figure>
  );
}
