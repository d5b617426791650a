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
  let i = 0;
  // Two coefficients of p at a time, which halves the reads and writes of the sum.
  for (; i + 1 < p.length; i += 2) {
    const low = factor * p[i];
    const high = factor * p[i + 1];
    let previous = 0;
    for (let j = 0; j < q.length; j++) {
      const next = q[j];
      sum[i + j] += low * next + high * previous;
      previous = next;
    }
    sum[i + q.length] += high * previous;
  }
  for (let j = 0; i < p.length && j < q.length; j++) sum[i + j] += factor * p[i] * q[j];
  return sum;
}

/** a d − b c. */
export function determinant2(a: Polynomial, b: Polynomial, c: Polynomial, d: Polynomial): Polynomial {
  const result = zeros(Math.max(a.length + d.length, b.length + c.length) - 1);
  return addProduct(addProduct(result, 1, a, d), -1, b, c);
}
