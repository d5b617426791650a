import type { SetView, UserData, UserSet } from '../../../src/formats/stored/session.ts';
import { MAX_PHOTOS } from '../../../src/limits.ts';
import { MATCHED_PIXELS } from '../../../src/matching/image.ts';
import type { Photo } from '../../../src/matching/match.ts';
import { mapPair, type Pair } from '../../../src/types.ts';
import type { DecodedPhoto } from '../../workers/photos/decode.ts';
import { fileOf } from '../../workers/photos/pictures.ts';
import { decodePhotos, findFeatures, matchViews } from './matching.ts';
import { currentSession, openData } from './store.ts';
import { useImport, type Task } from './task.ts';
import { photoData } from './user-data.ts';
import { viewsOfPair, withPhotos } from './user-set.ts';

/** The most pixels in the copy of a photo that is shown and saved. */
const PICTURE_PIXELS = { pair: 8_000_000, set: MATCHED_PIXELS };

export const NO_OVERLAP =
  'These photos do not seem to overlap: no part of one was found in another. Shoot the same still, textured scene a step or two apart, with at least half of it in each photo.';

/** By their pictures, the photos that were matched last, so that adding one need not start again. */
let known = new Map<string | undefined, Photo>();

function remember(pictures: (string | undefined)[], photos: Photo[]): void {
  known = new Map(pictures.map((picture, index) => [picture, photos[index]]));
}

/** The photos as data. With `match` they get their matches, which are none if they do not overlap. */
export async function readPair(task: Task, files: Pair<File>, match: boolean): Promise<UserData> {
  const [first, second] = await decodePhotos(task, files, PICTURE_PIXELS.pair);
  const names = mapPair(files, ({ name }) => name);
  const data = photoData(names, [first, second]);
  if (!match) return data;
  const photos = await findFeatures(task, [first, second]);
  const matches = (await matchViews(task, photos)).at(0)?.matches ?? [];
  if (matches.length > 0) remember([first.picture, second.picture], photos);
  return { ...data, matches };
}

export function openMatched(data: UserData, sharedCamera = false): void {
  if (data.matches?.length) openData(data, sharedCamera);
  else useImport.setState({ problem: { message: NO_OVERLAP, unmatched: data } });
}

/** The set, or else the pair as a set without matches, if it is made of photos to which more can be added. */
export function extensibleSet(): UserSet | null {
  const { data, set, settings } = currentSession() ?? {};
  if (set) return set.names.length === 0 ? set : null;
  if (!data?.pictures || !settings) return null;
  const principalPointSigma = settings.principalPointSigma || undefined;
  return { names: [], notes: [], views: viewsOfPair(data, settings), pairs: [], principalPointSigma };
}

/** After a reload the originals are gone, and the pictures are matched in their place. */
async function photosOf(task: Task, views: SetView[], added: DecodedPhoto[]): Promise<Photo[]> {
  const lost = views.filter(({ picture }) => !known.has(picture));
  const files = lost.map(({ picture = '', name }) => fileOf(picture, name));
  const restored = (await decodePhotos(task, files, PICTURE_PIXELS.set)).map(({ gray }, index) => {
    return { gray, size: { width: lost[index].width, height: lost[index].height } };
  });
  const found = await findFeatures(task, [...restored, ...added]);
  return [
    ...views.map((view) => known.get(view.picture) ?? found[lost.indexOf(view)]),
    ...found.slice(lost.length),
  ];
}

/** The photos, matched with one another and with those of `base`. Null if none of them overlaps any other. */
export async function readSet(task: Task, files: File[], base: UserSet | null): Promise<UserSet | null> {
  const before = base?.views ?? [];
  const count = before.length + files.length;
  if (count > MAX_PHOTOS)
    throw new Error(`${count} photos are more than the limit of ${MAX_PHOTOS} in a set.`);
  const added = await decodePhotos(task, files, PICTURE_PIXELS.set);
  const photos = await photosOf(task, before, added);
  const pairs = await matchViews(task, photos);
  if (!pairs.some(({ views: [, second] }) => second >= before.length)) return null;
  const names = files.map(({ name }) => name);
  const views = withPhotos(before, names, added);
  remember(
    views.map(({ picture }) => picture),
    photos,
  );
  return { names: [], notes: [], ...base, views, pairs };
}
