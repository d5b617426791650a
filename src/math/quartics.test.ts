import { expect, test } from 'vitest';
import { addBivariateProduct, evaluateBivariate, solveQuartics, zeroQuartic } from './quartics.ts';
import { createRandom, normal } from './random.ts';

const line = ([c, a, b]) => [[c, a], [b]];
const conic = (first, second) => addBivariateProduct([[0, 0, 0], [0, 0], [0]], 1, line(first), line(second));
const fourLines = (l) => addBivariateProduct(zeroQuartic(), 1, conic(l[0], l[1]), conic(l[2], l[3]));
const quadratic = (p) => addBivariateProduct(zeroQuartic(), 1, p, [[1]]);

function expectRoots(found, expected) {
  expect(found).toHaveLength(expected.length);
  for (const [x, y] of expected) {
    const distance = Math.min(...found.map((root) => Math.hypot(root[0] - x, root[1] - y)));
    expect(distance).toBeLessThan(1e-6 * (1 + Math.hypot(x, y)));
  }
}

const crossings = (first, second) =>
  first.flatMap(([c, a, b]) =>
    second.map(([f, d, e]) => [(b * f - c * e) / (a * e - b * d), (c * d - a * f) / (a * e - b * d)]),
  );

test('entry [j][i] multiplies xⁱ yʲ', () => {
  expect(evaluateBivariate([[1, 0, 2], [0, 5], [7]], 2, 3)).toBe(1 + 8 + 30 + 63);
});

test('four lines meet four lines in all sixteen points', () => {
  const random = createRandom(1);
  // Each line has a direction of its own, so that no crossing is close to tangent.
  const lines = (offset) =>
    [0, 1, 2, 3].map((k) => {
      const angle = ((2 * k + offset + 0.5 * random()) * Math.PI) / 8;
      return [normal(random), Math.cos(angle), Math.sin(angle)];
    });
  let complete = 0;
  for (let trial = 0; trial < 200; trial++) {
    const [first, second] = [lines(0), lines(1)];
    const found = solveQuartics(fourLines(first), fourLines(second));
    const distances = crossings(first, second).map(([x, y]) =>
      Math.min(...found.map((root) => Math.hypot(root[0] - x, root[1] - y))),
    );
    if (found.length === 16 && Math.max(...distances) < 1e-6) complete++;
  }
  // Sixteen real roots crowd the x axis, and a tight bunch can lose one: allow 2%.
  expect(complete).toBeGreaterThanOrEqual(196);
});

test('two conics meet in four points that share their x in pairs', () => {
  const circle = quadratic([[-25, 0, 1], [0, 0], [1]]);
  const ellipse = quadratic([[-73, 0, 1], [0, 0], [4]]);
  expectRoots(solveQuartics(circle, ellipse), [
    [3, 4],
    [3, -4],
    [-3, 4],
    [-3, -4],
  ]);
});

test('curves that touch have a root, and curves that miss have none', () => {
  const circleAt = (x) => quadratic([[x * x - 1, -2 * x, 1], [0, 0], [1]]);
  expectRoots(solveQuartics(circleAt(0), circleAt(2)), [[1, 0]]);
  expect(solveQuartics(circleAt(0), circleAt(3))).toEqual([]);
});
