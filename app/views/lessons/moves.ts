import { exploreLab } from '../../state/lab.ts';
import { markHistory } from '../../state/navigation.ts';
import { linkParams, setLinkParams } from '../../state/page.ts';
import { openScene } from '../../state/scene-link.ts';
import { lessonWith, readPlace } from './place.ts';
import { solutionOf } from './task.ts';
import type { Step } from './types.ts';

/** Sets a step's scene, and notes in the link that it is set. */
export function stageStep(step: Step): void {
  openScene(exploreLab, step.link);
  setLinkParams('lesson', { at: step.id, scene: step.id });
}

/** Carries out the task, and leaves the viewpoint where the reader put it. */
export function showSolution(step: Step): void {
  const { settings, methods, example, orbit: _orbit, ...focus } = solutionOf(step);
  exploreLab.getState().load({ settings, methods, example });
  exploreLab.setState(focus);
}

/** Opens a step afresh, or the index. The Back button returns by lessons, not by steps. */
export function goTo(step: Step | null): void {
  const from = readPlace(linkParams('lesson')).step;
  if ((from && lessonWith(from)) !== (step && lessonWith(step))) markHistory();
  setLinkParams('lesson', step ? { at: step.id } : {});
}
