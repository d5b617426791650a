import { zeros } from './zeros.ts';

/** Coefficients from the constant term up. */
export type Polynomial = number[];

export function evaluate(p: Polynomial, x: number): number {
  let value = 0;
  for (let i = p.length - 1; i >= 0; i--) value = value * x + p[i];
  return value;
}

/** sum += factor · p · q, in place. `sum` must be long enough. */
export function addProduct(sum: Polynomial, factor: number, p: Polynomial, q: Polynomial): Polynomial {
  for (let i = 0; i < p.length; i++) {
    const scaled = factor * p[i];
    for (let j = 0; j < q.length; j++) sum[i + j] += scaled * q[j];
  }
  return sum;
}

/** a d − b c. */
export function determinant2(a: Polynomial, b: Polynomial, c: Polynomial, d: Polynomial): Polynomial {
  const result = zeros(Math.max(a.length + d.length, b.length + c.length) - 1);
  return addProduct(addProduct(result, 1, a, d), -1, b, c);
}
