import { withOneLens } from '../../../../src/project/lenses.ts';
import type { Project } from '../../../../src/project/types.ts';
import { withoutViews } from '../../../../src/project/views.ts';
import { addPhotos, NO_PHOTOS } from '../import-photos.ts';
import { jointAnswer } from '../set-results.ts';
import { editProject, openProject } from '../store.ts';
import type { Task } from '../task.ts';
import { isEnough } from './coach.ts';

/** More would answer too slowly. Past it, a new frame takes the place of the oldest until the answer is usable. */
const MAX_FRAMES = 12;
/** On a slow machine, frames that wait beyond these give way to newer ones. */
const MAX_WAITING = 3;

function answered(project: Project, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    function check(): void {
      const { settled, failure } = jointAnswer.read(project);
      if (!settled && !failure && !signal.aborted) return;
      stop();
      resolve();
    }
    const stop = jointAnswer.store.subscribe(check);
    signal.addEventListener('abort', check, { once: true });
  });
}

/** Without the new frames that overlap no other, and without an old one that is alone. */
function connected(project: Project, oldCount: number): Project {
  const tied = new Set(project.pairs.flatMap(({ views, matches }) => (matches?.length ? views : [])));
  const loose = [...project.views.keys()].filter(
    (view) => !tied.has(view) && (view >= oldCount || oldCount === 1),
  );
  return withoutViews(project, tied.size === 0 && oldCount < 2 ? loose.slice(0, -1) : loose);
}

/**
 * Makes a project with one lens of the frames that it is given, and opens it from the second on, so that whatever
 * ends the filming loses nothing. It waits for each answer before it adds more.
 */
export function collectFrames(
  onProject: (project: Project) => void,
  onFault: (error: unknown) => void,
  signal: AbortSignal,
) {
  const task: Task = { step: (work) => work.finally(() => signal.throwIfAborted()), report() {} };
  let [project, waiting, count, isBusy] = [NO_PHOTOS, [] as File[], 0, false];

  async function add(frames: File[]): Promise<void> {
    const excess = project.views.length + frames.length - MAX_FRAMES;
    if (excess > 0 && isEnough(project.views.length, jointAnswer.read(project).value?.verdict)) return;
    const base = withoutViews(project, [...project.views.keys()].slice(0, Math.max(0, excess)));
    const grown = connected(await addPhotos(task, base, frames, () => {}), base.views.length);
    const wasOpen = project.views.length > 1;
    if (wasOpen && grown.views.length === base.views.length) return;
    project = { ...grown, views: withOneLens(grown.views, true) };
    onProject(project);
    if (project.views.length < 2) return;
    if (wasOpen) editProject(() => project);
    else openProject(project);
    await answered(project, signal);
  }

  async function drain(): Promise<void> {
    isBusy = true;
    while (waiting.length > 0 && !signal.aborted) await add(waiting.splice(0));
    isBusy = false;
  }

  return (photo: Blob): void => {
    waiting = [...waiting.slice(1 - MAX_WAITING), new File([photo], `frame-${++count}.jpg`)];
    if (!isBusy) drain().catch((error: unknown) => signal.aborted || onFault(error));
  };
}
