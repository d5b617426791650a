import { counted } from '../../../format-number.ts';
import { mapPair, type Pair } from '../../../types.ts';
import { checkMatchCount } from '../../bounds.ts';
import { columnKinds } from '../tables/columns.ts';
import {
  hasNamedCoordinates,
  joinPoints,
  readCoordinates,
  readPoints,
  showMatches,
  type ListedPoint,
} from '../tables/content.ts';
import { described, range } from '../tables/grid.ts';
import { parseColumnName } from '../tables/names.ts';
import { shortened, type Source } from '../source.ts';
import { INDEX_NAME, type IndexList } from './index-lists.ts';
import type { List } from './tables.ts';
import type { Way } from './ways.ts';

/** `base` is the index of the first keypoint. `reversed`: the first index is that of image 2. */
type Pairing = { indices: IndexList; base: number; reversed: boolean };

/** x and y come first, or after a running number, unless a header names them. A scale or an angle may follow. */
function pointsOf(source: Source, { array, rows }: List, homogeneous: boolean): ListedPoint[] {
  checkMatchCount(source.name, rows.rowCount);
  const isNamed = hasNamedCoordinates(rows);
  if (source.answer('columns') !== undefined || (isNamed && rows.columnCount <= 3)) {
    const { points } = readCoordinates(source, rows);
    if (points) return points;
    throw source.error(`${described(array)} does not hold the points of one image`);
  }
  const axes = rows.headers?.map((header) => parseColumnName(header)?.axis) ?? [];
  const kinds = columnKinds({ ...rows, columnCount: Math.min(rows.columnCount, 3) });
  const from = Number(rows.columnCount > 2 && ['index', 'text'].includes(kinds[0]));
  const [x, y] = isNamed ? [axes.indexOf('x'), axes.indexOf('y')] : [from, from + 1];
  if (x < 0 || y < 0) throw source.error(`the header of ${described(array)} does not name x and y`);
  if (homogeneous) source.note('x and y are divided by w.');
  else if (rows.columnCount > 2 && kinds[2] !== 'ones')
    source.note(
      `Of ${described(array)}, only x and y are read: numbers ${x + 1} and ${y + 1} of each keypoint.`,
    );
  return readPoints(source, rows, { x, y, w: homogeneous ? 2 : undefined });
}

/** The positions, from 0 and with image 1 first, of the keypoints that one entry pairs; null for no match. */
function entryOf({ indices: { first, second }, base, reversed }: Pairing, row: number): Pair<number> | null {
  const [i, j] = [first ? first(row) : row + base, second(row)];
  // A list with an entry for each keypoint that counts from 1 has 0 for none.
  if (i < 0 || j < (first ? 0 : base)) return null;
  return reversed ? [j - base, i - base] : [i - base, j - base];
}

/** The first entry that names a keypoint which does not exist. */
function strayEntry(pairing: Pairing, lists: Pair<List>): Pair<number> | null {
  for (let row = 0; row < pairing.indices.count; row++) {
    const entry = entryOf(pairing, row);
    if (entry?.some((index, side) => index < 0 || index >= lists[side].rows.rowCount)) return entry;
  }
  return null;
}

const namesOf = ({ arrays }: IndexList): string => arrays.map(({ name }) => shortened(name)).join(' with ');

function lookUp(source: Source, pairing: Pairing, points: Pair<ListedPoint[]>): Pair<ListedPoint[]> {
  const { indices, base } = pairing;
  const entries = range(indices.count).map((row) => entryOf(pairing, row));
  const matched = entries.filter((entry) => entry !== null);
  source.note(`${namesOf(indices)} pairs the keypoints by position, counting from ${base}.`);
  if (matched.length < indices.count)
    source.skip(`${counted(indices.count - matched.length, 'keypoint')} without a match`);
  return mapPair(points, (side, image) => matched.map((entry) => side[entry[image]]));
}

function wayOf(lists: Pair<List>, rank: Way['rank'], pairing?: Pairing, homogeneous = false): Way {
  const [first, second] = mapPair(lists, ({ array }) => array);
  const indexArrays = pairing?.indices.arrays ?? [];
  const arrays = [first, second, ...indexArrays];
  const variant = [pairing?.base && '-1', pairing?.reversed && '-reversed', homogeneous && ',w'];
  const how = [
    pairing ? `paired by ${namesOf(pairing.indices)} from ${pairing.base}` : 'row by row',
    pairing?.reversed && 'with image 2 first',
    homogeneous && 'divided by w',
  ];
  return {
    value: arrays.map(({ name }) => name).join() + variant.filter(Boolean).join(''),
    label: [`${described(first)} in image 1, ${described(second)} in image 2`, ...how]
      .filter(Boolean)
      .join(', '),
    arrays,
    rank,
    isDeclared: indexArrays.some(({ name }) => INDEX_NAME.test(name)),
    read(source) {
      const points = mapPair(lists, (list) => pointsOf(source, list, homogeneous));
      const names = `${shortened(first.name)} and ${shortened(second.name)}`;
      const matches = joinPoints(source, ...(pairing ? lookUp(source, pairing, points) : points), names);
      showMatches(source, matches, [first.name, first.name, second.name, second.name]);
      return { matches };
    },
  };
}

/** One entry for each keypoint, with −1 for those without a partner: no mask or sorting order looks like that. */
const marksUnmatched = ({ first, second, count }: IndexList): boolean =>
  !first && range(count).some((row) => second(row) < 0);

function pairingsOf(indices: IndexList, lists: Pair<List>): Pairing[] {
  if (lists.some(({ array }) => indices.arrays.includes(array))) return [];
  const counts = mapPair(lists, ({ rows }) => rows.rowCount);
  // A vector lists the partners of image 1, unless its length or a number, as in matches1, allows image 2.
  const mayBeReversed = indices.count !== counts[0] || /\d$/.test(indices.arrays[0].name);
  return [false, true]
    .filter(
      (reversed) =>
        indices.first || (indices.count === counts[Number(reversed)] && (!reversed || mayBeReversed)),
    )
    .flatMap((reversed) =>
      (marksUnmatched(indices) ? [0] : [0, 1]).map((base) => ({ indices, base, reversed })),
    );
}

/** A third column may be the w of homogeneous points. Beside pixels, one from 0 to 1 is far more often a score. */
function homogeneousWays(lists: Pair<List>, rank: Way['rank']): Way[] {
  if (lists.some(({ rows }) => rows.columnCount !== 3 || rows.headers)) return [];
  const kinds = lists.map(({ rows }) => columnKinds(rows));
  if (kinds.every(([x, , w]) => w === 'ones' || x === 'index')) return [];
  const isScore = kinds.every(([x, , w]) => x === 'other' && w === 'small');
  return [wayOf(lists, isScore ? 'last resort' : rank, undefined, true)];
}

/** Every way to match two lists of keypoints: through each list of indices that stays within them, or row by row. */
export function keypointWays(lists: Pair<List>, indexLists: readonly IndexList[]): Way[] {
  const pairings = indexLists
    .flatMap((indices) => pairingsOf(indices, lists))
    .filter((pairing) => !strayEntry(pairing, lists));
  const indexed = pairings.map((pairing) =>
    wayOf(lists, pairing.reversed ? 'last resort' : 'likely', pairing),
  );
  const isCertain = ({ indices }: Pairing) =>
    marksUnmatched(indices) && INDEX_NAME.test(indices.arrays[0].name);
  if (pairings.some(isCertain)) return indexed;
  // Keypoints in raster order can look like a rectified pair, so indices that fit are believed first.
  const rowByRow = wayOf(lists, indexed.some(({ rank }) => rank === 'likely') ? 'unlikely' : 'likely');
  return [...indexed, rowByRow, ...homogeneousWays(lists, rowByRow.rank)];
}

/** Why a list that is named as the pairing cannot be it. */
export function pairingFault(lists: Pair<List>, indexLists: readonly IndexList[]): string | undefined {
  const pairings = indexLists
    .filter(({ arrays }) => INDEX_NAME.test(arrays[0].name))
    .flatMap((indices) => pairingsOf(indices, lists));
  const strays = pairings.map((pairing) => strayEntry(pairing, lists));
  if (!strays[0] || strays.includes(null)) return undefined;
  return `${namesOf(pairings[0].indices)} pairs keypoints ${strays[0].join(' and ')}, which do not both exist`;
}
