import { expect, test } from 'vitest';
import { fixed, parseNumber, percent, scientific, significant } from './format-number.ts';

test('numbers are written with real signs', () => {
  expect([scientific(-41234), scientific(1e-6), fixed(-0.01), significant(5e-4), percent(0.256, 1)]).toEqual([
    '−4.1·10⁴',
    '10⁻⁶',
    '0.0',
    '5·10⁻⁴',
    '25.6%',
  ]);
});

test('a value that does not exist is a dash, never NaN', () => {
  for (const write of [fixed, scientific, significant, percent]) {
    expect([NaN, Infinity, null, undefined].map((value) => write(value))).toEqual(['–', '–', '–', '–']);
  }
});

test('typed numbers are read in either locale, and ambiguous ones are refused', () => {
  expect([' 1,5', '−3', '5e-4', '.5', '0,125'].map(parseNumber)).toEqual([1.5, -3, 5e-4, 0.5, 0.125]);
  expect(['', '1,000', '0x10', 'Infinity', '1 2'].map(parseNumber)).toEqual([NaN, NaN, NaN, NaN, NaN]);
});
