/** Frees the memory of arrays now, where the browser can. Left to the collector, a worker piles up dozens of them. */
export function discard(...arrays: ArrayBufferView[]): void {
  for (const { buffer } of arrays) (buffer as { transfer?: (length: number) => unknown }).transfer?.(0);
}
