import { messageOf } from '../../src/errors.ts';
import { runTask, type TaskInput, type TaskKind, type TaskOutput } from '../../src/experiments/job.ts';

export type Batch = { kind: TaskKind; inputs: TaskInput<TaskKind>[] };
export type BatchReply = { outputs: TaskOutput<TaskKind>[]; milliseconds: number } | { error: string };

export function runBatch({ kind, inputs }: Batch): BatchReply {
  const start = performance.now();
  try {
    const outputs = inputs.map((input) => runTask(kind, input));
    return { outputs, milliseconds: performance.now() - start };
  } catch (error) {
    return { error: messageOf(error) };
  }
}
