import { LINK_VERSION, type LinkParams } from '../../state/link.ts';
import { LESSONS } from './course.ts';
import type { Step } from './types.ts';

/** A step of a lesson, both counted from 1 as in a link. */
export type Place = { n: number; step: number };

export const stepAt = ({ n, step }: Place): Step => LESSONS[n - 1].steps[step - 1];

export const nameOf = ({ n, step }: Place): string => `${n}.${step}`;

/** The shortest link to a step, which opens it on its own scene; or to the index. */
export const fragmentOf = (place: Place | null): string =>
  `#v=${LINK_VERSION}&view=lessons${place ? `&lesson.n=${place.n}&lesson.step=${place.step}` : ''}`;

const PLACES = LESSONS.flatMap(({ steps }, lesson) =>
  steps.map((_, step) => ({ n: lesson + 1, step: step + 1 })),
);

export const placeOf = (step: Step): Place => PLACES.filter((place) => stepAt(place) === step)[0];

/** So many steps on, across the ends of lessons; null past either end of the course. */
export function stepsFrom(place: Place, steps: number): Place | null {
  return PLACES[PLACES.findIndex((one) => nameOf(one) === nameOf(place)) + steps] ?? null;
}

/**
 * Reads what it can of the lessons' part of a link. A null place is the index. `lesson.scene` names the step
 * whose scene the link already holds, with the reader's changes; without it, the scene has yet to be set,
 * and `lesson.cloud` sets it as version 1 did.
 */
export function readPlace({ n, step, scene, cloud, ...unknown }: LinkParams) {
  const entry = (key: string, text = ''): string => `“${`lesson.${key}=${text}`.slice(0, 40)}”`;
  const ignored = Object.keys(unknown).map(
    (key) => `${entry(key, unknown[key])} is not part of a lesson’s link`,
  );

  function counted(key: string, text: string | undefined, most: number): number | null {
    if (text === undefined) return null;
    if (/^[1-9]\d*$/.test(text) && Number(text) <= most) return Number(text);
    ignored.push(`${entry(key, text)} must be a whole number from 1 to ${most}`);
    return null;
  }

  if (n === undefined && step !== undefined) ignored.push(`${entry('step', step)} names no lesson`);
  const lesson = counted('n', n, LESSONS.length);
  const place =
    lesson === null
      ? null
      : { n: lesson, step: counted('step', step, LESSONS[lesson - 1].steps.length) ?? 1 };
  return { place, staged: place !== null && scene === nameOf(place), inGarden: cloud !== '1', ignored };
}
