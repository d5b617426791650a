import { proxy } from 'comlink';
import { InputError } from '../../../src/errors.ts';
import { withOneLens } from '../../../src/project/lenses.ts';
import { matchCountOf } from '../../../src/project/views.ts';
import { addPhotos, NO_PHOTOS } from './import-photos.ts';
import { openProject } from './store.ts';
import type { Task } from './task.ts';
import { video } from './workers.ts';

/** Its frames become a project with one lens. */
export async function openVideo(task: Task, file: File): Promise<void> {
  const { frames, note } = await task.step(
    video.request(async (api, alive) => {
      const report = (share: number) => {
        alive();
        task.report({ step: 'Choosing sharp frames', share });
      };
      return api.readVideo(file, proxy(report));
    }),
  );
  video.stop();
  const project = await addPhotos(task, NO_PHOTOS, frames, () => {});
  if (matchCountOf(project) === 0)
    throw new InputError(
      file.name,
      'no two of its frames match. Film a still, textured scene, and move more slowly.',
    );
  openProject({ ...project, views: withOneLens(project.views, true), notes: [note] });
}
