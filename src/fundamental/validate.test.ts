import { expect, it } from 'vitest';
import { MAX_MATCHES } from '../limits.ts';
import { validateMatches, validateOptions } from './validate.ts';

const seven = Array(7).fill([1, 2, 3, 4]);

it.each([
  ['text', 'must be an array'],
  [seven.slice(1), 'at least 7 are needed, got 6'],
  [Array(MAX_MATCHES + 1), `at most ${MAX_MATCHES}`],
  [Array(8), 'match 0 must be four numbers'],
  [[...seven, [1, 2, 3]], 'match 7 must be four numbers'],
  [[...seven, [1, NaN, 3, 4]], 'match 7 has a coordinate that is not a finite number'],
  [[...seven, [1, '2', 3, 4]], 'match 7 has a coordinate that is not a finite number'],
  [[...seven, [1, 2, 1e200, 4]], 'match 7 has a coordinate beyond'],
])('refuses bad matches (%#)', (matches, cause) => {
  expect(() => validateMatches(matches)).toThrow(`matches: ${cause}`);
});

it.each([
  ['threshold', 0],
  ['threshold', NaN],
  ['maxIterations', 0],
  ['maxIterations', Infinity],
  ['minIterations', 1.5],
  ['seed', NaN],
  ['realFocalCheck', true],
  ['realFocalCheck', [{ f: 1, cx: 0, cy: 0 }, null]],
  ['priors', Array(2).fill({ f: 0, cx: 0, cy: 0 })],
])('names the option %s when it is %j', (field, value) => {
  expect(() => validateOptions({ [field]: value })).toThrow(
    expect.objectContaining({ name: 'InputError', field }),
  );
});
