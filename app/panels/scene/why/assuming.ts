import type { Analysis } from '../../../../src/analysis/types.ts';
import { assumableRange } from '../../../../src/inspect/assumable.ts';
import type { Camera, Pair } from '../../../../src/types.ts';
import { seriesStyle, type Series } from '../../../charts/series.ts';
import type { Lab } from '../../../state/lab.ts';
import { limited, useLimits } from '../../../state/limits.ts';

/** The truth, each method that has an answer, and their prior. Real photos have only a reference for a truth. */
export function listAnswers({ truth, priors, estimates, synthetic }: Analysis) {
  const answers: { series: Series; cameras: Pair<Camera> | null | undefined }[] = [
    { series: 'truth', cameras: truth?.cameras },
    { series: 'prior', cameras: estimates.length > 0 ? priors : null },
    ...estimates.map(({ method, cameras }) => ({ series: method, cameras })),
  ];
  return answers.flatMap(({ series, cameras }) => {
    const label = series === 'truth' && !synthetic ? 'Reference' : seriesStyle(series).label;
    return cameras ? { series, label, f: cameras[0].f, at: [cameras[0].f, cameras[1].f] as const } : [];
  });
}

/** Assumes an f₁. A pointer that comes near the truth finds it exactly. */
export function assume(lab: Lab, trueFocal: number, f1: number): void {
  const limit = { span: assumableRange(trueFocal).range, snap: trueFocal, ...useLimits.getState().of.assume };
  lab.setState({ assume: limited(f1, limit) });
}
