import { expose } from 'comlink';
import { focalPrior, sharedCameraName } from '../../../src/formats/exif.ts';
import type { UserData } from '../../../src/formats/session.ts';
import { mapPair, type Pair } from '../../../src/types.ts';
import { decodePhoto, type DecodedPhoto } from './decode.ts';
import { loadMatcher } from './libraries.ts';
import { matchPhotos, type Progress } from '../../../src/matching/match.ts';

/** The photos as data. With `match` they get their matches, which are none if they do not overlap. */
async function openPhotos(files: Pair<File>, match: boolean, report: (progress: Progress) => void) {
  report({ step: 'Reading the photos', share: 0.05 });
  // One at a time: 100 megapixels take 400 MB once decoded.
  const photos: Pair<DecodedPhoto> = [
    await decodePhoto(files[0], report),
    await decodePhoto(files[1], report),
  ];
  const images = mapPair(photos, ({ size }) => size);
  const exifs = mapPair(photos, ({ exif }) => exif);
  const data: UserData = {
    names: files.map(({ name }) => name),
    images,
    pictures: mapPair(photos, ({ picture }) => picture),
    orientations: mapPair(photos, ({ orientation }) => orientation),
    cameraName: sharedCameraName(exifs, images) ?? undefined,
    priors: mapPair(photos, ({ exif, size }) => focalPrior(exif, size)),
    coordinates: 'pixels',
  };
  if (!match) return data;
  return { ...data, matches: matchPhotos(await loadMatcher(report), photos, report) };
}

const api = { openPhotos };
export type Matcher = typeof api;
expose(api);
