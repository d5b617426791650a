import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../errors.ts';
import { packDeck, readDeck, unpackDeck, writeDeck } from './slides.ts';

const frozen = readFileSync('test/fixtures/slides-v1.json', 'utf8');
const frozenLink = readFileSync('test/fixtures/slides-v1.link.txt', 'utf8').trim();
const { title, slides } = JSON.parse(frozen);
const changed = (change) => JSON.stringify({ ...JSON.parse(frozen), ...change });

test('version 1 opens whole from a file and from a link, and is written as it was read', () => {
  const whole = { deck: { title, slides }, damaged: [] };
  expect(readDeck('d', frozen)).toEqual(whole);
  expect(unpackDeck('d', frozenLink)).toEqual(whole);
  expect(JSON.parse(writeDeck(whole.deck))).toEqual(JSON.parse(frozen));
});

test('a damaged slide is named, and the others open', () => {
  const broken = [slides[0], { title: 'No link' }, 7, { ...slides[1], text: 'x'.repeat(4001) }, slides[2]];
  const { deck, damaged } = readDeck('d', changed({ slides: broken }));
  expect(deck.slides).toEqual([slides[0], slides[2]]);
  expect(damaged.join('\n')).toMatch(
    /Slide 2, “No link”.*link is missing.*\nSlide 3.*not a slide.*\nSlide 4.*text is over 4,000/,
  );
});

test.each([
  ['version 2', { version: 2 }],
  ['version must be a number', { version: '1' }],
  ['not a deck', { format: 'other' }],
  ['no list of slides', { slides: null }],
  ['201 slides are more than the limit of 200', { slides: Array(201).fill(slides[0]) }],
  ['over the limit of 1 MB', { title: 'x'.repeat(1e6) }],
])('a deck is refused with “%s”', (cause, change) =>
  expect(() => readDeck('d', changed(change))).toThrow(cause),
);

test('a short link that unpacks to far more than the limit is refused', () => {
  expect(() => unpackDeck('d', packDeck({ title: 'x'.repeat(2e7), slides }))).toThrow('over the limit');
});

test('a link that is cut or changed anywhere opens or gives an InputError', () => {
  fc.assert(
    fc.property(
      fc.nat(frozenLink.length),
      fc.nat(200),
      fc.constantFrom('', 'A', '%', '_'),
      (at, length, insert) => {
        try {
          return Array.isArray(
            unpackDeck('d', frozenLink.slice(0, at) + insert + frozenLink.slice(at + length)).deck.slides,
          );
        } catch (error) {
          return error instanceof InputError;
        }
      },
    ),
    { seed: 1, numRuns: 300 },
  );
});
