import { expect, test } from 'vitest';
import { packDeck, unpackDeck } from '../../../src/formats/stored/slides.ts';
import { findFans } from '../../../src/inspect/fans.ts';
import { ignoredDisplayOptions } from '../../state/display.ts';
import { readLink } from '../../state/link.ts';
import { Probe } from '../lessons/probe.ts';
import { LECTURE } from './lecture.ts';

/** By a phrase of the slide. */
const CLAIMS = {
  'to within a few per cent': (now) =>
    expect(Math.max(now.error('iterative'), now.error('bougnoux'))).toBeLessThan(0.05),
  'rays of each match miss': (now) => expect(now.standing).toBe('refuted'),
  'finds a negative': (now) => {
    expect(now.of('bougnoux').status).toBe('imaginary');
    expect(now.error('iterative')).toBeGreaterThan(0.1);
  },
  'No ray misses': (now) => expect(now.standing).toBe('same'),
  'two of the numbers vanish': (now) => {
    const { a, b } = findFans(now.with({ y: 0 }).family);
    expect([Math.hypot(a, b) < 1e-9, now.error('bougnoux') < 1e-6]).toEqual([true, true]);
  },
  'the floor of this valley': (now) =>
    expect(Math.max(...now.family.curve.map(({ miss }) => miss))).toBeLessThan(1e-3),
  'the bad region widens': (now) =>
    expect(now.with({ noise: 2, principalPointError: 0 }).typicalError('bougnoux')).toBeGreaterThan(
      now.with({ principalPointError: 0 }).typicalError('bougnoux'),
    ),
  'far too long as well': (now) => expect(now.focal('iterative')).toBeGreaterThan(1.2 * now.settings.f1),
  'stand at a right angle': (now) => {
    expect([now.geometry.planeAngle, now.standing]).toEqual([expect.closeTo(90), 'same']);
    expect(now.geometry.axisGap).toBeGreaterThan(500);
  },
  'These axes meet, and yet': (now) =>
    expect([now.geometry.axisGap, now.standing]).toEqual([expect.closeTo(0), 'refuted']),
  'Every focal length fits': (now) =>
    expect([now.standing, now.with({ theta: 12 }).standing]).toEqual(['same', 'refuted']),
  'aim a little above': (now) => expect(now.typicalError('iterative')).toBeLessThan(0.05),
};

test.each(Object.keys(CLAIMS))('the lecture is right that “%s”', (phrase) => {
  expect.hasAssertions();
  const { link } = readLink(LECTURE.slides.find((slide) => JSON.stringify(slide).includes(phrase)).link);
  CLAIMS[phrase](new Probe({ ...link.setup, ...link.focus }));
});

test('the lecture’s links are read whole, and it travels in a link', () => {
  for (const { link, ignored } of LECTURE.slides.map((slide) => readLink(slide.link)))
    expect([...ignored, ...ignoredDisplayOptions(link.params.show)]).toEqual([]);
  expect(unpackDeck('link', packDeck(LECTURE))).toEqual({ deck: LECTURE, damaged: [] });
});
