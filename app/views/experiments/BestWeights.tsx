import { METHODS } from '../../../src/calibration/methods.ts';
import { VARIABLES } from '../../../src/experiments/axis.ts';
import { METRICS, WEIGHTED_METHODS } from '../../../src/experiments/summary.ts';
import { Swatch } from '../../charts/Swatch.tsx';
import { significant } from '../../../src/format-number.ts';
import type { SweepPicture } from './sweep-picture.ts';
import { inSentence, metricText } from './wording.ts';

/** A line for each method from the start, so that the plot below does not move when the answer arrives. */
export function BestWeights({ picture: { sweep, best, judgedBy } }: { picture: SweepPicture }) {
  const methods = sweep.methods.filter((method) => WEIGHTED_METHODS.includes(method));
  if (methods.length === 0) return null;
  return (
    <div className="callout">
      {methods.map((method) => {
        const own = best.find((one) => one.method === method);
        if (!own) return <p key={method}>The best weight for {METHODS[method].label} is not known yet.</p>;
        return (
          <p key={method}>
            <Swatch series={method} /> The best {inSentence(VARIABLES[own.variable].label)} for{' '}
            {METHODS[method].label} is <strong>{significant(own.weight)}</strong>: a median{' '}
            {inSentence(METRICS[judgedBy].label)} of {metricText(own.error, judgedBy)}
            {sweep.y && `, averaged over its ${sweep.y.variable === own.variable ? 'row' : 'column'}`}.
          </p>
        );
      })}
    </div>
  );
}
