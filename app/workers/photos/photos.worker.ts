import { expose } from 'comlink';
import { focalPrior, sharedCameraName } from '../../../src/formats/exif.ts';
import type { UserData } from '../../../src/formats/session.ts';
import { mapPair, type Pair } from '../../../src/types.ts';
import { decodePhoto, type DecodedPhoto } from './decode.ts';
import { matchPhotos, type Progress } from '../../../src/matching/match.ts';

async function loadVision() {
  const { loadOpenCV } = await import('./opencv.ts').catch(() => {
    throw new Error(
      'The photo matcher could not be downloaded. Go online, since it is fetched on first use.',
    );
  });
  return loadOpenCV();
}

/** The photos as data. With `match` they get their matches, which are none if they do not overlap. */
async function openPhotos(files: Pair<File>, match: boolean, report: (progress: Progress) => void) {
  report({ step: 'Reading the photos', share: 0.05 });
  // One at a time: 100 megapixels take 400 MB once decoded.
  const photos: Pair<DecodedPhoto> = [await decodePhoto(files[0]), await decodePhoto(files[1])];
  const images = mapPair(photos, ({ size }) => size);
  const exifs = mapPair(photos, ({ exif }) => exif);
  const data: UserData = {
    names: files.map(({ name }) => name),
    images,
    pictures: mapPair(photos, ({ picture }) => picture),
    cameraName: sharedCameraName(exifs, images) ?? undefined,
    priors: mapPair(photos, ({ exif, size }) => focalPrior(exif, size)),
    coordinates: 'pixels',
  };
  if (!match) return data;
  report({ step: 'Loading the matcher', share: 0.15 });
  return { ...data, matches: matchPhotos(await loadVision(), photos, report) };
}

const api = { openPhotos };
export type Matcher = typeof api;
expose(api);
