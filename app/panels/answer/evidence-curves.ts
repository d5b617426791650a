import type { Estimate } from '../../../src/analysis/trial.ts';
import { SUBSCRIPTS } from '../../../src/format-number.ts';
import { defaultPrior } from '../../../src/geometry/camera.ts';
import { GUESS, statedSpread } from '../../../src/model/lens-prior.ts';
import type { Result } from '../../state/lab.ts';
import type { FocalCurves } from './EvidencePlot.tsx';

/** None for a method without intervals. `exifs` are the focal lengths that the photos' EXIF gives. */
export function evidenceCurves(
  result: Result,
  { cameras, intervals, evidence, ignoredPriors }: Estimate,
  exifs: readonly (number | undefined)[] = [],
): FocalCurves[] {
  if (!cameras || !intervals) return [];
  const { settings, images, priors, truth } = result;
  return (settings.sharedCamera ? [0] : [0, 1]).map((camera) => {
    const exif = exifs[camera];
    const isIgnored = ignoredPriors?.[camera];
    const f = (isIgnored ? defaultPrior(images[camera]) : priors[camera]).f;
    const width = !isIgnored && ((camera === 1 && settings.logFocalSigma2) || settings.logFocalSigma);
    const isExif = Math.round(exif ?? 0) === Math.round(f);
    return {
      name: settings.sharedCamera ? 'f' : `f${SUBSCRIPTS[camera]}`,
      f: cameras[camera].f,
      interval: intervals[camera],
      evidence: evidence?.[camera],
      prior: {
        f,
        spread: width ? statedSpread(width) : GUESS,
        label: isExif ? 'EXIF prior' : isIgnored ? 'guess' : 'prior',
      },
      marks: [
        ...(exif && !isExif ? [{ f: exif, label: 'EXIF' }] : []),
        ...(truth ? [{ f: truth.cameras[camera].f, label: result.synthetic ? 'truth' : 'reference' }] : []),
      ],
    };
  });
}
