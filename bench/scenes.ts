import { createRandom, uniform } from '../src/math/random.ts';
import { createScene, type Scene } from '../src/synthetic/scene.ts';
import { DEFAULT_SETTINGS } from '../src/synthetic/settings.ts';

/** The paper's random rigs, with a pixel of noise. */
export function benchScenes(count: number, pointCount: number, outlierPercent: number): Scene[] {
  const random = createRandom(1);
  return Array.from({ length: count }, (_, seed) => {
    const rig = { theta: uniform(random, -15, 15), y: uniform(random, -200, 200) };
    return createScene({ ...DEFAULT_SETTINGS, ...rig, seed, pointCount, outlierPercent });
  });
}
