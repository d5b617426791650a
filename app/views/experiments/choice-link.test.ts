import { expect, test } from 'vitest';
import { DEFAULT_SETTINGS } from '../../../src/synthetic/settings.ts';
import { readLink } from '../../state/link.ts';
import { readChoice, writeChoice } from './choice-link.ts';
import { choose, DEFAULT_CHOICE, experimentOf } from './choice.ts';

const read = (fragment) => readChoice(readLink(fragment).link.params.exp);

test('a link of version 1 keeps its meaning', () => {
  const { choice, ignored } = read(
    '#v=1&view=experiments&exp.name=own&exp.same=1&exp.random=1&exp.set.noise=2&exp.set.rfc=1&exp.set.seed=9' +
      '&exp.methods=iterative,sturm&exp.samples=30&exp.metric=poseError&exp.x=priorError,-20,20,3&exp.y=wf,0.0001,1,3',
  );
  expect(ignored).toEqual([]);
  expect(choice.metric).toBe('poseError');
  expect(experimentOf(choice)).toMatchObject({
    base: { sharedCamera: true, noise: 2, realFocalCheck: true, seed: 9, focalWeight: 0.01 },
    randomRig: true,
    samples: 30,
    methods: ['iterative', 'sturm'],
    x: { variable: 'priorError', values: [-20, 0, 20] },
    y: { variable: 'focalWeight', values: [1e-4, 0.01, 1] },
  });
  expect(readChoice(writeChoice(choice)).choice).toEqual(choice);
});

test('a damaged link opens what it can and lists the rest', () => {
  const { choice, ignored } = read(
    'exp.name=noise&exp.samples=-3&exp.x=y,0,1,999&exp.set.pp=x&exp.set.n=50&exp.methods=magic&exp.same=yes&exp.constructor=1',
  );
  expect(choice).toEqual({ name: 'noise', sharedCamera: false, settings: { pointCount: 50 } });
  expect(ignored).toHaveLength(6);
  expect(ignored[2]).toBe('“exp.set.pp=x” must be a number');
});

test('a sweep of one’s own holds Explore’s whole scene, through a link too', () => {
  const explore = {
    ...DEFAULT_SETTINGS,
    sharedCamera: true,
    theta: 3,
    thresholdFollowsNoise: false,
    seed: 7,
  };
  const choice = { ...choose('best-weight', DEFAULT_CHOICE, explore), y: null };
  const experiment = experimentOf(readChoice(writeChoice(choice)).choice);
  expect(experiment.base).toEqual(explore);
  expect(experiment.y).toBeUndefined();
});
