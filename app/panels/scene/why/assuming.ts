import type { Analysis } from '../../../../src/analysis/types.ts';
import { assumableRange } from '../../../../src/inspect/assumable.ts';
import type { Series } from '../../../charts/series.ts';
import type { Lab } from '../../../state/lab.ts';
import { limited, useLimits } from '../../../state/limits.ts';

/** The f₁ of the truth, of each method that has one, and of their prior. */
export function answersFor({ truth, priors, estimates }: Analysis): { series: Series; f: number }[] {
  return [
    ...(truth ? [{ series: 'truth' as const, f: truth.cameras[0].f }] : []),
    ...(estimates.length > 0 ? [{ series: 'prior' as const, f: priors[0].f }] : []),
    ...estimates.flatMap(({ method, cameras }) => (cameras ? { series: method, f: cameras[0].f } : [])),
  ];
}

/** Assumes an f₁. A pointer that comes near the truth finds it exactly. */
export function assume(lab: Lab, trueFocal: number, f1: number): void {
  const limit = { span: assumableRange(trueFocal).range, snap: trueFocal, ...useLimits.getState().of.assume };
  lab.setState({ assume: limited(f1, limit) });
}
