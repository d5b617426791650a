import { inspectionInputOf } from '../src/inspect/input.ts';
import { playbackOf } from '../app/state/playback.ts';
import { analyse } from '../src/analysis/analyse.ts';
import { fundamentalFromPose } from '../src/geometry/epipolar.ts';
import { createScene } from '../src/synthetic/scene.ts';
import { DEFAULT_SETTINGS } from '../src/synthetic/settings.ts';

export const EXACT = { noise: 0, principalPointError: 0 };

/** What the solver's tabs are handed for these settings. */
export function inputFor(
  changes = {},
  {
    methods = ['iterative', 'bougnoux', 'guarded'],
    followed = 'iterative',
    iteration = null,
    dataset = null,
  } = {},
) {
  const analysis = analyse({ settings: { ...DEFAULT_SETTINGS, ...changes }, methods, dataset });
  return inspectionInputOf(analysis, playbackOf({ analysis, followed, iteration }));
}

/** F alone, from the paper's rig with 4000 × 3000 images and focal lengths of 3750 and 2500 px. */
export function largeFundamental() {
  const cameras = [3750, 2500].map((f) => ({ f, cx: 2000, cy: 1500 }));
  const image = { width: 4000, height: 3000 };
  return {
    images: [image, image],
    F: fundamentalFromPose(createScene(DEFAULT_SETTINGS).truth.pose, cameras),
  };
}
