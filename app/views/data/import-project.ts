import { counted } from '../../../src/format-number.ts';
import type { Project, ProjectView } from '../../../src/project/types.ts';
import { projectOfGraph } from '../../../src/project/views.ts';
import type { DecodedPhoto } from '../../workers/photos/decode.ts';
import type { PathFile } from '../../ui/chosen-files.ts';
import { decodePhotos } from './matching.ts';
import { openProject } from './store.ts';
import { runImport, useImport, type Oversized, type Task } from './task.ts';
import { reader } from './workers.ts';

/** A project's photos are only shown, and there may be sixty. */
const PICTURE_PIXELS = 800_000;
const SHAPE_TOLERANCE = 0.01;

const baseName = (path: string): string => path.slice(path.lastIndexOf('/') + 1);

/** COLMAP measures the pixels as they are stored, so a photo that had to be turned upright does not fit its matches. */
const fits = ({ size, orientation }: DecodedPhoto, view: ProjectView): boolean =>
  orientation === 1 &&
  Math.abs((size.width * view.height) / (size.height * view.width) - 1) < SHAPE_TOLERANCE;

/** Gives each view the photo of its name, if there is one that can be shown. */
async function withPictures(task: Task, project: Project, photos: PathFile[]): Promise<Project> {
  const files = project.views.map(({ name = '' }) => {
    const named = photos.filter(({ path }) => baseName(path) === baseName(name));
    return (named.find(({ path }) => `/${path}`.endsWith(`/${name}`)) ?? named.at(0))?.file;
  });
  const found = files.filter((file) => file !== undefined);
  const decoded = await decodePhotos(task, found, PICTURE_PIXELS, () => null);
  const views = project.views.map((view, index) => {
    const photo = decoded[found.findIndex((file) => file === files[index])];
    return photo && fits(photo, view) ? { ...view, picture: photo.picture } : view;
  });
  const unused = found.length - views.filter(({ picture }) => picture).length;
  const note = `${counted(unused, 'photo')} left out: damaged, stored on its side, or of another shape than its view.`;
  return { ...project, views, notes: [...(project.notes ?? []), ...(unused > 0 ? [note] : [])] };
}

export const readViews = (files: PathFile[], chosen?: number[]) =>
  reader.request(async (api) => api.readViews(files, chosen));

/** False if the files hold neither a set file nor a COLMAP project. */
export async function openViews(
  task: Task,
  files: PathFile[],
  photos: PathFile[],
  chosen?: number[],
): Promise<boolean> {
  const reading = await task.step(readViews(files, chosen));
  if (reading?.status === 'choose') useImport.setState({ oversized: { ...reading, files, photos } });
  else if (reading) {
    openProject(
      await withPictures(task, projectOfGraph(reading.name, reading.notes, reading.graph, chosen), photos),
    );
    useImport.setState({ oversized: null });
  }
  return reading !== null;
}

export function chooseViews(oversized: Oversized, chosen: number[]): void {
  void runImport(
    async (task) => {
      await openViews(task, oversized.files, oversized.photos, chosen);
    },
    {
      oversized,
    },
  );
}
