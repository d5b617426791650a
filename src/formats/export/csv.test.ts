import fc from 'fast-check';
import Papa from 'papaparse';
import { expect, it } from 'vitest';
import { writeCsv } from './csv.ts';

it('leaves numbers as numbers and missing values empty', () => {
  expect(
    writeCsv([
      ['a', 'b'],
      [-1.5, NaN],
      [null, true],
    ]),
  ).toBe('a,b\n-1.5,\n,true\n');
});

it.each(['=1+1', '+1', '-1+A1', '@SUM(A1)', ' =1', '\t=1', '＝1'])('disarms %j', (text) => {
  expect(Papa.parse(writeCsv([[text, 0]]), { delimiter: ',' }).data[0][0]).toBe(`'${text}`);
});

it('keeps any text in one cell', () => {
  const text = fc
    .string({ unit: fc.constantFrom('a', '"', ',', ';', '\n', '=', ' ') })
    .map((rest) => `a${rest}`);
  const property = fc.property(text, (cell) => {
    expect(Papa.parse(writeCsv([[cell, 1]]), { delimiter: ',', newline: '\n' }).data[0]).toEqual([cell, '1']);
  });
  fc.assert(property, { seed: 1 });
});
