/**
 * The milliseconds of each job: its least of many rounds, which leaves out the compiler's warm-up and the machine's
 * other work. The jobs take turns, so their ratios hold under a changing load.
 */
export function leastTimes(jobs: readonly (() => unknown)[], rounds: number): number[] {
  const least = jobs.map(() => Infinity);
  for (let round = 0; round < rounds; round++) {
    for (const [k, job] of jobs.entries()) {
      const start = performance.now();
      job();
      least[k] = Math.min(least[k], performance.now() - start);
    }
  }
  return least;
}
