import { expect, test } from 'vitest';
import { momentBetween } from './glide.ts';
import { DEFAULT_FOCUS, OPENING_SETUP } from './setup.ts';

const home = { azimuth: 170, elevation: 20, zoom: 1 };
const moment = (settings, focus = {}) => ({
  ...DEFAULT_FOCUS,
  ...focus,
  settings: { ...OPENING_SETUP.settings, ...settings },
});

test('halfway, numbers are between, weights are so by ratio, and seeds and switches have arrived', () => {
  const from = moment({ y: 300, focalWeight: 1e-4, x2: 5 });
  const to = moment(
    { y: 0, focalWeight: 1e-2, seed: 3, freeCameras: true, x2: 600 },
    { assume: 800, orbit: { ...home, azimuth: -170 } },
  );
  expect(momentBetween(from, to, 0.5, home)).toMatchObject({
    // The first scene is on the rig, so its own x2 does not count.
    settings: { y: 150, focalWeight: expect.closeTo(1e-3, 9), seed: 3, freeCameras: true, x2: 900 },
    assume: 700,
    orbit: { azimuth: 180 },
  });
  expect(momentBetween(to, from, 0.99, home).settings.freeCameras).toBe(true);
  expect(momentBetween(from, to, 1, home)).toBe(to);
});
