import { METHOD_NAMES, methodInfo, type Method } from '../../../src/calibration/methods.ts';
import {
  completeStage,
  mapJob,
  medianErrors,
  type MapStage,
} from '../../../src/experiments/degeneracy-map.ts';
import type { SweepResults } from '../../../src/experiments/sweep.ts';
import { DEFAULT_SETTINGS, type Settings } from '../../../src/synthetic/settings.ts';
import { createComputation, DRAG_PAUSE_MS, sameJson, useComputed, usePlain } from '../../state/computed.ts';
import { useLabStore } from '../../state/lab.ts';
import { runOnPool } from '../../workers/pool.ts';

type MapPlan = { base: Settings; methods: Method[] };

/** `errors` holds a grid for each method, row by row from the top. */
export type MapPlotData = { methods: Method[]; stage: MapStage; errors: number[][] };

/** Where the rig stands and which draw Explore shows do not change the map. */
function mapPlan(settings: Settings, chosen: readonly Method[]): MapPlan {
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

const map = createComputation<MapPlan, MapPlotData>(
  async ({ base, methods }, { signal, show }) => {
    const summarise = (stage: MapStage, results: SweepResults): MapPlotData => ({
      methods,
      stage,
      errors: methods.map((_, position) => medianErrors(stage, results, position)),
    });
    let shown: MapStage | undefined;
    const all = await runOnPool(mapJob(base, methods), signal, (results) => {
      const stage = completeStage(results);
      if (stage && stage !== shown) show(summarise(stage, results));
      shown = stage;
    });
    return summarise(completeStage(all)!, all);
  },
  { pauseMs: DRAG_PAUSE_MS, same: sameJson },
);

/** The map of Explore's settings, one whole stage after another. */
export function useDegeneracyMap() {
  const plan = usePlain(useLabStore(), ({ settings, methods }) => mapPlan(settings, methods));
  return { plan, ...useComputed(map, plan) };
}
