import { useEffect, useMemo, useState } from 'react';
import { completeStage, medianErrors, type MapStage } from '../../../src/experiments/degeneracy-map.ts';
import { useLab } from '../../state/lab.ts';
import { mapPlan, mapRunner, type MapPlan } from './map-runner.ts';

/** While a slider is being dragged, the cores are better spent on Explore itself. */
const SETTLE_MILLISECONDS = 200;

/** `errors` holds a grid for each method, row by row from the top. */
export type MapPlotData = MapPlan & { stage: MapStage; errors: number[][] };

function latestPlotData(previous: MapPlotData | null): MapPlotData | null {
  const { shown } = mapRunner.useRun.getState();
  const stage = shown && completeStage(shown.results);
  if (!shown || !stage || (previous?.stage === stage && previous.base === shown.plan.base)) return previous;
  const errors = shown.plan.methods.map((_, position) => medianErrors(stage, shown.results, position));
  return { ...shown.plan, stage, errors };
}

/** Computes the map of Explore's settings while it is on screen. The last picture stays until the next is whole. */
export function useDegeneracyMap(): { plan: MapPlan; data: MapPlotData | null; stale: boolean } {
  const settings = useLab((lab) => lab.settings);
  const methods = useLab((lab) => lab.methods);
  const key = JSON.stringify(mapPlan(settings, methods));
  const plan = useMemo((): MapPlan => JSON.parse(key), [key]);
  const [data, setPlotData] = useState(() => latestPlotData(null));

  useEffect(() => {
    const unsubscribe = mapRunner.useRun.subscribe(() => setPlotData(latestPlotData));
    return unsubscribe;
  }, []);
  useEffect(() => {
    const first = mapRunner.useRun.getState().state === 'idle';
    const timer = setTimeout(() => mapRunner.ensure(plan, key), first ? 0 : SETTLE_MILLISECONDS);
    return () => {
      clearTimeout(timer);
      mapRunner.abandon();
    };
  }, [plan, key]);

  const stale = data !== null && JSON.stringify({ base: data.base, methods: data.methods }) !== key;
  return { plan, data, stale };
}
