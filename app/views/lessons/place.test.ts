import { expect, test } from 'vitest';
import { readLink } from '../../state/link.ts';
import { LESSONS } from './course.ts';
import { fragmentOf, readPlace, stepAt, stepsFrom } from './place.ts';

const read = (fragment) => readPlace(readLink(fragment).link.params.lesson ?? {});

test('released links keep their meaning', () => {
  const place = { n: 2, step: 3 };
  expect(fragmentOf(place)).toBe('#v=2&view=lessons&lesson.n=2&lesson.step=3');
  expect(read(fragmentOf(place))).toEqual({ place, staged: false, inGarden: true, ignored: [] });
  expect(read('#v=1&view=lessons&lesson.n=2&lesson.step=3')).toMatchObject({ place, inGarden: false });
  expect(stepAt(place).title).toBe('The pit becomes a valley');
  expect(read('#v=1&view=lessons&y=40&lesson.n=2&lesson.step=3&lesson.scene=2.3').staged).toBe(true);
  expect(read(fragmentOf(null))).toEqual({ place: null, staged: false, inGarden: true, ignored: [] });
});

test('a link edited to another step does not keep the scene of the old one', () => {
  expect(readPlace({ n: '2', step: '4', scene: '2.3' }).staged).toBe(false);
});

test('a lesson alone opens at its first step', () => {
  expect(readPlace({ n: '3' })).toMatchObject({ place: { n: 3, step: 1 }, ignored: [] });
});

test.each(['0', '99', '-1', '1.5', '1e0', 'two', ''])('“%s” is neither a lesson nor a step', (text) => {
  expect(readPlace({ n: text, step: '1' })).toMatchObject({
    place: null,
    ignored: [`“lesson.n=${text}” must be a whole number from 1 to ${LESSONS.length}`],
  });
  expect(readPlace({ n: '2', step: text })).toMatchObject({
    place: { n: 2, step: 1 },
    ignored: [`“lesson.step=${text}” must be a whole number from 1 to 5`],
  });
});

test('stray keys are reported', () => {
  expect(readPlace({ step: '2' }).ignored).toEqual(['“lesson.step=2” names no lesson']);
  expect(readPlace({ n: '1', page: '2' }).ignored).toEqual([
    '“lesson.page=2” is not part of a lesson’s link',
  ]);
});

test('steps run on from one lesson to the next, and stop at the ends', () => {
  const lastOfFirst = { n: 1, step: LESSONS[0].steps.length };
  expect(stepsFrom(lastOfFirst, 1)).toEqual({ n: 2, step: 1 });
  expect(stepsFrom({ n: 2, step: 1 }, -1)).toEqual(lastOfFirst);
  expect(stepsFrom({ n: 1, step: 1 }, -1)).toBeNull();
  expect(stepsFrom({ n: LESSONS.length, step: LESSONS.at(-1).steps.length }, 1)).toBeNull();
});
