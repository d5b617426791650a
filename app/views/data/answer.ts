import type { Estimate } from '../../../src/analysis/trial.ts';
import { describeDistortion } from '../../../src/calibration/verdict/distortion.ts';
import type { Pair } from '../../../src/types.ts';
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
