import { ignoredEntry, LINK_VERSION, type LinkParams } from '../../state/link.ts';
import { LESSONS } from './course.ts';
import type { Lesson, Step } from './types.ts';

export const STEPS = LESSONS.flatMap(({ steps }) => steps);

export const lessonWith = (step: Step): Lesson => LESSONS.find(({ steps }) => steps.includes(step))!;

/** The shortest link to a step, which opens it on its own scene; or to the index. */
export const fragmentOf = (step: Step | null): string =>
  `#v=${LINK_VERSION}&view=lessons${step ? `&lesson.at=${step.id}` : ''}`;

/** So many steps on, across the ends of lessons; null past either end of the course. */
export const stepsFrom = (step: Step, count: number): Step | null =>
  STEPS[STEPS.indexOf(step) + count] ?? null;

/** The number of steps in each lesson of the first release, whose links count them. */
export const RELEASED_STEPS = [4, 5, 5, 5, 5, 5, 4, 5, 3];

/**
 * Reads what it can of the lessons' part of a link. A null step is the index. `lesson.scene` names the step
 * whose scene the link already holds, with the reader's changes; without it, the scene has yet to be set.
 */
export function readPlace({ at, n, step, scene, ...unknown }: LinkParams) {
  const ignored: string[] = [];
  const ignore = (key: string, text: string, fault: string) =>
    ignored.push(ignoredEntry(`lesson.${key}`, text, fault));
  for (const [key, text = ''] of Object.entries(unknown)) ignore(key, text, 'is not part of a lesson’s link');

  function counted(key: string, text: string | undefined, most: number): number | null {
    if (text === undefined) return null;
    if (/^[1-9]\d*$/.test(text) && Number(text) <= most) return Number(text);
    ignore(key, text, `must be a whole number from 1 to ${most}`);
    return null;
  }

  if (n === undefined && step !== undefined) ignore('step', step, 'names no lesson');
  const lesson = counted('n', n, RELEASED_STEPS.length);
  const name = at ?? (lesson && `${lesson}.${counted('step', step, RELEASED_STEPS[lesson - 1]) ?? 1}`);
  const found = STEPS.find(({ id, was }) => name && (id === name || was?.includes(name))) ?? null;
  if (at !== undefined && !found) ignore('at', at, 'names no step');
  return { step: found, staged: found !== null && scene === name, ignored };
}
