import { create } from 'zustand';
import { messageOf } from '../../../src/errors.ts';
import type { Choices, Question, Reading } from '../../../src/formats/types.ts';
import type { ProjectView, TwoViews } from '../../../src/project/types.ts';
import type { PathFile } from '../../ui/chosen-files.ts';
import type { ViewsReading } from '../../workers/views.ts';
import { storageStarted } from './storage.ts';
import { useProject } from './store.ts';
import { matcher, reader, video } from './workers.ts';

/** `share` runs from 0 to 1. */
export type Progress = { step: string; share: number };

/** `step` awaits a promise, and throws if the import was cancelled or replaced meanwhile. */
export type Task = { step: <T>(work: Promise<T>) => Promise<T>; report: (progress: Progress) => void };

/** Files that were read and wait for the user's word. */
export type Draft = {
  files: File[];
  /** The photos that came with them. */
  photos: TwoViews | null;
  /** Every question so far, the open one included. */
  questions: Question[];
  choices: Choices;
  /** Null if the last answer made the files unreadable. */
  reading: Reading | null;
};

/** A project that is too large, until the user chooses some of its views. */
export type Oversized = Extract<ViewsReading, { status: 'choose' }> & {
  files: PathFile[];
  photos: PathFile[];
};

type ImportState = {
  progress: Progress | null;
  /** Whether the live camera's screen is up. */
  filming: boolean;
  draft: Draft | null;
  oversized: Oversized | null;
  /** One photo, until the second comes. */
  firstPhoto: ProjectView | null;
  /** Why the last import failed, and perhaps a way to use its photos all the same. */
  problem: { message: string; ofCamera?: boolean; wayOut?: { label: string; run: () => void } } | null;
};

const IDLE: ImportState = {
  progress: null,
  filming: false,
  draft: null,
  oversized: null,
  firstPhoto: null,
  problem: null,
};

export const useImport = create<ImportState>(() => IDLE);

// A photo that waits for its second gives way to any project that comes on show, as by an undo.
useProject.subscribe(({ session }, before) => {
  if (session && !before.session) useImport.setState({ firstPhoto: null });
});

let running = new AbortController();

/** Ends whatever is on its way in. The data on show is only ever replaced by an import that succeeded. */
export function cancelImport(keep: Partial<ImportState> = {}): void {
  running.abort();
  if (useImport.getState().progress) for (const workers of [reader, matcher, video]) workers.stop();
  useImport.setState({ ...IDLE, ...keep });
}

/** In a page that was opened from the disk, WebKit lets no worker read a file. */
function describeFailure(error: unknown): string {
  const isBarred =
    error instanceof Error && error.name === 'NotReadableError' && location.protocol === 'file:';
  return isBarred
    ? 'This browser cannot read files in a page that was opened from the disk. Open the page in Chrome or Firefox, or from a web address.'
    : messageOf(error);
}

/** Runs one import in place of any other, and reports its failure. */
export async function runImport(
  work: (task: Task) => Promise<void>,
  keep: Partial<ImportState> = {},
): Promise<void> {
  cancelImport({ ...keep, progress: { step: 'Reading', share: 0 } });
  running = new AbortController();
  const { signal } = running;
  try {
    // A drop on another view can come before the stored data is back, which undo must be able to reach.
    await storageStarted;
    signal.throwIfAborted();
    await work({
      step: (promise) => promise.finally(() => signal.throwIfAborted()),
      report: (progress) => {
        if (!signal.aborted && useImport.getState().progress) useImport.setState({ progress });
      },
    });
  } catch (error) {
    if (!signal.aborted) useImport.setState({ problem: { message: describeFailure(error) } });
  }
  if (signal.aborted) return;
  // WebAssembly never gives memory back, so its workers go.
  matcher.stop();
  useImport.setState({ progress: null });
}
