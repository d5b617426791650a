import { describeCriticalPose } from '../calibration/verdict/critical-pose.ts';
import { counted, fixed } from '../format-number.ts';
import { NEARLY_CRITICAL, type Criticality } from '../geometry/criticality.ts';
import { MIN_MATCHES } from '../limits.ts';
import { methodsSentence } from './describe-methods.ts';
import type { AnalysisData } from './types.ts';

function geometrySentence(geometry: Criticality, sharedCamera: boolean): string {
  if (geometry.measure < NEARLY_CRITICAL) return describeCriticalPose(geometry, sharedCamera, true);
  if (sharedCamera) return 'This pose is not critical for one shared camera, so F fixes its focal length.';
  return `The optical axes pass ${fixed(geometry.axisGap, 0)} units apart, so F fixes both focal lengths.`;
}

/** What a synthetic scene shows. It knows the true pose and each method's error, which no verdict does. */
export function captionOf(data: AnalysisData): string {
  const { matchCount, settings, fundamental, criticality } = data;
  const visible = `Only ${counted(matchCount, 'point is', 'points are')} visible to both cameras`;
  if (!fundamental) {
    return `${visible}, and F needs at least ${MIN_MATCHES}. Turn or move a camera back towards the points.`;
  }
  const geometry =
    fundamental.status === 'ok'
      ? criticality && geometrySentence(criticality, settings.sharedCamera)
      : fundamental.message;
  return [matchCount < settings.pointCount && `${visible}.`, geometry, methodsSentence(data)]
    .filter(Boolean)
    .join(' ');
}
