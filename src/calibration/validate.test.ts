import { expect, test } from 'vitest';
import { exactCase } from '../../test/cases.ts';
import { diagonal } from '../math/matrix3.ts';
import { calibrate } from './calibrate.ts';
import { InputError } from '../errors.ts';
import { MAX_MATCHES } from '../limits.ts';

const { F, priors } = exactCase('C(0,300)').problem;
const matches = (count) => Array(count).fill([1, 2, 3, 4]);
const UNIT_CAMERA = { f: 1, cx: 0, cy: 0 };
const WEIGHTS = { focal: 1, principalPoint: 1 };

test.each([
  ['method', 'must be one of', { method: 'toString' }],
  ['method', 'shared camera', { method: 'sturm' }],
  ['matches', 'hartley needs matches', { method: 'hartley' }],
  ['F', 'either F or matches', { F: undefined }],
  ['F', 'three rows', { F: F.flat() }],
  ['F', 'three rows', { F: Array(3) }],
  ['F', 'finite', { F: diagonal(1, NaN, 0) }],
  ['F', 'finite', { F: diagonal(1, '1', 0) }],
  ['F', 'is zero', { F: diagonal(0, 0, 0) }],
  [
    'F',
    'rank one',
    {
      F: [
        [1, 2, 3],
        [2, 4, 6],
        [3, 6, 9],
      ],
    },
  ],
  ['F', 'rank three', { F: diagonal(1, 1, 1), priors: [UNIT_CAMERA, UNIT_CAMERA] }],
  ['priors', 'two cameras', { priors: [priors[0]] }],
  ['priors[1]', 'a camera', { priors: [priors[0], null] }],
  ['priors[0].f', 'positive', { priors: [{ ...priors[0], f: -1 }, priors[1]] }],
  ['priors[0].f', 'between 1e-9 and 1e9', { priors: [{ ...priors[0], f: 1e200 }, priors[1]] }],
  ['priors[1].cy', 'finite', { priors: [priors[0], { ...priors[1], cy: Infinity }] }],
  ['matches', 'at least 7', { matches: matches(6) }],
  ['matches', 'at most', { matches: matches(MAX_MATCHES + 1) }],
  ['matches', 'match 7', { matches: [...matches(7), [1, 2, NaN, 4]] }],
  ['weights.focal', 'positive', { weights: { ...WEIGHTS, focal: 0 } }],
  ['weights[1].principalPoint', 'finite', { weights: [WEIGHTS, { focal: 1 }] }],
  ['maxIterations', 'whole', { maxIterations: 2.5 }],
  ['maxIterations', 'between', { maxIterations: 1e9 }],
  ['tolerance', 'between', { tolerance: -1 }],
  ['threshold', 'positive', { threshold: 0 }],
  ['seed', 'finite', { seed: NaN }],
  ['sharedCamera', 'true or false', { sharedCamera: 'no' }],
  ['priorWidths.logFocal', 'positive', { priorWidths: { logFocal: 0 } }],
  ['hartleyFocalWeight', 'positive', { hartleyFocalWeight: 0 }],
])('%s: %s', (field, cause, changes) => {
  const run = () => calibrate({ method: 'iterative', F, priors, ...changes });
  expect(run).toThrow(InputError);
  expect(run).toThrow(expect.objectContaining({ field, message: expect.stringContaining(cause) }));
});

test('the problem must be an object', () => {
  expect(() => calibrate(null)).toThrow(InputError);
});
