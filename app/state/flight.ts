import { create } from 'zustand';
import { cameraSharing } from '../../src/synthetic/priors.ts';
import { criticalHeight } from '../../src/synthetic/rig.ts';
import { DEFAULT_SETTINGS } from '../../src/synthetic/settings.ts';
import { prefersReducedMotion } from '../ui/theme.ts';
import type { Lab } from './lab.ts';

const FLIGHT_MS = 9000;
/** Units from the critical height: where a flight starts, unless the rig is already well clear. */
const CLEAR = 300;
const STILLS = 8;

export const useFlying = create<boolean>(() => false);

/** The share of the starting distance that is left. It lingers near zero, where the story is. */
const distanceLeft = (progress: number): number => Math.cos(Math.PI * progress) ** 4;

let frame = 0;

function land(): void {
  cancelAnimationFrame(frame);
  useFlying.setState(false, true);
}

/** Flies camera 2 to the height at which the axes meet, and back. Any other change stops it. */
export function toggleFlight(lab: Lab): void {
  if (useFlying.getState()) return land();
  const { settings, example, load } = lab.getState();
  const rig = example
    ? DEFAULT_SETTINGS
    : { ...settings, ...(settings.sharedCamera && cameraSharing(false)) };
  load({ example: null, settings: { ...rig, freeCameras: false } });
  const critical = criticalHeight(rig.theta);
  const distance = Math.abs(rig.y - critical) < CLEAR / 2 ? CLEAR : rig.y - critical;
  const start = performance.now();
  let flown = lab.getState().settings;

  function fly(): void {
    if (lab.getState().settings !== flown) return land();
    const progress = Math.min((performance.now() - start) / FLIGHT_MS, 1);
    const shown = prefersReducedMotion() ? Math.floor(progress * STILLS) / STILLS : progress;
    const y = Number((critical + distance * distanceLeft(shown)).toFixed(1));
    if (y !== flown.y) lab.setState({ settings: (flown = { ...flown, y }) });
    if (progress < 1) frame = requestAnimationFrame(fly);
    else land();
  }
  useFlying.setState(true, true);
  fly();
}
