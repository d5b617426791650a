import { clamp } from '../math/statistics.ts';
import type { Range } from './gap-region.ts';

/** A link may assume an f₁ beyond the slider, up to this factor from the truth. */
const MAX_FACTOR = 5;

/** The f₁ that is used for one that is asked for; the true f for null. */
export const settleAssumed = (f: number, assumed: number | null): number =>
  clamp(assumed ?? f, f / MAX_FACTOR, f * MAX_FACTOR);

/** The f₁ that can be assumed: from 0.65 to 2.25 times the true f, in round steps of about a hundredth. */
export function assumableRange(f: number): { range: Range; step: number } {
  const decade = 10 ** Math.floor(Math.log10(f / 100));
  const step = decade * (f / 100 >= 5 * decade ? 5 : 1);
  const round = (value: number): number => Number((step * Math.round(value / step)).toPrecision(6));
  return { range: [round(0.65 * f), round(2.25 * f)], step };
}

/** The assumed f₁ after so many rounds of a walk that starts at the truth, goes out to twice it and in to two thirds of it. */
export function walkThroughWorlds(f: number, rounds: number): number {
  const swing = Math.sin(2 * Math.PI * rounds);
  return Number((f * (swing > 0 ? 2 : 1.5) ** swing).toPrecision(4));
}
