import { fixed, fromTo } from '../../format-number.ts';
import type { Distortion, Pair } from '../../types.ts';

/** Of k: less than this bends a usual image by a few pixels at its corners. */
const SLIGHT = 0.05;
/** An interval wider than this spans every usual lens. */
const UNKNOWN = 0.6;

/** Null unless the interval rules a lens without distortion out. */
export function distortionKind([low, high]: Pair<number>): 'barrel' | 'pincushion' | null {
  return high < 0 ? 'barrel' : low > 0 ? 'pincushion' : null;
}

/** The distortion, as surely as it is known: "barrel, k = −0.28 (−0.31 to −0.25)". */
export function describeDistortion({ k }: Distortion, interval: Pair<number>): string {
  const kind = distortionKind(interval);
  if (kind) return `${kind}, k\u00a0=\u00a0${fixed(k, 2)} (${fromTo(interval, 2)})`;
  if (interval[1] - interval[0] > UNKNOWN) return 'unknown';
  return `${Math.max(-interval[0], interval[1]) < SLIGHT ? 'little' : 'unsure'}, k from ${fromTo(interval, 2)}`;
}
