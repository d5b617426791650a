import type { FundamentalStatus } from '../../fundamental/types.ts';
import type { CriticalCase } from '../../geometry/criticality.ts';

/** What to do differently, for each reason that two photos cannot give a focal length. */
export const ADVICE: Record<CriticalCase | Exclude<FundamentalStatus, 'ok'>, string> = {
  'coplanar-axes': 'Do not aim both shots at one point: tilt one of them up or down by 10° or more.',
  'perpendicular-planes': 'Turn the second shot less far about the line between the two positions.',
  'axis-along-baseline': 'Step sideways rather than forwards, turn back to the subject, and tilt a little.',
  'parallel-axes': 'Turn the camera by 20° or more between the shots, and tilt one of them.',
  turntable: 'Take one shot from closer to the subject than the other, or tilt one past it.',
  'no-baseline': 'Walk a few steps sideways between the shots.',
  'pure-rotation': 'Walk a few steps sideways between the shots, with both near and far things in view.',
  planar: 'Include things at other depths, such as the corner of a building or a foreground.',
  collinear: 'Use matches from all over both images.',
  repeated: 'Use more distinct matches, from all over both images.',
  'too-few-inliers': 'Shoot a textured scene, with at least half of it in both photos.',
  'no-real-focal': 'Turn the real-focal check off, and check the image sizes.',
};
