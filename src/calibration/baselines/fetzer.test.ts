import { expect, test } from 'vitest';
import { CASES, focalDifference } from '../../../test/cases.ts';
import { exactRigs } from '../../../test/rigs.ts';
import { fetzer } from './fetzer.ts';

test('it agrees with Bougnoux wherever that is real', () => {
  for (const { problem, bougnoux } of CASES.filter((reference) => reference.bougnoux?.every(Boolean))) {
    expect(
      focalDifference(
        fetzer(problem).cameras,
        bougnoux.map((f) => ({ f })),
      ),
    ).toBeLessThan(1e-5);
  }
});

test.each([
  [false, ['general', 'C(θ, y)']],
  [true, ['general', 'C(θ, y)', 'axes meet', 'perpendicular planes']],
])('shared camera %s: exact data gives the truth, or is reported as critical', (sharedCamera, solvable) => {
  for (const { kind, problem, truth } of exactRigs(400, sharedCamera)) {
    const { status, cameras } = fetzer(problem);
    if (cameras || solvable.includes(kind)) expect(focalDifference(cameras, truth), kind).toBeLessThan(1e-5);
    else expect(status).toBe('degenerate');
  }
});
