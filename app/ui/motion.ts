export const prefersReducedMotion = (): boolean => matchMedia('(prefers-reduced-motion: reduce)').matches;

/** Calls `advance` now and on every frame, with the time since now, while it returns true. Returns the function that stops it. */
export function everyFrame(advance: (milliseconds: number) => boolean): () => void {
  const start = performance.now();
  let frame = 0;
  function next(milliseconds: number): void {
    if (advance(milliseconds)) frame = requestAnimationFrame(() => next(performance.now() - start));
  }
  next(0);
  return () => cancelAnimationFrame(frame);
}
