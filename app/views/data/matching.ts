import { proxy, transfer } from 'comlink';
import { allPairs, choosePairs, needsScores, scoredPart } from '../../../src/matching/choose-pairs.ts';
import type { GrayImage } from '../../../src/matching/image.ts';
import type { Photo } from '../../../src/matching/match.ts';
import { mapPair, type Pair, type ViewPair } from '../../../src/types.ts';
import type { DecodedPhoto } from '../../workers/photos/decode.ts';
import type { Task } from './task.ts';
import { matcher, TEAM_SIZE } from './workers.ts';

/** The part of the progress bar that each stage fills. */
const STAGES = {
  reading: { step: 'Reading the photos', from: 0, to: 0.15 },
  features: { step: 'Finding features', from: 0.15, to: 0.4 },
  scoring: { step: 'Choosing the pairs to match', from: 0.4, to: 0.45 },
  matching: { step: 'Matching', from: 0.45, to: 1 },
};

/** With more photos than this, memory matters more than the last second. */
export const MANY_PHOTOS = 12;

/** In a pair, the most precise. Each of many photos is in five pairs or more, which is all that its lens can use. */
const MAX_MATCHES_AMONG_MANY = 400;

/** A worker's heap grows by some 100 MB in a dozen tasks, nearly all of it garbage, and never shrinks while it works. */
const renewal = (photos: readonly unknown[]): number | undefined =>
  photos.length > MANY_PHOTOS ? 3 : undefined;

/** Works on all the items at once. Of several failures, that of the earliest item is thrown. */
async function inStage<T, U>(
  task: Task,
  stage: keyof typeof STAGES,
  items: T[],
  work: (item: T, say: (step: string) => void) => Promise<U>,
): Promise<U[]> {
  const { step, from, to } = STAGES[stage];
  if (items.length === 0) return [];
  let done = 0;
  const say = (text: string) =>
    task.report({ step: text, share: from + ((to - from) * done) / items.length });
  const count = () => say(items.length > 2 ? `${step}: ${done} of ${items.length}` : step);
  count();
  const running = items.map((item) => work(item, say));
  const onDone = () => {
    done++;
    count();
  };
  for (const each of running) each.then(onDone, () => {});
  const results: U[] = [];
  for (const each of running) results.push(await task.step(each));
  return results;
}

/**
 * A copy whose large arrays move to the worker. Those that are copied on the way stay with their message until the
 * collector comes, which takes dozens of photos.
 */
function sent<T extends GrayImage | Pair<Photo>>(value: T): T {
  const buffers: ArrayBuffer[] = [];
  function moved(array: Uint8Array): Uint8Array {
    const copy = array.slice();
    buffers.push(copy.buffer);
    return copy;
  }
  const movedGray = (gray: GrayImage) => ({ ...gray, data: moved(gray.data) });
  const copy = Array.isArray(value)
    ? value.map(({ size, gray, features }) => ({
        size,
        gray: movedGray(gray),
        features: { ...features, descriptors: moved(features.descriptors) },
      }))
    : movedGray(value);
  return transfer(copy as T, buffers);
}

/** The copies that are shown and saved get at most `picturePixels` each. `orElse` stands in for a failure. */
export const decodePhotos = <Failed = never>(
  task: Task,
  files: File[],
  picturePixels: number,
  orElse?: () => Failed,
): Promise<(DecodedPhoto | Failed)[]> =>
  inStage(task, 'reading', files, (file, say) =>
    matcher
      .request(async (api, alive) => {
        const report = (step: string) => {
          alive();
          say(step);
        };
        return api.decodePhoto(file, picturePixels, proxy(report));
      }, renewal(files))
      .catch(orElse),
  );

export function findFeatures(task: Task, photos: Omit<Photo, 'features'>[]): Promise<Photo[]> {
  // A scale space takes 40 MB. Beside many photos, a machine with the smallest team has room for one.
  const inTurn = photos.length > MANY_PHOTOS && TEAM_SIZE <= 2;
  let last: Promise<unknown> = Promise.resolve();
  return inStage(task, 'features', photos, async ({ size, gray }) => {
    const find = () => matcher.request((api) => api.findFeatures(sent(gray)), renewal(photos));
    const features = inTurn ? task.step(last).then(find) : find();
    last = features;
    return { size, gray, features: await features };
  });
}

async function pairsWorthMatching(task: Task, photos: Photo[]): Promise<Pair<number>[]> {
  const pairs = allPairs(photos.length);
  if (!needsScores(photos.length)) return pairs;
  const features = photos.map((photo) => scoredPart(photo.features));
  const byView = photos.map((_, view) => pairs.filter(([, second]) => second === view));
  const scored = await inStage(task, 'scoring', byView, (some) =>
    matcher.request((api) => api.scorePairs(features, some), renewal(photos)),
  );
  return choosePairs(photos.length, scored.flat());
}

/** What is there already: how many of the photos, and their pairs, in pixels. */
type Settled = { count: number; pairs: ViewPair[] };

/** The new pairs that overlap. A spot of a photo has the same coordinates in all of them, and in the settled ones. */
export async function matchViews(task: Task, photos: Photo[], settled: Settled): Promise<ViewPair[]> {
  const photosOf = (views: Pair<number>) => mapPair(views, (view) => photos[view]);
  const wanted = (await pairsWorthMatching(task, photos)).filter(([, second]) => second >= settled.count);
  const most = photos.length > MANY_PHOTOS ? MAX_MATCHES_AMONG_MANY : Infinity;
  const found = await inStage(task, 'matching', wanted, async (views) => {
    const json = await matcher.request(
      (api) => api.matchPhotos(sent(photosOf(views)), most),
      renewal(photos),
    );
    return json ? { views, json } : [];
  });
  const sizes = photos.map(({ size, gray: { width, height } }) => ({ size, gray: { width, height } }));
  return task.step(matcher.request((api) => api.joinPairs(sizes, found.flat(), settled.pairs)));
}
