import { evaluatePair } from './evaluate-pair.ts';
import { runRansacSample, runSample, timeMethods } from './sample.ts';
import { runWeightSample } from './weights/sample.ts';

const TASKS = {
  sample: runSample,
  ransac: runRansacSample,
  timing: timeMethods,
  pair: evaluatePair,
  weights: runWeightSample,
};

export type TaskKind = keyof typeof TASKS;
export type TaskInput<Kind extends TaskKind> = Parameters<(typeof TASKS)[Kind]>[0];
export type TaskOutput<Kind extends TaskKind> = ReturnType<(typeof TASKS)[Kind]>;

/** Independent tasks on plain data. Each depends on its index alone, so any worker may run it, in any order. */
export type Job<Kind extends TaskKind> = {
  kind: Kind;
  count: number;
  inputAt: (index: number) => TaskInput<Kind>;
  /** True if the tasks must run one at a time, because they would slow each other's clocks. */
  serial?: boolean;
};

export function runTask<Kind extends TaskKind>(kind: Kind, input: TaskInput<Kind>): TaskOutput<Kind> {
  const tasks: { [K in TaskKind]: (input: TaskInput<K>) => TaskOutput<K> } = TASKS;
  return tasks[kind](input);
}

/** Runs a whole job on this thread. */
export function runJob<Kind extends TaskKind>({ kind, count, inputAt }: Job<Kind>): TaskOutput<Kind>[] {
  return Array.from({ length: count }, (_, index) => runTask(kind, inputAt(index)));
}
