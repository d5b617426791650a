/** Filled with fractions first, so that the engine stores it, and every slice of it, as doubles. */
const ZEROS = Array.from({ length: 256 }, () => 0.5).fill(0);

export function zeros(count: number): number[] {
  return count <= ZEROS.length ? ZEROS.slice(0, count) : Array.from({ length: count }, () => 0.5).fill(0);
}
