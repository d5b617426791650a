import { create } from 'zustand';
import { cameraSharing } from '../../src/synthetic/priors.ts';
import { criticalHeight } from '../../src/synthetic/rig.ts';
import { prefersReducedMotion } from '../ui/theme.ts';
import type { Lab } from './lab.ts';
import { OPENING_SETUP } from './setup.ts';

/** Each way. */
const LEG_MS = 4500;
/** Units from the critical height: where a flight starts, unless the rig is already well clear. */
const CLEAR = 300;
const STILLS_A_LEG = 4;

export const useFlying = create<boolean>(() => false);

/** The share of the starting distance that is left after so many legs. It lingers near zero, where the story is. */
const distanceLeft = (legs: number): number => Math.cos((Math.PI * legs) / 2) ** 4;

let frame = 0;

export function land(): void {
  cancelAnimationFrame(frame);
  useFlying.setState(false, true);
}

/** Takes camera 2 to the height at which the axes meet and, on a second leg, back. Any other change stops it. */
export function fly(lab: Lab, legs: 1 | 2): void {
  let flown = lab.getState().settings;
  const critical = criticalHeight(flown.theta);
  const distance = Math.abs(flown.y - critical) < CLEAR / 2 ? CLEAR : flown.y - critical;
  const start = performance.now();

  function advance(): void {
    if (lab.getState().settings !== flown) return land();
    const progress = Math.min((performance.now() - start) / LEG_MS, legs);
    const shown = prefersReducedMotion() ? Math.floor(progress * STILLS_A_LEG) / STILLS_A_LEG : progress;
    const y = Number((critical + distance * distanceLeft(shown)).toFixed(1));
    if (y !== flown.y) lab.setState({ settings: (flown = { ...flown, y }) });
    if (progress < legs) frame = requestAnimationFrame(advance);
    else land();
  }
  useFlying.setState(true, true);
  advance();
}

export function toggleFlight(lab: Lab): void {
  if (useFlying.getState()) return land();
  const { settings, example, load } = lab.getState();
  const rig = example
    ? OPENING_SETUP.settings
    : { ...settings, ...(settings.sharedCamera && cameraSharing(false)) };
  load({ example: null, settings: { ...rig, freeCameras: false } });
  fly(lab, 2);
}
