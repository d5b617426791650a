import type { CauseKind, Verdict } from '../../../../src/verdict.ts';

/** Fewer frames can be usable, and more still narrow the interval a good deal. */
const MIN_FRAMES = 5;

const AIM_HIGHER = 'The axes meet, so aim higher as you step.';
const ONLY_TURNING = 'You are only turning. Step sideways.';

const LINES: Partial<Record<CauseKind, string>> = {
  'pure-rotation': ONLY_TURNING,
  'no-baseline': ONLY_TURNING,
  'coplanar-axes': AIM_HIGHER,
  turntable: AIM_HIGHER,
  'perpendicular-planes': AIM_HIGHER,
  'axis-along-baseline': 'Step sideways, not forwards.',
  'parallel-axes': 'Keep stepping, and turn back towards what you saw first.',
  planar: 'All of this is flat. Bring in something nearer or further.',
};

export const isEnough = (frameCount: number, verdict?: Verdict): boolean =>
  verdict?.level === 'usable' && frameCount >= MIN_FRAMES;

/** The one thing to do next. */
export function coach(frameCount: number, seesTexture: boolean, verdict?: Verdict): string {
  if (isEnough(frameCount, verdict)) return 'That is enough.';
  if (!seesTexture) return 'Point the camera at something still, with detail in it.';
  if (!verdict) return 'Step sideways, slowly, and keep the same things in view.';
  const hindrance = verdict.level !== 'usable' && verdict.causes.map(({ kind }) => LINES[kind]).find(Boolean);
  return hindrance || 'Keep stepping sideways, and vary the height.';
}
