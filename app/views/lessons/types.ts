import type { Method } from '../../../src/calibration/methods.ts';
import type { NumberSetting, Settings, SwitchSetting } from '../../../src/synthetic/settings.ts';
import type { Orbit } from '../../state/lab.ts';
import type { Example, Tab } from '../../state/setup.ts';
import type { Panel } from '../../state/display.ts';
import type { Reading } from './readings.ts';

/** What is left out has its default, so that a step is the same however the reader came to it. */
export type StepScene = {
  settings: Partial<Settings>;
  methods: Method[];
  example?: Example;
  tab?: Tab;
  iteration?: number;
  /** Where the 3D scene is seen from, if not from the usual place. */
  orbit?: Orbit;
  /** Whether the Bougnoux tab opens in close-up. */
  closeUp?: boolean;
};

type Range = [low: number, high: number];

/**
 * Something for the reader to do, which also decides the control offered. “Show me” goes to `to`.
 * A `span` shortens the slider, so that a finger can hit a narrow goal.
 */
export type Goal =
  | { setting: NumberSetting; to: number; between: Range; span?: Range }
  | { switchOn: SwitchSetting }
  | { addMethod: Method }
  | { iteration: number | 'last' };

/**
 * In any text, `**term**` marks a term where it is defined. `notice` and `seen` are the claims about the
 * scene, one sentence each, and each needs a check in the lesson's `.claims.ts` file.
 */
export type Step = {
  title: string;
  scene: StepScene;
  /** The panels on show. The first is the one to watch. */
  panels: Panel[];
  /** Background that holds for any scene. */
  explain: string;
  /** True of the scene as the step opens. */
  notice: string[];
  ask: string;
  /** The task is done when all of these hold. */
  goals: Goal[];
  /** Live numbers beside the control. */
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
  /** SVG paths in a box of 160 × 80, for the index. */
  sketch: { faint: string; plain: string; accent: string };
  steps: Step[];
};
