import type { Estimate } from '../../../src/analysis/trial.ts';
import { defaultPrior } from '../../../src/geometry/camera.ts';
import { GUESS, statedSpread } from '../../../src/model/lens-prior.ts';
import { describeDistortion } from '../../../src/calibration/verdict/distortion.ts';
import { SUBSCRIPTS } from '../../../src/format-number.ts';
import type { TwoViews } from '../../../src/project/types.ts';
import type { Pair } from '../../../src/types.ts';
import type { FocalCurves } from '../../panels/answer/EvidencePlot.tsx';
import type { ShownLens } from '../../panels/answer/LensTable.tsx';
import type { Result } from '../../state/lab.ts';

/** One camera if both photos have the same figures, and otherwise two. */
function shownCameras({ settings, images: [first, second] }: Result): number[] {
  return settings.sharedCamera && first.width === second.width && first.height === second.height
    ? [0]
    : [0, 1];
}

export function lensesOfPair(
  result: Result,
  { cameras, intervals, distortion, distortionIntervals }: Estimate,
  views: Pair<number>,
): ShownLens[] {
  if (!cameras) return [];
  const shown = shownCameras(result);
  const noun = result.data?.photos ? 'Photo' : 'Image';
  return shown.map((camera) => ({
    label: shown.length === 1 ? `Both ${noun.toLowerCase()}s` : `${noun} ${camera + 1}`,
    view: views[camera],
    image: result.images[camera],
    f: cameras[camera].f,
    interval: intervals?.[camera],
    distortion:
      distortion &&
      distortionIntervals &&
      describeDistortion(distortion[camera], distortionIntervals[camera]),
  }));
}

/** None for a method without intervals. */
export function curvesOfPair(
  { views }: TwoViews,
  result: Result,
  { cameras, intervals, evidence, ignoredPriors }: Estimate,
): FocalCurves[] {
  if (!cameras || !intervals) return [];
  const { settings, images, priors, truth } = result;
  return (settings.sharedCamera ? [0] : [0, 1]).map((camera) => {
    // Only EXIF gives a prior a width.
    const { imported } = views[camera];
    const exif = imported.logFocalSigma && imported.f;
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
        ...(truth ? [{ f: truth.cameras[camera].f, label: 'reference' }] : []),
      ],
    };
  });
}
