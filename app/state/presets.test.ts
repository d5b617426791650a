import { expect, test } from 'vitest';
import { analyse } from '../../src/analysis/analyse.ts';
import { captionOf } from '../../src/analysis/caption.ts';
import { focalError } from '../../src/analysis/metrics.ts';
import { drawOf } from '../../src/analysis/spread.ts';
import { quantile } from '../../src/math/statistics.ts';
import { readPreset } from './presets.ts';
import { OPENING_SETUP, PAPER_METHODS } from './setup.ts';

const requestOf = (settings) => ({
  settings,
  methods: PAPER_METHODS,
  dataset: null,
  skipVerdicts: true,
  skipRescue: true,
});
const errorsOf = ({ estimates }) => estimates.map(({ focalErrors }) => Math.max(...focalErrors));

function expectTypical(settings) {
  const request = requestOf(settings);
  const analysis = analyse(request);
  const draws = Array.from({ length: 60 }, (_, draw) => drawOf(request, draw));
  errorsOf(analysis).forEach((error, position) => {
    const spread = draws.map((draw) =>
      Math.max(
        ...analysis.truth.cameras.map(({ f }, k) => focalError(draw[PAPER_METHODS[position]]?.[k], f)),
      ),
    );
    expect(error).toBeGreaterThanOrEqual(quantile(spread, 0.15));
    expect(error).toBeLessThanOrEqual(quantile(spread, 0.85));
  });
  return analysis;
}

test.each([
  ['opening', 'can reveal both', 'neither'],
  ['near-degenerate', 'only 25 units', 'iterative'],
  ['general', 'can reveal both', 'neither'],
  ['degenerate', 'axes meet', 'iterative'],
  ['perpendicular', 'are perpendicular', 'iterative'],
  ['parallel', 'axes are parallel', 'iterative'],
  ['forward', 'motion is forward', 'neither'],
  ['turntable', 'as on a turntable', 'iterative'],
  ['bad-prior', 'held back by its prior', 'bougnoux'],
])('the preset %s is a typical draw of what its name says', (name, words, winner) => {
  const analysis = expectTypical(readPreset(name).setup.settings);
  expect(analysis.matchCount).toBe(100);
  expect(captionOf(analysis)).toContain(words);
  const [ours, formula] = errorsOf(analysis);
  expect(formula > 1.5 * ours ? 'iterative' : ours > 1.5 * formula ? 'bougnoux' : 'neither').toBe(winner);
});

test('the opening starts from two wrong priors, and glides to a typical draw in which Bougnoux is imaginary', () => {
  const { estimates, priorErrors } = expectTypical({ ...OPENING_SETUP.settings, y: 0 });
  expect(Math.min(...priorErrors.focalErrors)).toBeGreaterThan(0.2);
  expect(estimates.map(({ status }) => status)).toEqual(['ok', 'imaginary']);
});
