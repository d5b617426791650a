import { METHOD_NAMES, methodInfo, type Method } from '../../../src/calibration/methods.ts';
import { mapJob } from '../../../src/experiments/degeneracy-map.ts';
import { DEFAULT_SETTINGS, type Settings } from '../../../src/synthetic/settings.ts';
import { createRunner } from '../../workers/pool-runner.ts';

export type MapPlan = { base: Settings; methods: Method[] };

// The map is only redrawn when a whole stage is in, so nothing is gained by holding results back.
export const mapRunner = createRunner(({ base, methods }: MapPlan) => mapJob(base, methods), {
  longestHoldMilliseconds: 0,
});

/** Where the rig stands and which draw Explore shows do not change the map. */
export function mapPlan(settings: Settings, chosen: readonly Method[]): MapPlan {
  const { theta, y, seed } = DEFAULT_SETTINGS;
  // The methods built for critical rigs, against the formula that is not.
  const ours = METHOD_NAMES.filter(
    (method) => chosen.includes(method) && (methodInfo(method).hasTrace || methodInfo(method).hasIntervals),
  );
  return {
    base: { ...settings, theta, y, seed },
    methods: ['bougnoux', ...(ours.length > 0 ? ours : ['iterative' as const])],
  };
}
