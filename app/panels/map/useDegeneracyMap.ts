import { useEffect, useMemo, useState } from 'react';
import { completeStage, medianErrors, type MapStage } from '../../../src/experiments/degeneracy-map.ts';
import { useLab } from '../../state/lab.ts';
import { mapPlan, mapRunner, type MapPlan } from './map-runner.ts';

/** While a slider is being dragged, the cores are better spent on Explore itself. */
const SETTLE_MILLISECONDS = 200;

/** `errors` holds a grid for each method, row by row from the top. */
export type MapPicture = MapPlan & { stage: MapStage; errors: number[][] };

function latestPicture(previous: MapPicture | null): MapPicture | null {
  const { shown } = mapRunner.useRun.getState();
  const stage = shown && completeStage(shown.results);
  if (!shown || !stage || (previous?.stage === stage && previous.base === shown.plan.base)) return previous;
  const errors = shown.plan.methods.map((_, position) => medianErrors(stage, shown.results, position));
  return { ...shown.plan, stage, errors };
}

/** Computes the map of Explore's settings while it is on screen. The last picture stays until the next is whole. */
export function useDegeneracyMap(): { plan: MapPlan; picture: MapPicture | null; stale: boolean } {
  const settings = useLab((lab) => lab.settings);
  const methods = useLab((lab) => lab.methods);
  const key = JSON.stringify(mapPlan(settings, methods));
  const plan = useMemo((): MapPlan => JSON.parse(key), [key]);
  const [picture, setPicture] = useState(() => latestPicture(null));

  useEffect(() => {
    const unsubscribe = mapRunner.useRun.subscribe(() => setPicture(latestPicture));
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

  const stale = picture !== null && JSON.stringify({ base: picture.base, methods: picture.methods }) !== key;
  return { plan, picture, stale };
}
