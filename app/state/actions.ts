import { setupOf, type Lab } from './lab.ts';
import { OPENING_SETUP } from './setup.ts';

export function togglePin(lab: Lab): void {
  const { pinned, analysis } = lab.getState();
  lab.setState({ pinned: pinned || !analysis ? null : { ...setupOf(analysis), analysis } });
}

export function resample(lab: Lab): void {
  const { change, settings } = lab.getState();
  change({ seed: (settings.seed + 1) % 2 ** 32 });
}

export function reset(lab: Lab): void {
  lab.getState().load(OPENING_SETUP);
  lab.setState({ orbit: null });
}
