import { significant } from '../../format-number.ts';
import { median } from '../../math/statistics.ts';
import type { Job } from '../job.ts';
import { GAIN } from './advice.ts';
import { studyJob, type StudyResults } from './curve.ts';
import { ruleWeight, type Study } from './study.ts';

export type Remedy = { label: string; change: Partial<Study> };

const SAMPLES = 120;

/** What a person could do differently. The simulation says which of it helps. */
function remediesFor({ motion, lenses, centreWidth, noise }: Study): Remedy[] {
  const better = {
    centreWidth: Number((centreWidth / 5).toPrecision(2)),
    noise: Number((noise / 5).toPrecision(2)),
  };
  const all: (Remedy | false)[] = [
    motion !== 'handheld' && { label: 'Step aside and aim elsewhere', change: { motion: 'handheld' } },
    lenses !== 'known' && { label: 'Calibrate one camera first', change: { lenses: 'known' } },
    {
      label: `A centre good to ${significant(better.centreWidth)} px, and matches to ${significant(better.noise)} px`,
      change: better,
    },
  ];
  return all.filter((remedy) => remedy !== false);
}

/** Each remedy at the weight that the rule gives it. */
export function remedyJob(study: Study): Job<'weights'> {
  const jobs = remediesFor(study)
    .map(({ change }) => ({ ...study, ...change }))
    .map((changed) => studyJob(changed, SAMPLES, [ruleWeight(changed)]));
  return {
    kind: 'weights',
    count: SAMPLES * jobs.length,
    inputAt: (index) => jobs[Math.floor(index / SAMPLES)].inputAt(index % SAMPLES),
  };
}

/** Those that clearly beat this typical error and their own prior, best first. */
export function helpfulRemedies(
  study: Study,
  results: StudyResults,
  toBeat: number,
): (Remedy & { typical: number })[] {
  return remediesFor(study)
    .map((remedy, k) => {
      const runs = results.slice(k * SAMPLES, (k + 1) * SAMPLES);
      const [typical, prior] = [runs.map((run) => run?.byWeight[0]), runs.map((run) => run?.prior)].map(
        (errors) => median(errors.map((error) => error ?? 1)),
      );
      return { ...remedy, typical, helps: typical < GAIN * Math.min(toBeat, prior) };
    })
    .filter(({ helps }) => helps)
    .sort((a, b) => a.typical - b.typical);
}
