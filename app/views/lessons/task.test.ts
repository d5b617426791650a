import { expect, test } from 'vitest';
import { restrain } from '../../state/limits.ts';
import { readPlace } from './place.ts';
import { Probe } from './probe.ts';
import { findingsHold, isDone, limitsOf, solutionOf, strayChanges } from './task.ts';

const axesMeet = readPlace({ n: '2', step: '1' }).step;
const solved = new Probe(solutionOf(axesMeet));

test('a task is not done just outside its goal', () => {
  const [low, high] = axesMeet.goals[0].between;
  for (const y of [low - 1, high + 1]) expect(isDone(axesMeet, solved.with({ y }).moment)).toBe(false);
});

test('a task is not done on a scene that its claims were not checked on', () => {
  const tilted = solved.with({ theta: 10 });
  expect(strayChanges(axesMeet, tilted.staging)).toEqual(['Tilt θ 0° → 10°']);
  expect(isDone(axesMeet, tilted.moment)).toBe(false);
  expect(strayChanges(axesMeet, { ...solved.staging, methods: [] })).toEqual(['Bougnoux off']);
  expect(strayChanges(axesMeet, { ...solved.staging, example: 'books' })).toEqual([
    'the source of the matches',
  ]);
});

test('an extra method does no harm', () => {
  expect(isDone(axesMeet, new Probe({ ...solved.staging, methods: ['bougnoux', 'guarded'] }).moment)).toBe(
    true,
  );
});

test('a drag changes only what the step offers, and no further than its control', () => {
  expect(restrain({ y: -900, theta: 7, x2: 3 }, limitsOf(axesMeet))).toEqual({
    y: axesMeet.goals[0].span[0],
  });
});

test('“10° or more” means either way and any amount, and findings stay where they are checked', () => {
  const { step } = readPlace({ n: '8', step: '5' });
  const at = (theta) => new Probe(solutionOf(step)).with({ theta }).moment;
  expect([-15, 25, 40, 9, -9].map((theta) => isDone(step, at(theta)))).toEqual([
    true,
    true,
    true,
    false,
    false,
  ]);
  expect([-15, 25, 40].map((theta) => findingsHold(step, at(theta)))).toEqual([true, true, false]);
});
