import { expect, test } from 'vitest';
import { readLink } from '../../state/link.ts';
import { LESSONS } from './course.ts';
import { fragmentOf, readPlace, RELEASED_STEPS, STEPS, stepsFrom } from './place.ts';

const read = (fragment) => readPlace(readLink(fragment).link.params.lesson ?? {});

test('every step has a link of its own', () => {
  for (const step of STEPS) expect(read(fragmentOf(step))).toEqual({ step, staged: false, ignored: [] });
  expect(read(fragmentOf(null))).toEqual({ step: null, staged: false, ignored: [] });
});

test('every numbered step of the first release has one heir', () => {
  const released = RELEASED_STEPS.flatMap((count, n) =>
    Array.from({ length: count }, (_, k) => `${n + 1}.${k + 1}`),
  );
  expect(STEPS.flatMap(({ was = [] }) => was).sort((a, b) => a.localeCompare(b))).toEqual(released);
});

test.each([
  ['v=2&view=lessons&lesson.n=2&lesson.step=3', /valley/],
  ['v=1&view=lessons&lesson.n=3&lesson.step=4', /turntable/],
  ['v=2&view=lessons&lesson.n=5&lesson.step=4', /false root/],
  ['v=2&view=lessons&lesson.n=8', /Leuven/],
])('%s opens the step on the same subject', (fragment, subject) => {
  expect(read(fragment)).toMatchObject({
    step: { title: expect.stringMatching(subject) },
    staged: false,
    ignored: [],
  });
});

test('a link keeps the reader’s scene, unless it was edited to another step', () => {
  expect(read('#v=1&view=lessons&y=40&lesson.n=2&lesson.step=3&lesson.scene=2.3').staged).toBe(true);
  expect(readPlace({ n: '2', step: '4', scene: '2.3' }).staged).toBe(false);
  expect(readPlace({ at: STEPS[1].id, scene: STEPS[0].id }).staged).toBe(false);
});

test.each(['0', '99', '-1', '1.5', '1e0', 'two', ''])('“%s” is neither a lesson nor a step', (text) => {
  expect(readPlace({ n: text, step: '1' })).toMatchObject({
    step: null,
    ignored: [`“lesson.n=${text}” must be a whole number from 1 to 9`],
  });
  expect(readPlace({ n: '2', step: text })).toMatchObject({
    step: readPlace({ n: '2' }).step,
    ignored: [`“lesson.step=${text}” must be a whole number from 1 to 5`],
  });
});

test('stray keys are reported', () => {
  expect(readPlace({ step: '2' }).ignored).toEqual(['“lesson.step=2” names no lesson']);
  expect(readPlace({ at: 'moon' }).ignored).toEqual(['“lesson.at=moon” names no step']);
  expect(readPlace({ n: '1', page: '2' }).ignored).toEqual([
    '“lesson.page=2” is not part of a lesson’s link',
  ]);
});

test('steps run on from one lesson to the next, and stop at the ends', () => {
  expect(stepsFrom(LESSONS[0].steps.at(-1), 1)).toBe(LESSONS[1].steps[0]);
  expect(stepsFrom(STEPS[0], -1)).toBeNull();
  expect(stepsFrom(STEPS.at(-1), 1)).toBeNull();
});
