import type { MouseEvent } from 'react';
import { exploreLab } from '../../state/lab.ts';
import { markHistory } from '../../state/navigation.ts';
import { linkParams, setLinkParams } from '../../state/page.ts';
import { nameOf, readPlace, stepAt, stepsFrom, type Place } from './place.ts';
import { openingOf, type Staging } from './task.ts';

const paramsOf = ({ n, step }: Place) => ({ n: String(n), step: String(step) });

export function stage({ settings, methods, example, ...focus }: Staging): void {
  exploreLab.getState().load({ settings, methods, example });
  exploreLab.setState({ ...focus, enlarged: null });
}

/** Sets a step's scene, and notes in the link that it is set. */
export function stageStep(place: Place, inGarden: boolean): void {
  const step = stepAt(place);
  stage(openingOf(step, inGarden));
  exploreLab.setState({ orbit: step.scene.orbit ?? null });
  setLinkParams('solver', step.scene.closeUp ? { closeup: '1' } : {});
  setLinkParams('lesson', { ...paramsOf(place), scene: nameOf(place) });
}

/** Opens a step afresh, or the index. The Back button returns by lessons, not by steps. */
export function goTo(place: Place | null): void {
  if (readPlace(linkParams('lesson')).place?.n !== place?.n) markHistory();
  setLinkParams('lesson', place ? paramsOf(place) : {});
}

/** The index comes after the last step, and nothing before the first. */
export function moveBy(steps: 1 | -1): void {
  const { place } = readPlace(linkParams('lesson'));
  const next = place && stepsFrom(place, steps);
  if (next || steps > 0) goTo(next);
}

/** For a link's click. Following its address instead would end a presentation and forget the undo history. */
export const following = (place: Place | null) => (event: MouseEvent) => {
  if (event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  goTo(place);
};
