import { expect, test } from 'vitest';
import { addProduct } from './polynomial.ts';
import { createRandom } from './random.ts';
import { realRoots } from './real-roots.ts';
import { zeros } from './zeros.ts';

const product = (factors) =>
  factors.reduce((p, q) => addProduct(zeros(p.length + q.length - 1), 1, p, q), [1]);
const withRoots = (roots) => product(roots.map((root) => [-root, 1]));

test('every real root is found among complex ones, over eight orders of magnitude', () => {
  const random = createRandom(1);
  for (let trial = 0; trial < 300; trial++) {
    const size = () => 10 ** (8 * random() - 4);
    const roots = Array.from({ length: 1 + (trial % 10) }, () => (random() < 0.5 ? -size() : size()));
    const complex = [size(), size(), size()].map((radius) => [radius ** 2, -1.9 * radius, 1]);
    const found = realRoots(product([withRoots(roots), ...complex]));
    const expected = roots.sort((a, b) => a - b);
    expect(found.map((root, k) => root / expected[k])).toEqual(expected.map(() => expect.closeTo(1, 8)));
  }
});

test.each([1, 0.1, -3, 700])('a double root at %d is not lost', (root) => {
  const found = realRoots(withRoots([root, root, 5]));
  expect([...new Set(found.map((x) => Number(x.toPrecision(5))))]).toEqual([root, 5].sort((a, b) => a - b));
});

test('zero roots and zero leading coefficients are handled', () => {
  expect(realRoots([0, 0, -4, 0, 1, 0])).toEqual([expect.closeTo(-2, 12), 0, expect.closeTo(2, 12)]);
});

test.each([[[]], [[0, 0]], [[3]], [[1, 0, 1]], [[1, NaN, 1]], [[1, Infinity]]])('%j has no roots', (p) => {
  expect(realRoots(p)).toEqual([]);
});
