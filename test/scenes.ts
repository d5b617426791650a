import { priorsOf } from '../src/synthetic/priors.ts';
import { createScene } from '../src/synthetic/scene.ts';
import { DEFAULT_SETTINGS, type Settings } from '../src/synthetic/settings.ts';

export const NOISE_FREE = { noise: 0, principalPointError: 0 };

/** A scene of the paper's rig, and the problem that its matches pose. */
export function sceneProblem(changes: Partial<Settings> = {}) {
  const settings = { ...DEFAULT_SETTINGS, ...changes };
  const { matches, images, truth, outliers } = createScene(settings);
  const problem = {
    matches,
    priors: priorsOf(settings, images),
    sharedCamera: settings.sharedCamera,
    errors: 'ideal' as const,
  };
  return { problem, truth, outliers };
}

/** Every array and object inside a value, once for each place in which it occurs. */
export const partsOf = (value: unknown): object[] =>
  typeof value === 'object' && value !== null ? [value, ...Object.values(value).flatMap(partsOf)] : [];
