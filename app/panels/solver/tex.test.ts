import katex from 'katex';
import { expect, test } from 'vitest';
import { EXACT, inputFor } from '../../../test/inspection.ts';
import { liveNumbers } from '../../../src/inspect/equation-values.ts';
import * as tex from './tex.ts';

test('numbers are plain, or in powers of ten, and never NaN', () => {
  expect([0, -612.345, 0.00123, -4.1e-7, 2e5, NaN].map((value) => tex.texNumber(value))).toEqual([
    '0',
    '-612',
    '0.00123',
    '-4.1{\\cdot}10^{-7}',
    '2{\\cdot}10^{5}',
    '\\text{--}',
  ]);
});

test.each([{}, { ...EXACT, y: 0 }, { sharedCamera: true }])('every formula parses for %o', (changes) => {
  const numbers = liveNumbers(inputFor(changes));
  const writers = Object.entries(tex).filter(([name]) => name.endsWith('Tex'));
  expect(writers).toHaveLength(7);
  for (const formula of writers.flatMap(([, write]) => write(numbers))) {
    expect(katex.renderToString(formula, { trust: true, strict: false })).not.toMatch(/NaN|undefined|\{--\}/);
  }
});

test('the exact critical rig is written as 0/0', () => {
  expect(tex.bougnouxTex(liveNumbers(inputFor({ ...EXACT, y: 0 })))[1]).toContain('0/0');
});

test('a copied matrix keeps every digit', () => {
  const { F } = liveNumbers(inputFor());
  expect(JSON.parse(tex.matrixText(F))).toEqual(F);
});
