import { expect, test } from 'vitest';
import { verdictOf } from '../../../../src/verdict.ts';
import { coach } from './coach.ts';

const verdict = (...kinds) => verdictOf(kinds.map((kind) => ({ kind, message: '' })));

test.each([
  [1, true, undefined, /^Step sideways/],
  [3, false, verdict('wide-interval'), /detail/],
  [3, true, verdict('undetermined', 'pure-rotation'), /only turning/],
  [3, true, verdict('turntable', 'wide-interval'), /aim higher/],
  [3, true, verdict(), /^Keep/],
  [9, true, verdict('wide-interval'), /^Keep/],
  [5, false, verdict(), /enough/],
])('%i frames, texture %s: the line follows the verdict', (count, texture, given, line) =>
  expect(coach(count, texture, given)).toMatch(line),
);
