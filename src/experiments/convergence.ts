import type { Method } from '../calibration/methods.ts';
import { samplesOf, type Sweep, type SweepResults } from './sweep.ts';

export type ConvergenceCurve = {
  method: Method;
  cell: number;
  tolerance: number;
  count: number;
  /** At index k, the share of samples that had met the tolerance after k iterations. */
  shares: number[];
  /** The share that met it on a false root, and so gave no calibration. */
  falseRoots: number;
  /** The samples that met it, in order of the iterations that they took. */
  converged: { sample: number; iterations: number }[];
};

/**
 * A curve for each method and each tolerance of a sweep over ε. As in the paper,
 * a run has converged once its cost settles, whether or not the result is a valid calibration.
 */
export function convergenceCurves(sweep: Sweep, results: SweepResults): ConvergenceCurve[] {
  return sweep.methods.flatMap((method, position) =>
    sweep.x.values.flatMap((tolerance, cell) => {
      const runs = samplesOf(sweep, results, cell).map(({ index, outcomes }) => {
        const { status, iterations } = outcomes[position];
        return { sample: index, status, iterations };
      });
      const count = runs.length;
      if (count === 0) return [];
      const converged = runs
        .filter(({ status }) => status === 'ok' || status === 'not-essential')
        .sort((a, b) => a.iterations - b.iterations);
      let within = 0;
      const shares = Array.from({ length: sweep.base.maxIterations + 1 }, (_, iteration) => {
        while (within < converged.length && converged[within].iterations <= iteration) within++;
        return within / count;
      });
      const falseRoots = converged.filter(({ status }) => status === 'not-essential').length / count;
      return [{ method, cell, tolerance, count, shares, falseRoots, converged }];
    }),
  );
}
