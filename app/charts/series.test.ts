import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { METHOD_NAMES } from '../../src/calibration/methods.ts';
import { seriesStyle } from './series.ts';

test('every method has a colour and a marker of its own', () => {
  const tokens = readFileSync('app/ui/styles/tokens.css', 'utf8');
  const colours = METHOD_NAMES.map((method) => tokens.match(new RegExp(`--${method}: (.*);`))[1]);
  expect(new Set(colours).size).toBe(METHOD_NAMES.length);
  expect(new Set(METHOD_NAMES.map((method) => seriesStyle(method).marker)).size).toBe(METHOD_NAMES.length);
});
