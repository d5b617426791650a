import { setupOf, type Lab } from './lab.ts';

export function togglePin(lab: Lab): void {
  const { pinned, analysis } = lab.getState();
  lab.setState({ pinned: pinned || !analysis ? null : { ...setupOf(analysis), analysis } });
}

export function resample(lab: Lab): void {
  const { change, settings } = lab.getState();
  change({ seed: (settings.seed + 1) % 2 ** 32 });
}
