import { expect, test } from 'vitest';
import { createRandom, deriveSeed, normal } from './random.ts';
import { mean } from './statistics.ts';

test('a seed always gives the same draws, which links depend on', () => {
  const random = createRandom(1);
  expect([random() * 2 ** 32, random() * 2 ** 32, deriveSeed(1, 0)]).toMatchInlineSnapshot(`
    [
      4114278092,
      2788919815,
      212748860,
    ]
  `);
});

test('derived streams are distinct, and their first draws are standard normal', () => {
  const seeds = Array.from({ length: 10_000 }, (_, k) => deriveSeed(k % 100, Math.floor(k / 100)));
  expect(new Set(seeds).size).toBe(seeds.length);
  const draws = seeds.map((seed) => normal(createRandom(seed)));
  expect(Math.abs(mean(draws))).toBeLessThan(0.04);
  expect(mean(draws.map((draw) => draw * draw))).toBeCloseTo(1, 1);
});
