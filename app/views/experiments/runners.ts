import { useEffect, useMemo } from 'react';
import { evaluationJob } from '../../../src/experiments/evaluation.ts';
import type { TaskKind } from '../../../src/experiments/job.ts';
import type { Experiment } from '../../../src/experiments/paper.ts';
import { realFocalJob } from '../../../src/experiments/real-focal.ts';
import { speedJob } from '../../../src/experiments/speed.ts';
import { sampleSettings, sweepJob, type Sweep } from '../../../src/experiments/sweep.ts';
import { openInExplore } from '../../state/navigation.ts';
import { createRunner, type Runner } from '../../workers/pool-runner.ts';
import type { Name } from './choice.ts';

/** A plan keeps its name, so that results are never shown under another experiment's title. */
export type Named<Kind extends Experiment['kind']> = Experiment & { kind: Kind; name: Name };

export const sweepRunner = createRunner((plan: Named<'boxes' | 'convergence'>) => sweepJob(plan));
export const realFocalRunner = createRunner((plan: Named<'real-focal'>) => realFocalJob(plan));
export const speedRunner = createRunner((plan: Named<'speed'>) => speedJob(plan));
export const evaluationRunner = createRunner(evaluationJob);

/** Runs the plan unless it has run, in place of any other experiment. Until results arrive, `shown` is empty. */
export function useExperiment<Plan extends { name: Name }, Kind extends TaskKind>(
  runner: Runner<Plan, Kind>,
  plan: Plan,
) {
  const key = JSON.stringify(plan);
  useEffect(() => {
    for (const other of [sweepRunner, realFocalRunner, speedRunner]) {
      if (!Object.is(other, runner)) other.abandon();
    }
    runner.ensure(plan, key);
  }, [runner, plan, key]);
  const { shown: latest, ...progress } = runner.useRun();
  const shown = useMemo(
    () => (latest?.plan.name === plan.name ? latest : { plan, results: [] }),
    [latest, plan],
  );
  return { shown, status: { progress, onCancel: runner.cancel, onRerun: runner.rerun } };
}

export function openSample(sweep: Sweep, cell: number, sample: number): void {
  openInExplore(sampleSettings(sweep, cell, sample), sweep.methods);
}
