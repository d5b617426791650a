import { expect, test } from 'vitest';
import { apply } from './matrix3.ts';
import { angleBetweenRotations, radians, rotationFromVector } from './rotation.ts';

test('a quarter turn about z takes x to y', () => {
  const turned = apply(rotationFromVector([0, 0, radians(90)]), [1, 0, 0]);
  expect(turned).toEqual([0, 1, 0].map((entry) => expect.closeTo(entry, 14)));
});

test.each([0, 1e-10, 1, Math.PI - 1e-6])('the angle %d is recovered', (angle) => {
  const R = rotationFromVector([0.6 * angle, 0, -0.8 * angle]);
  expect(angleBetweenRotations(R, rotationFromVector([0, 0, 0]))).toBeCloseTo(angle, 13);
});
