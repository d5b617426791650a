import type { Estimate } from '../../../src/analysis/trial.ts';
import { logFocalSigmaOf } from '../../../src/model/lens-prior.ts';
import { SUBSCRIPTS } from '../../../src/format-number.ts';
import type { TwoViews } from '../../../src/project/types.ts';
import type { FocalCurves } from '../../panels/answer/EvidencePlot.tsx';
import type { ShownLens } from '../../panels/answer/LensTable.tsx';
import type { Result } from '../../state/lab.ts';

/** One camera if both photos have the same figures, and otherwise two. */
function shownCameras({ settings, images: [first, second] }: Result): number[] {
  return settings.sharedCamera && first.width === second.width && first.height === second.height
    ? [0]
    : [0, 1];
}

export function lensesOfPair(result: Result, { cameras, intervals, distortion }: Estimate): ShownLens[] {
  if (!cameras) return [];
  const shown = shownCameras(result);
  const noun = result.data?.photos ? 'Photo' : 'Image';
  return shown.map((camera) => ({
    label: shown.length === 1 ? `Both ${noun.toLowerCase()}s` : `${noun} ${camera + 1}`,
    image: result.images[camera],
    f: cameras[camera].f,
    interval: intervals?.[camera],
    distortion: distortion?.[camera],
  }));
}

/** None for a method without intervals. */
export function curvesOfPair(
  { views }: TwoViews,
  result: Result,
  { cameras, intervals, evidence }: Estimate,
): FocalCurves[] {
  if (!cameras || !intervals) return [];
  const { settings, priors, truth } = result;
  return (settings.sharedCamera ? [0] : [0, 1]).map((camera) => {
    // Only EXIF gives a prior a width.
    const { imported } = views[camera];
    const exif = imported.logFocalSigma && imported.f;
    const isExif = Math.round(exif ?? 0) === Math.round(priors[camera].f);
    return {
      name: settings.sharedCamera ? 'f' : `f${SUBSCRIPTS[camera]}`,
      f: cameras[camera].f,
      interval: intervals[camera],
      evidence: evidence?.[camera],
      prior: {
        f: priors[camera].f,
        logSigma: logFocalSigmaOf(
          (camera === 1 && settings.logFocalSigma2) || settings.logFocalSigma || undefined,
        ),
        label: isExif ? 'EXIF prior' : 'prior',
      },
      marks: [
        ...(exif && !isExif ? [{ f: exif, label: 'EXIF' }] : []),
        ...(truth ? [{ f: truth.cameras[camera].f, label: 'reference' }] : []),
      ],
    };
  });
}
