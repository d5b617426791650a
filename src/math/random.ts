/** Each call gives a uniform number in [0, 1). */
export type Random = () => number;

/** A bijection on 32-bit integers in which every input bit reaches every output bit. */
function scramble(value: number): number {
  let bits = Math.imul(value ^ (value >>> 16), 0x21f0aaad);
  bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
  return (bits ^ (bits >>> 15)) >>> 0;
}

const GOLDEN_RATIO_STEP = 0x9e3779b9;

/** SplitMix32. Integer arithmetic only, so a seed gives the same draws on every engine. */
export function createRandom(seed: number): Random {
  let state = scramble(seed) | 0;
  return () => {
    state = (state + GOLDEN_RATIO_STEP) | 0;
    return scramble(state) / 2 ** 32;
  };
}

/** The 32-bit seed of an independent stream, numbered `index`. */
export function deriveSeed(seed: number, index: number): number {
  return scramble(scramble(seed + GOLDEN_RATIO_STEP) + Math.imul(index + 1, 0x85ebca6b));
}

export const uniform = (random: Random, low: number, high: number): number => low + (high - low) * random();

/** N(0, 1), by the Box–Muller transform. */
export function normal(random: Random): number {
  return Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
}
