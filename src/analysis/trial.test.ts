import { expect, test } from 'vitest';
import { createScene } from '../synthetic/scene.ts';
import { DEFAULT_SETTINGS } from '../synthetic/settings.ts';
import { runSyntheticTrial, runTrial } from './trial.ts';

const EXACT = { ...DEFAULT_SETTINGS, noise: 0, principalPointError: 0 };

test('an exact scene gives Bougnoux the true focal lengths and pose', () => {
  const [{ focalErrors, poseError }] = runSyntheticTrial(EXACT, ['bougnoux']).estimates;
  expect(Math.max(...focalErrors)).toBeLessThan(1e-6);
  expect(poseError).toBeLessThan(1e-3);
});

test('methods that do not apply are left out, and the rest keep their order', () => {
  const { estimates } = runSyntheticTrial(DEFAULT_SETTINGS, ['bougnoux', 'sturm', 'iterative']);
  expect(estimates.map(({ method }) => method)).toEqual(['bougnoux', 'iterative']);
});

test('cameras that share no points fail with the worst errors', () => {
  const [estimate] = runSyntheticTrial({ ...DEFAULT_SETTINGS, theta: 180 }, ['iterative']).estimates;
  expect(estimate).toMatchObject({ status: 'no-fundamental', focalErrors: [1, 1], poseError: 180 });
});

test('without a truth there are no errors', () => {
  const { images, matches } = createScene(DEFAULT_SETTINGS);
  const [estimate] = runTrial({ images, matches }, DEFAULT_SETTINGS, ['bougnoux']).estimates;
  expect(estimate).toMatchObject({ status: 'ok', focalErrors: null, poseError: null });
});

test('a threshold that follows the noise keeps more of the matches', () => {
  const inliers = (thresholdFollowsNoise) =>
    runSyntheticTrial({ ...DEFAULT_SETTINGS, noise: 5, thresholdFollowsNoise }, []).fundamental.inliers
      .length;
  expect(inliers(true)).toBeGreaterThan(95);
  expect(inliers(false)).toBeLessThan(70);
});

test('narrow priors hold refined to them, on a synthetic scene and on the same matches as data', () => {
  const settings = { ...DEFAULT_SETTINGS, logFocalSigma: 1e-4, principalPointSigma: 0.01 };
  const synthetic = runSyntheticTrial(settings, ['refined']);
  for (const { estimates } of [synthetic, runTrial(synthetic.scene, settings, ['refined'])]) {
    const [{ f, cx }] = estimates[0].cameras;
    expect(f).toBeCloseTo(700, -1);
    expect(cx).toBeCloseTo(320, 0);
  }
  expect(runSyntheticTrial(DEFAULT_SETTINGS, ['refined']).estimates[0].cameras[0].f).toBeLessThan(650);
});
