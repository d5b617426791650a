import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { transpose } from '../math/matrix3.ts';

import { bestOf, METHOD_NAMES } from '../calibration/methods.ts';

import { fundamentalFromPose } from '../geometry/epipolar.ts';
import { createScene } from '../synthetic/scene.ts';
import { DEFAULT_SETTINGS, NUMBER_SETTINGS, SWITCH_SETTINGS } from '../synthetic/settings.ts';
import { readPreset } from '../../app/state/presets.ts';
import { FULL_HD_PRIOR, photoMatches } from '../../test/misleading.ts';
import { calibrate } from '../calibration/calibrate.ts';
import { verdictLines } from '../verdict.ts';
import { analyse } from './analyse.ts';
import { estimatesAt } from './at-iteration.ts';
import { captionOf } from './caption.ts';
import { describeError } from './describe-methods.ts';

const methods = ['iterative', 'bougnoux'];
const scene = (changes, chosen = methods) =>
  analyse({ settings: { ...DEFAULT_SETTINGS, ...changes }, methods: chosen, dataset: null });
const estimate = (analysis, name) => analysis.estimates.find(({ method }) => method === name);
const said = ({ estimates }) => verdictLines(bestOf(estimates).verdict).join(' ');
const example = (name) => JSON.parse(readFileSync(`public/examples/${name}/pair.json`, 'utf8'));

test('noise-free C(0°, 0) is reported for what it is, with guarded beside the failure', () => {
  const analysis = scene({ y: 0, noise: 0, principalPointError: 0 });
  expect(analysis.estimates.map(({ status }) => status)).toEqual(['not-essential', 'degenerate', 'ok']);
  expect(estimate(analysis, 'guarded').cameras[0].f).toBeCloseTo(661.3, 0);
  expect(captionOf(analysis)).toMatch(/axes meet.*0 by 0.*false root.*Guarded/);
  expect(estimate(scene({}), 'guarded')).toBeUndefined();
});

test('Leuven gives f₁ near 610 and blames forward motion for f₂', () => {
  const analysis = analyse({
    settings: readPreset('leuven').setup.settings,
    methods,
    dataset: example('leuven'),
  });
  for (const { cameras } of analysis.estimates) expect(Math.abs(cameras[0].f - 610)).toBeLessThan(20);
  expect(said(analysis)).toMatch(/mostly forward.*little about f₂/);
  expect(said(analysis)).toContain('sideways');
});

test('data that cannot answer says why, and real data says what to shoot', () => {
  expect(captionOf(scene({ freeCameras: true, pan2: -90 }))).toMatch(/Only 0 points are visible/);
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
  const parallel = asData({ freeCameras: true, x2: 400, y: 0, z2: 0, pan2: 0, principalPointError: 0 });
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
  const { sceneGeometry } = scene(
    { noise: 0, principalPointError: 0, freeCameras: true, x1: -200, pan1: -10, roll1: 20 },
    ['bougnoux'],
  );
  sceneGeometry.ghosts[0].answer.placements[1].centre.forEach((value, axis) =>
    expect(value).toBeCloseTo(sceneGeometry.placements[1].centre[axis], 2),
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

test('errors read as people say them', () => {
  expect([1373, 594, 600.1].map((f) => describeError(f, 600))).toEqual([
    '129% too long',
    '1.0% too short',
    'right',
  ]);
});

test('the sentence and the estimates follow the iteration on show', () => {
  const analysis = scene({ priorF1: 900 });
  const { trace, cameras } = analysis.estimates[0];
  const at = (index) => ({ method: 'iterative', trace, index });
  expect(captionOf(analysis, at(0))).toContain('the prior, whose f₁ is 50% too long');
  expect(captionOf(analysis, at(1))).toContain('At iteration 1, Iterative’s');
  expect(captionOf(analysis, at(trace.length - 1))).toBe(captionOf(analysis));
  const [first, formula] = estimatesAt(analysis, at(0));
  expect(first).toMatchObject({
    underway: true,
    cameras: analysis.priors,
    focalErrors: analysis.priorErrors.focalErrors,
  });
  expect(first.poseError).toBeCloseTo(analysis.priorErrors.poseError, 4);
  expect(formula).toMatchObject(analysis.estimates[1]);
  expect(estimatesAt(analysis, at(trace.length - 1))[0].cameras).toBe(cameras);
});

test('behind a distorting lens, the inliers and errors on show are those of the answer', () => {
  const image = { width: 1920, height: 1080 };
  const dataset = { images: [image, image], matches: photoMatches({ k: -0.3 }) };
  const settings = { ...DEFAULT_SETTINGS, sharedCamera: true, priorF1: FULL_HD_PRIOR.f };
  const [fitted, fromF] = [['refined'], ['guarded']].map((chosen) =>
    analyse({ settings, methods: chosen, dataset }),
  );
  expect(fitted.inlierCount).toBe(fitted.estimates[0].inliers.length);
  expect(fitted.inlierCount).toBeGreaterThan(fromF.inlierCount);
  expect(Math.max(...fitted.shownMatches.map(({ error }) => error))).toBeLessThan(2);
});

test('a known camera cures meeting axes whatever its prior was, and the sentence says so', () => {
  const settings = { ...DEFAULT_SETTINGS, y: 0, priorF2: 250, knownCamera: true };
  const analysis = analyse({ settings, methods: ['iterative', 'guarded', 'refined'], dataset: null });
  for (const { focalErrors } of analysis.estimates) expect(Math.max(...focalErrors)).toBeLessThan(0.03);
  expect(captionOf(analysis)).toMatch(
    /^Camera 2 is known, so the photos can reveal f₁ even though the axes meet/,
  );
});

test('a phone’s f in the paper’s image is told to set the size, and then sees the scene', () => {
  const phone = { ...DEFAULT_SETTINGS, f1: 3100, f2: 3100 };
  const of = (settings) => analyse({ settings, methods: [], dataset: null });
  expect(captionOf(of(phone))).toMatch(/sees only 12°.*set its size/);
  expect(of({ ...phone, width: 4032, height: 3024 }).matchCount).toBe(100);
});

test('the sentence agrees with the numbers beside it', () => {
  const opening = { house: true, noise: 0.5, principalPointError: 10, priorF1: 800, priorF2: 300, seed: 97 };
  const shared = { sharedCamera: true, focalWeight: 0.01, principalPointWeight: 0.1 };
  expect(captionOf(scene({ ...opening, ...shared, y: 0 }))).toMatch(
    /close to a turntable.*say little.*24% too long, leaning on its prior/,
  );
  expect(captionOf(scene({ ...opening, theta: 5, y: -60, noise: 0, principalPointError: 0 }))).toMatch(
    /miss by only 0.38 units, so only matches as perfect as these.*Bougnoux’s f₁ is right.*held back by its prior/,
  );
});
