import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { transpose } from '../math/matrix3.ts';
import { quantile } from '../math/statistics.ts';
import { bestOf, METHOD_NAMES } from '../calibration/methods.ts';
import { focalError } from './metrics.ts';
import { fundamentalFromPose } from '../geometry/epipolar.ts';
import { createScene } from '../synthetic/scene.ts';
import { DEFAULT_SETTINGS, NUMBER_SETTINGS, SWITCH_SETTINGS } from '../synthetic/settings.ts';
import { OPENING_SETUP, PRESETS } from '../../app/state/presets.ts';
import { calibrate } from '../calibration/calibrate.ts';
import { verdictLines } from '../verdict.ts';
import { analyse } from './analyse.ts';
import { drawOf } from './spread.ts';

const methods = ['iterative', 'bougnoux'];
const scene = (changes, chosen = methods) =>
  analyse({ settings: { ...DEFAULT_SETTINGS, ...changes }, methods: chosen, dataset: null });
const estimate = (analysis, name) => analysis.estimates.find(({ method }) => method === name);
const said = ({ estimates }) => verdictLines(bestOf(estimates).verdict).join(' ');
const example = (name) => JSON.parse(readFileSync(`public/examples/${name}/pair.json`, 'utf8'));

test('the first screen is a typical draw: both errors lie between the quartiles of their spread', () => {
  const request = { settings: OPENING_SETUP.settings, methods, dataset: null };
  const draws = Array.from({ length: 200 }, (_, draw) => drawOf(request, draw));
  const shown = analyse(request);
  const errors = methods.map((method) => Math.max(...estimate(shown, method).focalErrors));
  methods.forEach((method, index) => {
    const spread = draws.map((draw) =>
      Math.max(focalError(draw[method]?.[0], 600), focalError(draw[method]?.[1], 400)),
    );
    expect(errors[index]).toBeGreaterThan(quantile(spread, 0.25));
    expect(errors[index]).toBeLessThan(quantile(spread, 0.75));
  });
  expect(errors[1]).toBeGreaterThan(2 * errors[0]);
});

test.each([
  ['near-degenerate', 'only 25 units apart'],
  ['general', 'F fixes both'],
  ['degenerate', 'axes meet'],
  ['perpendicular', 'are perpendicular'],
  ['parallel', 'axes are parallel'],
  ['forward', 'motion is forward'],
  ['turntable', 'as on a turntable'],
  ['bad-prior', 'held back by its prior'],
])('the preset %s is what its name says', (name, words) => {
  const analysis = scene(PRESETS[name].settings);
  expect(analysis.matchCount).toBe(100);
  expect(analysis.caption).toContain(words);
});

test('noise-free C(0°, 0) is reported for what it is, with guarded beside the failure', () => {
  const analysis = scene({ y: 0, noise: 0, principalPointError: 0 });
  expect(analysis.estimates.map(({ status }) => status)).toEqual(['not-essential', 'degenerate', 'ok']);
  expect(estimate(analysis, 'guarded').cameras[0].f).toBeCloseTo(661.3, 0);
  expect(analysis.caption).toMatch(/axes meet.*0 by 0.*false root.*gap 0\.11.*Guarded/);
  expect(estimate(scene({}), 'guarded')).toBeUndefined();
});

test('Leuven gives f₁ near 610 and blames forward motion for f₂', () => {
  const analysis = analyse({ settings: PRESETS.leuven.settings, methods, dataset: example('leuven') });
  for (const { cameras } of analysis.estimates) expect(Math.abs(cameras[0].f - 610)).toBeLessThan(20);
  expect(said(analysis)).toMatch(/mostly forward.*little about f₂/);
  expect(said(analysis)).toContain('sideways');
});

test('data that cannot answer says why, and real data says what to shoot', () => {
  expect(scene({ freeCameras: true, pan2: -90 }).caption).toMatch(/Only 0 points are visible/);
  const asData = (changes) => {
    const { images, matches } = createScene({ ...DEFAULT_SETTINGS, ...changes });
    return analyse({
      settings: DEFAULT_SETTINGS,
      methods: [...methods, 'refined'],
      dataset: { images, matches },
    });
  };
  expect(said(asData({ sceneDepth: 0 }))).toContain('other depths');
  expect(said(asData({ y: 0 }))).toContain('Do not aim both shots');
  expect(said(asData({ pointCount: 14 }))).toContain('one bad match');
  const turned = asData({ freeCameras: true, x2: 0, y: 0, z2: 0, pan2: 10 });
  expect(said(turned)).toContain('turning on the spot');
  expect(turned.estimates.filter(({ cameras }) => cameras).map(({ method }) => method)).toEqual(['refined']);
  const parallel = asData({ ...PRESETS.parallel.settings, principalPointError: 0 });
  expect(said(parallel)).toContain('Turn the camera');
});

test('F alone gives the methods that need no matches, and its criticality', () => {
  const { images, truth } = createScene({ ...DEFAULT_SETTINGS, principalPointError: 0 });
  const dataset = { images, F: fundamentalFromPose(truth.pose, truth.cameras) };
  const analysis = analyse({ settings: DEFAULT_SETTINGS, methods: METHOD_NAMES, dataset });
  expect(analysis.estimates.map(({ method }) => method)).toEqual([
    'iterative',
    'bougnoux',
    'guarded',
    'fetzer',
  ]);
  expect(estimate(analysis, 'bougnoux').cameras[1].f).toBeCloseTo(400, 4);
  expect(analysis.criticality.measure).toBeCloseTo(scene({}).criticality.measure, 2);
});

test('an F that does not fit the matches beside it is blamed before the geometry', () => {
  const { images, matches, truth } = createScene(DEFAULT_SETTINGS);
  const dataset = { images, matches, F: transpose(fundamentalFromPose(truth.pose, truth.cameras)) };
  expect(said(analyse({ settings: DEFAULT_SETTINGS, methods, dataset }))).toContain('transposed');
});

test('a ghost of an exact estimate coincides with the true rig', () => {
  const { world } = scene(
    { noise: 0, principalPointError: 0, freeCameras: true, x1: -200, pan1: -10, roll1: 20 },
    ['bougnoux'],
  );
  world.ghosts[0].answer.placements[1].centre.forEach((value, axis) =>
    expect(value).toBeCloseTo(world.placements[1].centre[axis], 2),
  );
});

test('no settings that the controls accept give NaN or an exception', () => {
  const numbers = Object.entries(NUMBER_SETTINGS)
    .filter(([name]) => !['pointCount', 'maxIterations', 'outlierPercent'].includes(name))
    .map(([name, spec]) => [name, fc.constantFrom(...spec.range, ...(spec.slider ?? []), spec.default)]);
  const switches = Object.keys(SWITCH_SETTINGS).map((name) => [name, fc.boolean()]);
  const entry = fc.oneof(
    ...[...numbers, ...switches].map(([name, value]) => fc.tuple(fc.constant(name), value)),
  );
  fc.assert(
    fc.property(fc.array(entry, { maxLength: 6 }), (entries) => {
      const analysis = scene({ pointCount: 30, ...Object.fromEntries(entries) }, METHOD_NAMES);
      expect(JSON.stringify(analysis, (_, value) => (Number.isNaN(value) ? 'NaN' : value))).not.toMatch(
        /NaN|undefined/,
      );
    }),
    { seed: 3, numRuns: 80 },
  );
});

test('the page and the library give the same answer and verdict, also where F fails at 3 px', () => {
  const settings = { ...DEFAULT_SETTINGS, noise: 8, pointCount: 20 };
  const statuses = Array.from({ length: 12 }, (_, seed) => {
    const { images, matches } = createScene({ ...settings, seed });
    const page = analyse({ settings, methods: ['iterative', 'refined'], dataset: { images, matches } });
    for (const { method, status, cameras, verdict } of page.estimates) {
      const library = calibrate({ method, matches, priors: page.priors, seed: settings.seed });
      expect(library).toMatchObject({ status, cameras, verdict });
    }
    return page.estimates.map(({ status }) => status).join();
  });
  expect(statuses).toContain('no-fundamental,ok');
});
