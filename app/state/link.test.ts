import fc from 'fast-check';
import { expect, test } from 'vitest';
import { METHOD_NAMES } from '../../src/calibration/methods.ts';
import { NUMBER_SETTINGS, settingFault, SWITCH_SETTINGS } from '../../src/synthetic/settings.ts';
import { runSyntheticTrial } from '../../src/analysis/trial.ts';
import linksV1 from './fixtures/links-v1.json';
import linksV2 from './fixtures/links-v2.json';
import numbersV1 from './fixtures/numbers-v1.json';
import numbersV2 from './fixtures/numbers-v2.json';
import { readLink, VIEWS, writeLink } from './link.ts';
import { parsePreferences } from '../ui/preferences.ts';
import { DEFAULT_SETUP, DIALS, TABS } from './setup.ts';
import { ignoredDisplayOptions, displayOptionsOf } from './display.ts';

const numbers = Object.entries(NUMBER_SETTINGS).map(([name, spec]) => {
  const [min, max] = spec.range;
  return [
    name,
    'integer' in spec ? fc.integer({ min, max }) : fc.double({ min, max, noNaN: true }).map((x) => x + 0),
  ];
});
const switches = Object.keys(SWITCH_SETTINGS).map((name) => [name, fc.boolean()]);
const setup = fc.record({
  settings: fc.record(Object.fromEntries([...numbers, ...switches])),
  methods: fc.subarray(METHOD_NAMES),
  example: fc.constantFrom(null, 'leuven', 'books'),
});

test('any state comes back whole from its link', () => {
  const link = fc.record({
    view: fc.constantFrom(...VIEWS),
    full: fc.boolean(),
    setup,
    pinned: fc.option(setup),
    focus: fc.record({
      tab: fc.constantFrom(...TABS),
      followed: fc.constantFrom('iterative', 'guarded'),
      iteration: fc.option(fc.nat(1000)),
      orbit: fc.option(
        fc.record({ azimuth: fc.integer(), elevation: fc.nat(89), zoom: fc.constantFrom(0.25, 1, 3.5) }),
      ),
      assume: fc.option(fc.double({ min: 1, max: 1e7, noNaN: true })),
      along: fc.option(fc.integer({ min: 60, max: 150 })),
      page: fc.option(fc.integer({ min: -30, max: 30 })),
    }),
    params: fc.record({ exp: fc.record({ name: fc.string({ unit: 'grapheme' }) }) }),
  });
  fc.assert(
    fc.property(link, (state) => {
      const { hash } = new URL(`https://example.org/#${writeLink(state)}`);
      expect(readLink(hash)).toEqual({ link: state, ignored: [] });
    }),
    { seed: 1 },
  );
});

test.each([...linksV1, ...linksV2])(
  'a released link opens as it always did: $fragment',
  ({ fragment, link }) => {
    const read = readLink(fragment);
    expect(read).toMatchObject({ link: { full: true, ...link }, ignored: [] });
    expect(readLink(writeLink(read.link))).toEqual(read);
  },
);

test.each([...numbersV1, ...numbersV2])(
  'a released link gives the same points and numbers: $fragment',
  ({ fragment, lastMatch, focals }) => {
    const { scene, estimates } = runSyntheticTrial(readLink(fragment).link.setup.settings, [
      'iterative',
      'bougnoux',
    ]);
    expect(scene.matches.at(-1)).toEqual(lastMatch.map((value) => expect.closeTo(value, 3)));
    // To within what another order of RANSAC's samples can move them.
    estimates
      .flatMap(({ cameras }) => cameras)
      .forEach(({ f }, k) => expect(Math.abs(f / focals[k] - 1)).toBeLessThan(0.01));
  },
);

test('the address alone is the first screen', () => {
  expect(readLink('')).toEqual(readLink('#v=2'));
  expect(readLink('').link.full).toBe(false);
});

test('no two settings share a key', () => {
  const keys = Object.values({ ...NUMBER_SETTINGS, ...SWITCH_SETTINGS }).map(({ key }) => key);
  const all = [
    ...keys,
    'v',
    'view',
    'methods',
    'photos',
    'tab',
    'trace',
    'it',
    'pin',
    'lab',
    'eye',
    ...Object.keys(DIALS),
  ];
  expect(new Set(all).size).toBe(all.length);
});

test('a damaged link opens what it can and names the rest', () => {
  const { link, ignored } = readLink(
    '#v=1&theta=5&y=abc&n=1e9&wf=0&methods=fetzer,magic&colour=red&noise=&eye=1,2&assume=-4',
  );
  expect(link.setup).toEqual({
    ...DEFAULT_SETUP,
    settings: { ...DEFAULT_SETUP.settings, theta: 5 },
    methods: ['fetzer'],
  });
  expect(ignored.map((fault) => fault.match(/“(\w+)/)[1])).toEqual([
    'y',
    'n',
    'wf',
    'methods',
    'colour',
    'noise',
    'eye',
    'assume',
  ]);
});

test('a link from a later version says so and keeps what it understands', () => {
  const { link, ignored } = readLink('v=3&y=40');
  expect(link.setup.settings.y).toBe(40);
  expect(ignored).toEqual([expect.stringContaining('version')]);
});

test('any text gives valid settings', () => {
  const key = fc.constantFrom('y', 'n', 'pin.wf', '__proto__', 'exp.__proto__', 'methods', 'it', '%');
  const fragment = fc
    .array(fc.tuple(key, fc.oneof(fc.string(), fc.double())))
    .map((pairs) => pairs.map((pair) => pair.join('=')).join('&'));
  fc.assert(
    fc.property(fragment, (text) => {
      const { settings } = readLink(text).link.setup;
      expect(Object.keys(NUMBER_SETTINGS).filter((name) => settingFault(name, settings[name]))).toEqual([]);
    }),
    { seed: 2 },
  );
});

test('an embed shows only what it names, and reports names it does not know', () => {
  const params = { embed: '1', panels: 'table,constructor', controls: 'y,knob' };
  expect(displayOptionsOf(params)).toEqual({
    embedded: true,
    presenting: false,
    panels: ['table'],
    controls: ['y'],
    guest: null,
  });
  expect(ignoredDisplayOptions(params)).toHaveLength(2);
});

test('released preferences open whole, and damaged ones fall back', () => {
  expect(parsePreferences('{"version":1,"theme":"dark","lessonOffered":true}')).toEqual({
    theme: 'dark',
    lessonOffered: true,
  });
  for (const text of ['{', 'null', '7', null]) {
    expect(parsePreferences(text)).toEqual({ theme: 'system', lessonOffered: false });
  }
});
