import { fixed, significant } from '../../format-number.ts';
import type { Criticality } from '../../geometry/criticality.ts';

/** Below this measure a configuration is critical to within the rounding of the controls. */
const CRITICAL = 1e-4;

function causeOf(
  { nearest, axisGap, axisAngles, planeAngle }: Criticality,
  exact: boolean,
  hasUnits: boolean,
) {
  const nearly = exact ? '' : 'nearly ';
  switch (nearest) {
    case 'no-baseline':
      return 'The cameras stand at one point';
    case 'parallel-axes':
      return `The optical axes are ${nearly}parallel`;
    case 'turntable':
      return `The axes ${nearly}meet at equal distances from both cameras, as on a turntable`;
    case 'perpendicular-planes':
      return `The planes through the baseline and each axis are ${nearly}perpendicular (${fixed(planeAngle, 0)}°)`;
    case 'axis-along-baseline': {
      const [first, second] = axisAngles.map((angle) => `${fixed(angle, 0)}°`);
      return `The motion is ${exact ? '' : 'mostly '}forward (the axes are ${first} and ${second} from the baseline)`;
    }
    case 'coplanar-axes':
      if (exact) return 'The optical axes meet';
      return hasUnits
        ? `The optical axes pass only ${significant(axisGap, 2)} units apart`
        : `The optical axes lie within ${fixed(planeAngle)}° of one plane`;
  }
}

/** Which focal lengths a critical configuration loses: one, if only its own axis follows the baseline. */
function lostFocals({ nearest, axisAngles }: Criticality, sharedCamera: boolean): string {
  if (sharedCamera) return 'the focal length';
  const [first, second] = axisAngles;
  if (nearest !== 'axis-along-baseline' || Math.max(first, second) <= 1.5 * Math.min(first, second) + 1) {
    return 'the focal lengths';
  }
  return first < second ? 'f₁' : 'f₂';
}

/** Why a nearly critical pose hides the focal lengths. `hasUnits` if the length of t means something. */
export function describeCriticalPose(geometry: Criticality, sharedCamera: boolean, hasUnits = false): string {
  const exact = geometry.measure < CRITICAL;
  const effect = exact ? 'cannot fix' : 'says little about';
  return `${causeOf(geometry, exact, hasUnits)}, so F ${effect} ${lostFocals(geometry, sharedCamera)}.`;
}
