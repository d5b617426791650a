import { create } from 'zustand';
import { criticalHeight } from '../../src/synthetic/rig.ts';
import type { Settings } from '../../src/synthetic/settings.ts';
import { everyFrame, prefersReducedMotion } from '../ui/motion.ts';
import { notify } from '../ui/notices.ts';
import type { Lab } from './lab.ts';

/** Each way. */
const LEG_MS = 4500;
/** Units from the critical height: where a flight starts, unless the rig is already well clear. */
const CLEAR = 300;
const STILLS_A_LEG = 4;

export const useFlying = create<boolean>(() => false);

/** Camera 2's height after so many legs. It lingers where the axes meet, since the story is there. */
export function flightHeights({ theta, y }: Settings): (legs: number) => number {
  const critical = criticalHeight(theta);
  const distance = Math.abs(y - critical) < CLEAR / 2 ? CLEAR : y - critical;
  return (legs) => Number((critical + distance * Math.cos((Math.PI * legs) / 2) ** 4).toFixed(1));
}

let stop = () => {};

export function land(): void {
  stop();
  useFlying.setState(false, true);
}

/** Takes camera 2 to the height at which the axes meet and, on a second leg, back. Any other change stops it. */
export function fly(lab: Lab, legs: 1 | 2): void {
  let flown = lab.getState().settings;
  const heightAt = flightHeights(flown);
  stop();
  stop = everyFrame((time) => {
    const isOurs = lab.getState().settings === flown;
    const progress = Math.min(time / LEG_MS, legs);
    const shown = prefersReducedMotion() ? Math.floor(progress * STILLS_A_LEG) / STILLS_A_LEG : progress;
    const y = heightAt(shown);
    if (isOurs && y !== flown.y) lab.setState({ settings: (flown = { ...flown, y }) });
    useFlying.setState(isOurs && progress < legs, true);
    return useFlying.getState();
  });
}

export function toggleFlight(lab: Lab): void {
  if (useFlying.getState()) return land();
  const { settings, example, load } = lab.getState();
  if (example || settings.freeCameras)
    return notify('The flight moves camera 2 of the paper’s rig, and this scene is not that rig.');
  if (settings.sharedCamera || settings.knownCamera)
    notify('With one lens to find, meeting axes alone do not hide it.');
  // A step of its own for the undo.
  load({});
  fly(lab, 2);
}
