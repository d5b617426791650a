import { expect, test } from 'vitest';
import { DEFAULT_SETTINGS } from '../../../src/synthetic/settings.ts';
import { readLink } from '../../state/link.ts';
import released from './fixtures/settings-v1.json';
import { readPlace, stepAt } from './place.ts';

import { Probe } from './probe.ts';
import { isDone, openingOf, solutionOf, strayChanges } from './task.ts';

const axesMeet = stepAt({ n: 2, step: 1 });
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

test.each(Object.entries(released))(
  'a link of version 1 opens step %s on the cloud, as it was released',
  (name, settings) => {
    const [n, number] = name.split('.');
    const { place, inGarden } = readPlace(
      readLink(`v=1&view=lessons&lesson.n=${n}&lesson.step=${number}`).link.params.lesson,
    );
    const step = stepAt(place);
    expect(openingOf(step, inGarden).settings).toEqual({ ...DEFAULT_SETTINGS, ...settings });
    expect(strayChanges(step, solutionOf(step, inGarden))).toEqual([]);
  },
);
