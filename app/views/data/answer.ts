import type { Estimate } from '../../../src/analysis/trial.ts';
import { logFocalSigmaOf } from '../../../src/model/lens-prior.ts';
import { SUBSCRIPTS } from '../../../src/format-number.ts';
import type { UserData } from '../../../src/formats/stored/session.ts';
import type { FocalCurves } from '../../panels/answer/EvidencePlot.tsx';
import type { ShownLens } from '../../panels/answer/LensTable.tsx';
import { useLab, type Result } from '../../state/lab.ts';
import { priorSettings } from './user-data.ts';

/** The last result, unless it is still that of the data before this. */
export const useCurrentResult = (): Result | undefined =>
  useLab(({ analysis, data }) => (analysis?.data === data ? analysis : undefined));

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
  data: UserData,
  result: Result,
  { cameras, intervals, evidence }: Estimate,
): FocalCurves[] {
  if (!cameras || !intervals) return [];
  const { settings, priors, truth } = result;
  const { priorF1, priorF2 } = priorSettings(data);
  return (settings.sharedCamera ? [0] : [0, 1]).map((camera) => {
    // Only EXIF gives a prior a width.
    const exif = data.priors[camera].logFocalSigma && [priorF1, priorF2][camera];
    const isExif = exif === priors[camera].f;
    return {
      name: settings.sharedCamera ? 'f' : `f${SUBSCRIPTS[camera]}`,
      f: cameras[camera].f,
      interval: intervals[camera],
      evidence: evidence?.[camera],
      prior: {
        f: priors[camera].f,
        logSigma: logFocalSigmaOf(settings.logFocalSigma || undefined),
        label: isExif ? 'EXIF prior' : 'prior',
      },
      marks: [
        ...(exif && !isExif ? [{ f: exif, label: 'EXIF' }] : []),
        ...(truth ? [{ f: truth.cameras[camera].f, label: 'reference' }] : []),
      ],
    };
  });
}
