import { expect, test } from 'vitest';
import { criticality } from '../geometry/criticality.ts';
import { EXACT, inputFor } from '../../test/inspection.ts';
import { readPreset } from '../../app/state/presets.ts';
import { bougnouxSweep, imaginarySpans } from './bougnoux-sweep.ts';

const sweepOf = ({ problem, truth }, camera = 0) => bougnouxSweep(problem, truth.cameras, camera, 45);

test('exact terms vanish together at the critical angle and give the true f everywhere else', () => {
  const input = inputFor({ ...EXACT, theta: 5 });
  for (const camera of [0, 1]) {
    const { points, now, critical } = sweepOf(input, camera);
    expect(critical).toBe(0);
    expect(Math.abs(now.angle)).toBeCloseTo(criticality(input.truth.pose, false).planeAngle, 4);
    const ratio = (input.truth.cameras[camera].f / input.problem.priors[camera].f) ** 2;
    for (const { angle, numerator, denominator } of points) {
      expect(numerator).toBeCloseTo(ratio * denominator, 6);
      if (angle === 0) expect(denominator).toBeCloseTo(0, 6);
      else expect(Math.sign(denominator)).toBe(Math.sign(angle));
    }
  }
});

test('perpendicular planes are found at 90°', () => {
  const { critical, now } = sweepOf(inputFor({ ...readPreset('perpendicular').setup.settings, ...EXACT }));
  expect(critical).toBe(90);
  expect(now.angle).toBeCloseTo(90, 3);
  expect(Math.hypot(now.numerator, now.denominator)).toBeLessThan(1e-6);
});

test('the present terms are Bougnoux’s own, and lie in a shaded span exactly when he is imaginary', () => {
  const signs = [...Array(16).keys()].map((seed) => {
    const input = inputFor({ y: 10, seed }, { methods: ['bougnoux'] });
    const { points, now } = sweepOf(input);
    const [squared] = input.estimates[0].focalSquared;
    expect((700 ** 2 * now.numerator) / now.denominator / squared).toBeCloseTo(1, 6);
    expect(imaginarySpans(points).some(([from, to]) => from < now.angle && now.angle < to)).toBe(squared < 0);
    return Math.sign(squared);
  });
  expect(new Set(signs).size).toBe(2);
});
