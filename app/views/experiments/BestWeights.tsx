import { METHODS } from '../../../src/calibration/methods.ts';
import { VARIABLES } from '../../../src/experiments/axis.ts';
import { METRICS, WEIGHTED_METHODS } from '../../../src/experiments/summary.ts';
import { Swatch } from '../../charts/Swatch.tsx';
import { listed, significant } from '../../../src/format-number.ts';
import type { SweepPlotData } from './sweep-plot-data.ts';
import { inSentence, metricText } from './wording.ts';

/** A line for each method from the start, so that the plot below does not move when the answer arrives. */
export function BestWeights({ data: { sweep, best, judgedBy } }: { data: SweepPlotData }) {
  const methods = sweep.methods.filter((method) => WEIGHTED_METHODS.includes(method));

  return (
    <>
      {methods.map((method) => {
        const own = best.find((one) => one.method === method);
        if (!own)
          return <span key={method}>The best weight for {METHODS[method].label} is not known yet. </span>;
        const name = inSentence(VARIABLES[own.variable].label);
        const { label } = METHODS[method];
        const weights = <strong>{listed(own.tied.map((weight) => significant(weight)))}</strong>;
        return (
          <span key={method}>
            <Swatch series={method} />{' '}
            {own.tied.length > 1 ? (
              <>
                For {label}, {name}s of {weights} tie, with
              </>
            ) : (
              <>
                The best {name} for {label} is {weights}:
              </>
            )}{' '}
            a median {inSentence(METRICS[judgedBy].label)} of {metricText(own.error, judgedBy)}
            {sweep.y && ' on average'}.
          </span>
        );
      })}
    </>
  );
}
