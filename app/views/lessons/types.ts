import type { Method } from '../../../src/calibration/methods.ts';
import type { NumberSetting, SwitchSetting } from '../../../src/synthetic/settings.ts';
import type { Span } from '../../state/limits.ts';
import type { Slide } from '../../state/scene-link.ts';
import type { Dial } from '../../state/setup.ts';
import type { Reading } from './readings.ts';

/**
 * A value to reach, on a control that goes no further than `span` (by default, its usual slider). An end of `between`
 * is an end of the span, a number that the task states, or so near `to` that the control snaps there.
 * “Show me” goes to `to`. If `mirrored`, the opposite values count too.
 */
export type ValueGoal = {
  setting: NumberSetting | Dial;
  to: number;
  between: Span;
  span?: Span;
  mirrored?: boolean;
};

/** Something for the reader to do, with one of the controls that the step's link names. */
export type Goal =
  ValueGoal | { switchOn: SwitchSetting } | { addMethod: Method } | { iteration: number | 'last' };

/** Asked before the task. `answer` counts the options from zero, and the step's findings bear it out. */
export type Prediction = { question: string; options: string[]; answer: number };

/**
 * A slide with a task. In any text, `**term**` marks a term where it is defined. `notice` and `seen` are the claims
 * about the scene, one sentence each, and each needs a check in the lesson's `.claims.ts` file.
 */
export type Step = Slide & {
  /** Its name in links, which never changes. */
  id: string;
  /** The steps on the same subject, as "lesson.step", in the numbered links of the first release. */
  was?: string[];
  /** True of the scene as the step opens. */
  notice: string[];
  predict?: Prediction;
  ask: string;
  /** The task is done while all of these hold. */
  goals: Goal[];
  /** Live numbers beside the controls. */
  readouts: Reading[];
  /** True wherever the goals hold. `{reading}` quotes a live number. */
  seen: string[];
  /** The general point to take away. */
  moral: string;
};

export type Lesson = {
  title: string;
  summary: string;
  minutes: number;
  optional?: boolean;
  /** SVG paths in a box of 160 × 80, for the index. */
  sketch: { faint: string; plain: string; accent: string };
  steps: Step[];
};
