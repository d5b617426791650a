import { describeCriticalPose } from '../calibration/verdict/critical-pose.ts';
import { counted, fixed, significant } from '../format-number.ts';
import { fieldOfView } from '../geometry/camera.ts';
import { NEARLY_CRITICAL, type Criticality } from '../geometry/criticality.ts';
import { MIN_MATCHES } from '../limits.ts';
import type { Settings } from '../synthetic/settings.ts';
import { estimatesAt } from './at-iteration.ts';
import { describeMethods } from './describe-methods.ts';
import type { Analysis, Playback } from './types.ts';

/** Units: a smaller gap between the axes is round-off, and one that prints as none. */
const [EXACT_GAP, MIN_AXIS_GAP] = [1e-6, 0.5];
/** A smaller measure of criticality is round-off. */
const EXACT_MEASURE = 1e-7;
/** For one shared camera, a pose whose measure is below this still leaves much to the prior. */
const WEAK = 2 * NEARLY_CRITICAL;

const isPerfect = ({ noise, principalPointError }: Settings): boolean =>
  noise === 0 && principalPointError === 0;

/** The gap between the axes as it is printed; null if they meet. With perfect matches the least gap counts. */
export function describeAxisGap({ axisGap }: Criticality, settings: Settings): string | null {
  if (axisGap >= MIN_AXIS_GAP) return fixed(axisGap, 0);
  return isPerfect(settings) && axisGap > EXACT_GAP ? significant(axisGap, 2) : null;
}

function knownCameraSentence({ measure, axisGap }: Criticality): string {
  if (measure < NEARLY_CRITICAL)
    return 'Camera 2 is known, but camera 1 looks along the baseline, so many values of f₁ fit almost equally well.';
  return `Camera 2 is known, so the photos can reveal f₁${axisGap < MIN_AXIS_GAP ? ' even though the axes meet' : ''}.`;
}

function geometrySentence(geometry: Criticality, settings: Settings): string {
  const { sharedCamera, knownCamera } = settings;
  if (knownCamera && !sharedCamera) return knownCameraSentence(geometry);
  const { measure, nearest } = geometry;
  const units = describeAxisGap(geometry, settings);
  const gap = `${units} ${units === '1' ? 'unit' : 'units'}`;
  if (sharedCamera && measure >= NEARLY_CRITICAL) {
    return measure >= WEAK || isPerfect(settings)
      ? 'This pose is not critical for one shared camera, so the photos can reveal its focal length.'
      : `This pose is close to ${nearest === 'turntable' ? 'a turntable' : 'parallel axes'}, so the photos say little about one shared focal length.`;
  }
  if (measure >= NEARLY_CRITICAL)
    return `The cameras’ axes miss each other by ${gap}, so the photos can reveal both focal lengths.`;
  if (isPerfect(settings) && measure > EXACT_MEASURE)
    return `${nearest === 'coplanar-axes' ? `The axes miss by only ${gap}` : 'This pose is nearly critical'}, so only matches as perfect as these can reveal the lens.`;
  if (nearest !== 'coplanar-axes') return describeCriticalPose(geometry, sharedCamera, true);
  return units
    ? `The axes miss by only ${gap}, so many focal lengths fit almost equally well.`
    : 'The axes meet, so many focal lengths fit equally well.';
}

/** Degrees across the longer side: the cameras of the paper's rig need more than this to share a view. */
const NARROW_VIEW = 20;

function adviceOnSight({ f1, f2, sharedCamera, width, height }: Settings): string {
  const f = sharedCamera ? f1 : Math.max(f1, f2);
  const angle = fieldOfView(f, Math.max(width, height));
  if (angle >= NARROW_VIEW) return 'Turn or move a camera back towards the points.';
  return `In an image of ${width} × ${height}, f = ${fixed(f, 0)} px sees only ${fixed(angle, 0)}°. If your image is larger, set its size in the full lab.`;
}

/** What a synthetic scene shows. It knows the true pose and each method's error, which no verdict does. */
export function captionOf(data: Analysis, playback: Playback | null = null): string {
  const { matchCount, settings, fundamental, criticality } = data;
  const visible = `Only ${counted(matchCount, 'point is', 'points are')} visible to both cameras`;
  if (!fundamental) {
    return `${visible}, and F needs at least ${MIN_MATCHES}. ${adviceOnSight(settings)}`;
  }
  const geometry =
    fundamental.status === 'ok'
      ? criticality && geometrySentence(criticality, settings)
      : fundamental.message;
  return [
    data.thirdView && 'Photos 1 and 2 alone:',
    matchCount < settings.pointCount && `${visible}.`,
    geometry,
    describeMethods(data, estimatesAt(data, playback)),
  ]
    .filter(Boolean)
    .join(' ');
}
