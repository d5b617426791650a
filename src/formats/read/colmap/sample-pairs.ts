import { MIN_MATCHES } from '../../../limits.ts';
import { apply, multiply, subtract, transpose, unit } from '../../../math/matrix3.ts';
import { createRandom } from '../../../math/random.ts';
import { mapPair, type Match, type Pair, type View } from '../../../types.ts';
import type { ImportedProject } from '../projects/project.ts';
import type { PairFile } from '../../types.ts';
import { counterparts } from './find.ts';
import type { Model } from './model.ts';

/** The paper takes this many pairs of each scene. */
export const PAPER_PAIR_COUNT = 1000;
/** As in the Image Matching Challenge (Jin et al., 2021), whose criterion the paper uses. */
const MIN_COVISIBILITY = 0.1;

/** The share of an image that the box around the shared points covers; the smaller of the two images'. */
function covisibility(shared: Match[], views: Pair<View>): number {
  const extent = (axis: number): number =>
    shared.reduce((most, match) => Math.max(most, match[axis]), -Infinity) -
    shared.reduce((least, match) => Math.min(least, match[axis]), Infinity);
  return Math.min(
    ...views.map(
      ({ width, height }, image) => (extent(2 * image) * extent(2 * image + 1)) / (width * height),
    ),
  );
}

/** Up to `count` of the model's co-visible pairs, drawn at random, with the database's matches if there is one. */
export function samplePairs(
  model: Model,
  database: ImportedProject | undefined,
  count: number,
  seed: number,
): PairFile[] {
  const { views, poses } = model;
  const places = database ? counterparts(model, database) : [];
  const usesDatabase = places.some((place) => place >= 0);
  function matchesOf(a: number, b: number, tracks: Match[]): Match[] {
    if (!database || !usesDatabase) return tracks;
    const [i, j] = [places[a], places[b]];
    if (i < 0 || j < 0) return [];
    return i < j ? database.matches(i, j) : database.matches(j, i).map(([x, y, u, v]) => [u, v, x, y]);
  }

  const candidates = views.flatMap((_, a) =>
    [...model.overlaps(a)].flatMap(([b, shared]) =>
      a < b && shared >= MIN_MATCHES ? [a * views.length + b] : [],
    ),
  );
  const random = createRandom(seed);
  const pairs: PairFile[] = [];
  while (pairs.length < count && candidates.length > 0) {
    const drawn = Math.floor(random() * candidates.length);
    const [a, b] = [Math.floor(candidates[drawn] / views.length), candidates[drawn] % views.length];
    candidates[drawn] = candidates[candidates.length - 1];
    candidates.pop();
    const [first, second] = [views[a], views[b]];
    const tracks = model.matches(a, b);
    if (!first.truth || !second.truth || covisibility(tracks, [first, second]) < MIN_COVISIBILITY) continue;
    const matches = matchesOf(a, b, tracks);
    if (matches.length < MIN_MATCHES) continue;
    const R = multiply(poses[b].R, transpose(poses[a].R));
    pairs.push({
      name: `${first.name} ${second.name}`,
      source: usesDatabase && database ? database.name : model.name,
      sharedCamera: first.camera === second.camera,
      images: mapPair([first, second], ({ width, height }) => ({ width, height })),
      matches,
      truth: {
        cameras: [first.truth, second.truth],
        pose: { R, t: unit(subtract(poses[b].t, apply(R, poses[a].t))) },
      },
    });
  }
  return pairs;
}
