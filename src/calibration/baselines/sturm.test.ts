import { expect, test } from 'vitest';
import { focalDifference } from '../../../test/cases.ts';
import { exactRigs } from '../../../test/rigs.ts';
import { sturm } from './sturm.ts';

const rigs = exactRigs(600, true);

test.each(['general', 'C(θ, y)', 'axes meet', 'perpendicular planes'])('it is exact on %s', (name) => {
  const errors = rigs
    .filter(({ kind }) => kind === name)
    .map(({ problem, truth }) => focalDifference(sturm(problem).cameras, truth));
  expect(errors.length).toBeGreaterThan(5);
  expect(Math.max(...errors)).toBeLessThan(1e-6);
});

test.each(['parallel axes', 'turntable'])('%s is degenerate', (name) => {
  const statuses = rigs.filter(({ kind }) => kind === name).map(({ problem }) => sturm(problem).status);
  expect(new Set(statuses)).toEqual(new Set(['degenerate']));
});
