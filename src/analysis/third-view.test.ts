import { expect, test } from 'vitest';
import { project } from '../geometry/camera.ts';
import { calibrateViews } from '../multiview/calibrate-views.ts';
import { toCameraFrame } from '../synthetic/rig.ts';
import { createScene } from '../synthetic/scene.ts';
import { DEFAULT_SETTINGS } from '../synthetic/settings.ts';
import { analyse } from './analyse.ts';

const SETTINGS = { ...DEFAULT_SETTINGS, house: true, noise: 0.5, thirdCamera: true };

const analysed = (changes, request = {}) =>
  analyse({ settings: { ...SETTINGS, ...changes }, methods: ['iterative'], dataset: null, ...request });

const thirdPixels = ({ thirdView }) =>
  new Map(thirdView.problem.pairs[1].matches.map(([x1, , x3, y3]) => [x1, [x3, y3]]));

test('a third camera changes nothing that two cameras measure, and is left out on request', () => {
  const [two, three] = [analysed({ thirdCamera: false }), analysed({})];
  expect(two.thirdView).toBeNull();
  expect(three.shownMatches).toEqual(two.shownMatches);
  expect(three.estimates).toEqual(two.estimates);
  expect(analysed({}, { skipThirdView: true }).thirdView).toBeNull();
});

test('photo 3 shows the points that are in its frame and not hidden', () => {
  const exact = { noise: 0, x3: -900, z3: 1200, pan3: -60, f3: 250 };
  const analysis = analysed(exact);
  const { camera, placement } = analysis.thirdView;
  const { points, matches } = createScene({ ...SETTINGS, ...exact });
  const seen = thirdPixels(analysis);
  const pixels = points.map((point) => project(camera, toCameraFrame(placement, point)));
  const framed = pixels.filter(([x, y]) => x > 0 && x < 640 && y > 0 && y < 480);
  expect(seen.size).toBeGreaterThan(20);
  expect(seen.size).toBeLessThan(framed.length);
  expect([...seen.values()]).toEqual(pixels.filter((_, k) => seen.has(matches[k][0])));
});

test('a point keeps its noise in photo 3 while camera 2 loses sight of others', () => {
  const [before, after] = [{}, { theta: 20 }].map((changes) => thirdPixels(analysed(changes)));
  const kept = [...after.keys()].filter((x1) => before.has(x1));
  expect(kept.length).toBeGreaterThan(20);
  expect(kept.length).toBeLessThan(before.size);
  for (const x1 of kept) expect(after.get(x1)).toEqual(before.get(x1));
});

test('three views on one circle, aimed at its centre, fix three different focal lengths', () => {
  const circle = { freeCameras: true, y: 0, x2: 1299.04, z2: 750, x3: 750, z3: 200.96, pan3: 30 };
  const { thirdView } = analysed({ ...circle, noise: 0, principalPointError: 0 });
  const { cameras } = calibrateViews(thirdView.problem);
  expect(cameras.map(({ f }) => Math.round(f))).toEqual([600, 400, 500]);
});

test('one camera takes all three photos', () => {
  const { thirdView, truth } = analysed({ sharedCamera: true });
  expect(thirdView.camera).toEqual(truth.cameras[0]);
  expect(new Set(calibrateViews(thirdView.problem).cameras.map(({ f }) => f)).size).toBe(1);
});

test('a third camera that looks away has no valley, and is named as unplaced', () => {
  const { thirdView } = analysed({ pan3: -90 });
  expect(thirdView.pairs).toBeNull();
  const { cameras, verdict } = calibrateViews(thirdView.problem);
  expect(cameras[2]).toBeNull();
  expect(verdict.causes.find(({ kind }) => kind === 'unplaced-views').message).toContain('Photo 3');
});
