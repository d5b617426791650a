import { createRandom, deriveSeed } from '../math/random.ts';
import { runSyntheticTrial, runTrial, type Trial } from './trial.ts';
import { mapPair } from '../types.ts';
import { SPREAD_DRAWS, SPREAD_MATCHES, type Draw, type Request } from './types.ts';

/** How long one batch runs: short enough to fill in smoothly, and to give way to a newer request. */
const BATCH_MS = 60;

/** A fresh synthetic scene or, for real matches, a bootstrap resample of them. */
function trialOfDraw({ settings, methods, dataset }: Request, draw: number): Trial {
  const seed = deriveSeed(settings.seed, draw);
  if (!dataset) return runSyntheticTrial({ ...settings, seed }, methods);
  const random = createRandom(seed);
  const all = dataset.matches ?? [];
  const length = Math.min(all.length, SPREAD_MATCHES);
  const matches = Array.from({ length }, () => all[Math.floor(random() * all.length)]);
  return runTrial({ images: dataset.images, matches }, { ...settings, seed }, methods);
}

export function drawOf(request: Request, draw: number): Draw {
  return Object.fromEntries(
    trialOfDraw(request, draw).estimates.map(({ method, cameras }) => [
      method,
      cameras && mapPair(cameras, ({ f }) => f),
    ]),
  );
}

/** The next few draws, from number `first` on. */
export function drawSpread(request: Request, first: number): Draw[] {
  const deadline = performance.now() + BATCH_MS;
  const draws: Draw[] = [];
  do draws.push(drawOf(request, first + draws.length));
  while (first + draws.length < SPREAD_DRAWS && performance.now() < deadline);
  return draws;
}

/** One draw of the points and the noise, seen from each of these heights of camera 2. */
export function drawHeights(request: Request, heights: readonly number[], draw: number): Draw[] {
  return heights.map((y) => drawOf({ ...request, settings: { ...request.settings, y } }, draw));
}
