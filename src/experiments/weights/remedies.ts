import { significant } from '../../format-number.ts';
import type { Job } from '../job.ts';
import { studyJob, summariseErrors, type StudyResults } from './curve.ts';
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

/** Those whose typical error is below `toBeat`, best first. */
export function helpfulRemedies(
  study: Study,
  results: StudyResults,
  toBeat: number,
): (Remedy & { typical: number })[] {
  return remediesFor(study)
    .map((remedy, k) => {
      const errors = results.slice(k * SAMPLES, (k + 1) * SAMPLES).map((run) => run?.byWeight[0] ?? null);
      return { ...remedy, typical: summariseErrors(errors).typical };
    })
    .filter(({ typical }) => typical < toBeat)
    .sort((a, b) => a.typical - b.typical);
}
