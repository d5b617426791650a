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

/** Prints one line, and fails the run if the limit is passed. */
export function reportSpeed(
  label: string,
  { yardsticks, milliseconds }: { yardsticks: number; milliseconds: number },
  limit: number,
): void {
  console.log(
    `${label}: ${yardsticks.toFixed(1)} yardsticks (${milliseconds.toFixed(2)} ms), at most ${limit}`,
  );
  if (yardsticks > limit) process.exitCode = 1;
}
