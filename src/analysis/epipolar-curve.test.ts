import { expect, test } from 'vitest';
import { distortPoint } from '../geometry/distortion.ts';
import { fundamentalFromPose } from '../geometry/epipolar.ts';
import { createScene } from '../synthetic/scene.ts';
import { DEFAULT_SETTINGS } from '../synthetic/settings.ts';
import { epipolarCurve } from './epipolar-curve.ts';

const { images, matches, truth } = createScene({ ...DEFAULT_SETTINGS, noise: 0 });
const F = fundamentalFromPose(truth.pose, truth.cameras);

function worstMiss(estimates, distortion) {
  const misses = matches.flatMap((match) => {
    const seen = [0, 1].map((k) =>
      distortPoint(truth.cameras[k], distortion[k], match[2 * k], match[2 * k + 1]),
    );
    return [0, 1].map((from) => {
      const curve = epipolarCurve({ F, images, estimates, synthetic: false }, from, ...seen[from]);
      const [x, y] = seen[1 - from];
      const next = curve.findIndex(([across]) => across > x);
      const [[x0, y0], [x1, y1]] = [curve[next - 1], curve[next]];
      return Math.abs(y0 + ((y1 - y0) * (x - x0)) / (x1 - x0) - y);
    });
  });
  return Math.max(...misses);
}

test('a match lies on its line, and through a distorting lens on its curve', () => {
  const lenses = (k) => [k, 0.5 * k].map((own) => ({ model: 'division', k: own }));
  expect(worstMiss([], lenses(0))).toBeLessThan(1e-6);
  const distortion = lenses(-0.25);
  expect(worstMiss([], distortion)).toBeGreaterThan(3);
  expect(worstMiss([{ method: 'refined', F, cameras: truth.cameras, distortion }], distortion)).toBeLessThan(
    0.1,
  );
});
