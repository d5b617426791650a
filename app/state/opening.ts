import { prefersReducedMotion } from '../ui/motion.ts';
import { fly, land } from './flight.ts';
import type { Lab } from './lab.ts';
import { seek } from './playback.ts';

/** Time to take in the picture: before the iterations play, and again before the glide. */
const PAUSE_MS = 1300;
const INPUTS = ['pointerdown', 'keydown', 'wheel', 'input', 'click', 'hashchange'];

/** What the address alone does: it plays the iterations and glides once into the degeneracy. Any input stops it. */
export function playOpening(lab: Lab, onStop: () => void): void {
  if (prefersReducedMotion()) return onStop();
  let timer: ReturnType<typeof setTimeout> | undefined;
  const listening = new AbortController();
  lab.setState({ iteration: 0 });

  const unsubscribe = lab.subscribe((state, previous) => {
    if (state.analysis && !previous.analysis) timer = setTimeout(() => seek(lab, 1, true), PAUSE_MS);
    if (previous.playing && !state.playing) timer = setTimeout(() => fly(lab, 1), PAUSE_MS);
  });

  function stop({ type, target }: Event): void {
    listening.abort();
    unsubscribe();
    clearTimeout(timer);
    land();
    // A new address, and the playback's own controls, decide the iteration themselves.
    const decided = type === 'hashchange' || (target instanceof Element && target.closest('[data-playback]'));
    if (!decided) lab.setState({ iteration: null, playing: false });
    onStop();
  }
  for (const type of INPUTS)
    addEventListener(type, stop, { capture: true, passive: true, signal: listening.signal });
}
