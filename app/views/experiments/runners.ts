import { useEffect, useMemo } from 'react';
import { evaluationJob } from '../../../src/experiments/evaluation.ts';
import type { TaskKind } from '../../../src/experiments/job.ts';
import type { Experiment } from '../../../src/experiments/paper.ts';
import { realFocalJob } from '../../../src/experiments/real-focal.ts';
import { speedJob } from '../../../src/experiments/speed.ts';
import { sampleSettings, sweepJob, type Sweep } from '../../../src/experiments/sweep.ts';
import { openInExplore } from '../../state/navigation.ts';
import { sameJson, useKnown, type Computation } from '../../state/computed.ts';
import { createPooled, type Pooled } from '../../state/pooled.ts';
import type { Name } from './choice.ts';

/** A plan keeps its name, so that results are never shown under another experiment's title. */
export type Named<Kind extends Experiment['kind']> = Experiment & { kind: Kind; name: Name };

const OPTIONS = { same: sameJson, keep: 3 };

export const sweepRunner = createPooled((plan: Named<'boxes' | 'convergence'>) => sweepJob(plan), OPTIONS);
export const realFocalRunner = createPooled((plan: Named<'real-focal'>) => realFocalJob(plan), OPTIONS);
export const speedRunner = createPooled((plan: Named<'speed'>) => speedJob(plan), OPTIONS);
export const evaluationRunner = createPooled(evaluationJob);

/** Runs the plan in place of any other experiment. The run carries on while its view is closed. */
export function useRun<Plan, Kind extends TaskKind>(
  runner: Computation<Plan, Pooled<Kind>>,
  plan: Plan | null,
) {
  useEffect(() => {
    for (const other of [sweepRunner, realFocalRunner, speedRunner]) {
      if (!Object.is(other, runner)) other.request(null);
    }
    runner.request(plan);
  }, [runner, plan]);
  return useKnown(runner, plan);
}

/** Until its first results arrive, a plan shows those of its last settings, and another experiment's never. */
export function useExperiment<Plan extends { name: Name }, Kind extends TaskKind>(
  runner: Computation<Plan, Pooled<Kind>>,
  plan: Plan,
) {
  const run = useRun(runner, plan);
  const [of, results] = run.of?.name === plan.name ? [run.of, run.value?.results] : [plan];
  return { run, shown: useMemo(() => ({ plan: of, results: results ?? [] }), [of, results]) };
}

export function openSample(sweep: Sweep, cell: number, sample: number): void {
  openInExplore(sampleSettings(sweep, cell, sample), sweep.methods);
}
