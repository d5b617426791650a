import { describeCriticalPose } from '../calibration/verdict/critical-pose.ts';
import { counted } from '../format-number.ts';
import { NEARLY_CRITICAL, type Criticality } from '../geometry/criticality.ts';
import { MIN_MATCHES } from '../limits.ts';
import { estimatesAt } from './at-iteration.ts';
import { describeMethods } from './describe-methods.ts';
import type { Analysis, Playback } from './types.ts';

/** Units: a smaller gap between the axes prints as none. */
export const MIN_AXIS_GAP = 0.5;

function geometrySentence(geometry: Criticality, sharedCamera: boolean): string {
  const { measure, nearest, axisGap } = geometry;
  const gap = counted(Math.round(axisGap), 'unit');
  if (measure >= NEARLY_CRITICAL) {
    return sharedCamera
      ? 'This pose is not critical for one shared camera, so the photos can reveal its focal length.'
      : `The cameras’ axes miss each other by ${gap}, so the photos can reveal both focal lengths.`;
  }
  if (nearest !== 'coplanar-axes') return describeCriticalPose(geometry, sharedCamera, true);
  return axisGap < MIN_AXIS_GAP
    ? 'The axes meet, so many focal lengths fit equally well.'
    : `The axes miss by only ${gap}, so many focal lengths fit almost equally well.`;
}

/** What a synthetic scene shows. It knows the true pose and each method's error, which no verdict does. */
export function captionOf(data: Analysis, playback: Playback | null = null): string {
  const { matchCount, settings, fundamental, criticality } = data;
  const visible = `Only ${counted(matchCount, 'point is', 'points are')} visible to both cameras`;
  if (!fundamental) {
    return `${visible}, and F needs at least ${MIN_MATCHES}. Turn or move a camera back towards the points.`;
  }
  const geometry =
    fundamental.status === 'ok'
      ? criticality && geometrySentence(criticality, settings.sharedCamera)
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
