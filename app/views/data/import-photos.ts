import { listed } from '../../../src/format-number.ts';
import { MAX_PHOTOS } from '../../../src/limits.ts';
import { MATCHED_PIXELS } from '../../../src/matching/image.ts';
import { showsCopy, type Photo } from '../../../src/matching/match.ts';
import { twoViewsOf } from '../../../src/project/pairs.ts';
import type { Project, ProjectView, TwoViews } from '../../../src/project/types.ts';
import { graphOf, viewOfPhoto, withoutViews, withViews } from '../../../src/project/views.ts';
import { mapPair } from '../../../src/types.ts';
import { releaseSolver } from '../../state/compute.ts';
import { notify } from '../../ui/notices.ts';
import type { DecodedPhoto } from '../../workers/photos/decode.ts';
import { discard } from '../../workers/photos/discard.ts';
import { fileOf } from '../../workers/photos/pictures.ts';
import { decodePhotos, findFeatures, MANY_PHOTOS, matchViews } from './matching.ts';
import { clearProject, editProject, openProject, useProject } from './store.ts';
import { cancelImport, useImport, type Task } from './task.ts';

/** The most pixels in the copy of a photo that is shown and saved. No larger copy is matched. */
const PICTURE_PIXELS = { pair: 8_000_000, set: MATCHED_PIXELS, many: 1_200_000 };

const NO_OVERLAP =
  'These photos do not seem to overlap: no part of one was found in another. Shoot the same still, textured scene a step or two apart, with at least half of it in each photo.';

export const NO_PHOTOS: Project = { views: [], pairs: [] };

/** By their pictures, the photos that were matched last, so that adding one to a few need not start again. */
let known = new Map<string | undefined, Photo>();

/** Photos can join those that were matched here, and not a COLMAP project or matches without photos. */
export const takesPhotos = ({ name, views }: Project): boolean =>
  name === undefined && views.every(({ picture }) => picture);

export function reportSkipped(reasons: string[]): void {
  if (reasons.length > 0) notify(`Skipped: ${reasons.join('; ')}.`, 'warning');
}

/** After a reload the originals are gone, and the pictures are matched in their place. */
async function photosOf(task: Task, views: ProjectView[], added: DecodedPhoto[]): Promise<Photo[]> {
  const lost = views.filter(({ picture }) => !known.has(picture));
  const files = lost.map(({ picture = '', name }) => fileOf(picture, name));
  const restored = (await decodePhotos(task, files, PICTURE_PIXELS.set)).map(({ gray }, index) => {
    return { gray, size: { width: lost[index].width, height: lost[index].height } };
  });
  const found = await findFeatures(task, [...restored, ...added]);
  const photos = [
    ...views.map((view) => known.get(view.picture) ?? found[lost.indexOf(view)]),
    ...found.slice(lost.length),
  ];
  const kept = photos.length > MANY_PHOTOS ? [] : [...views, ...added];
  known = new Map(kept.map(({ picture }, index) => [picture, photos[index]]));
  return photos;
}

async function readPhotos(task: Task, base: Project, files: File[]) {
  const count = base.views.length + files.length;
  if (count > MAX_PHOTOS)
    throw new Error(`${count} photos are more than the limit of ${MAX_PHOTOS} in a set.`);
  const decoded = await decodePhotos(
    task,
    files,
    PICTURE_PIXELS[count > MANY_PHOTOS ? 'many' : count > 2 ? 'set' : 'pair'],
  );
  const added = decoded.map((photo, index) => viewOfPhoto(files[index].name, photo));
  return { decoded, views: withViews(base.views, added) };
}

/** `base` with the photos. Only the new pairs are matched, and a photo that is there already is skipped and named. */
export async function addPhotos(
  task: Task,
  base: Project,
  files: File[],
  onSkipped = reportSkipped,
): Promise<Project> {
  if (files.length > MANY_PHOTOS && !useProject.getState().session) releaseSolver();
  const { decoded, views } = await readPhotos(task, base, files);
  const photos = await photosOf(task, base.views, decoded);
  const found = await matchViews(task, photos, { count: base.views.length, pairs: graphOf(base).pairs });
  // None of many is kept in `known`, and solving them needs the room.
  if (photos.length > MANY_PHOTOS)
    for (const { gray, features } of photos) discard(gray.data, features.descriptors);
  const originals = new Map<number, number>();
  for (const { views: pair, matches } of found.toSorted((a, b) => b.views[0] - a.views[0]))
    if (
      showsCopy(
        matches,
        mapPair(pair, (view) => views[view]),
      )
    )
      originals.set(pair[1], pair[0]);
  onSkipped(
    [...originals]
      .sort(([a], [b]) => a - b)
      .map(
        ([copy, original]) =>
          `${views[copy].name} is the same as photo ${original + 1}, ${views[original].name}`,
      ),
  );
  return withoutViews({ ...base, views, pairs: [...base.pairs, ...found] }, [...originals.keys()]);
}

/** Two photos that came with matches or F. With `match` they get their own matches, which may be none. */
export async function readPair(task: Task, files: File[], match: boolean): Promise<TwoViews> {
  if (!match) {
    const [first, second] = (await readPhotos(task, NO_PHOTOS, files)).views;
    return { views: [first, second] };
  }
  const project = await addPhotos(task, NO_PHOTOS, files);
  if (project.views.length < 2) throw new Error('F belongs to two different photos.');
  return twoViewsOf(project, project.pairs[0]);
}

const awaitSecond = (firstPhoto: ProjectView): void => cancelImport({ firstPhoto });

/** Says why the photos were not taken, and offers to start from them all the same. */
function refuse(base: Project, project: Project): void {
  const strangers = project.views.slice(base.views.length);
  const names = listed(strangers.map(({ name = '' }) => name));
  const problem =
    base.views.length < 2
      ? {
          message: NO_OVERLAP,
          wayOut: project.views.length === 2 && { label: 'Match by hand', run: () => openProject(project) },
        }
      : {
          message: `${names} ${strangers.length > 1 ? 'do' : 'does'} not seem to overlap the photos on show.`,
          wayOut: strangers.length === 1 && {
            label: 'Start anew with it',
            run: () => awaitSecond(strangers[0]),
          },
        };
  useImport.setState({ problem: { ...problem, wayOut: problem.wayOut || undefined } });
}

/** One photo joins the one that waits or those on show, or else waits itself. More replace them, unless `added`. */
export async function openPhotos(task: Task, files: File[], added: boolean): Promise<void> {
  const { firstPhoto } = useImport.getState();
  const current = useProject.getState().session?.project;
  const waiting = !added && files.length === 1 && firstPhoto && { views: [firstPhoto], pairs: [] };
  const joined = !waiting && (added || files.length === 1) && current && takesPhotos(current) && current;
  const base = waiting || joined || NO_PHOTOS;
  const project = await addPhotos(task, base, files);
  const count = base.views.length;
  if (project.views.length === 1) return useImport.setState({ firstPhoto: { ...project.views[0] } });
  if (project.views.length === count) return;
  const fresh = project.pairs.slice(base.pairs.length);
  if (!fresh.some(({ matches }) => matches?.length)) return refuse(base, project);
  if (!joined) return openProject(project);
  // The project may have been edited while the photos were matched.
  editProject((now) => {
    const isSame =
      now.views.length === count && now.views.every(({ picture }, at) => picture === base.views[at].picture);
    if (!isSame) throw new Error('The photos on show changed meanwhile. Add the new ones again.');
    return {
      ...now,
      views: withViews(now.views, project.views.slice(count)),
      pairs: [...now.pairs, ...fresh],
    };
  });
}

/** The last photo but one takes the project with it, and the last waits for another. */
export function removeView({ views }: Project, view: number): void {
  if (views.length > 2) return editProject((project) => withoutViews(project, [view]));
  clearProject();
  awaitSecond(views[1 - view]);
}
