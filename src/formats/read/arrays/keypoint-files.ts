import { mapPair, type Pair } from '../../../types.ts';
import { tableWay } from './array-matches.ts';
import { INDEX_NAME, indexListsAmong } from './index-lists.ts';
import { keypointWays, pairingFault } from './keypoints.ts';
import { listOf, type List } from './tables.ts';
import { chooseWay, fittingWays } from './ways.ts';
import type { Content, Parsed } from '../tables/content.ts';
import { arrayOfGrid, product } from '../tables/grid.ts';
import { inViewOrder } from '../tables/names.ts';
import type { Source } from '../source.ts';

export type ParsedFile = { source: Source; parsed: Parsed };
export type ReadFile = { source: Source; content: Content };
type ListFile = { source: Source; list: List };

/** Three stacked 3×3 matrices. */
const MAX_MATRIX_ENTRIES = 27;

const baseName = ({ name }: Source): string => name.replace(/\.\w{1,5}$/, '');

/** The order in which files are dropped means nothing, so their names must tell, or the user. */
export function inImageOrder<T extends { source: Source }>(files: Pair<T>, asker: Source): Pair<T> {
  const evident = asker.answer('first') === undefined && inViewOrder(files, ({ source }) => baseName(source));
  const options = files.map(({ source }, index) => ({ value: String(index + 1), label: source.name }));
  const isSwapped = () =>
    asker.ask('first', 'Which file holds the points of image 1?', options).value === '2';
  const ordered: Pair<T> = evident || (isSwapped() ? [files[1], files[0]] : files);
  ordered.forEach(({ source }, index) => source.note(`It holds the points of image ${index + 1}.`));
  return ordered;
}

/** The file as one list of keypoints or indices, if that is all it may hold. */
export function asList({ source, parsed }: ParsedFile): ListFile[] {
  if ('content' in parsed || source.answer('columns') !== undefined) return [];
  const arrays = 'table' in parsed ? [arrayOfGrid('', parsed.table)] : parsed.arrays;
  if (arrays.length !== 1 || (product(arrays[0].shape) <= MAX_MATRIX_ENTRIES && !arrays[0].shape.includes(2)))
    return [];
  const list = listOf({ ...arrays[0], name: arrays[0].name || baseName(source) });
  return list ? [{ source, list }] : [];
}

/** Two files of keypoints with a third of indices, or two with columns besides x and y. Null if they are not that. */
export function readKeypointFiles(files: ListFile[], asker: Source): ReadFile[] | null {
  const indexFiles = files.filter(({ list }) => files.length === 3 && indexListsAmong([list]).length > 0);
  const indexFile = indexFiles.find(({ list }) => INDEX_NAME.test(list.array.name)) ?? indexFiles.at(-1);
  const [first, second, third] = files.filter((file) => file !== indexFile);
  if (!second || third) return null;
  const breadths = [first, second].map(({ list }) => list.rows.columnCount);
  if (Math.min(...breadths) < (indexFile ? 2 : 3)) return null;
  const indexLists = indexListsAmong(indexFile ? [indexFile.list] : []);
  const waysFor = (pair: Pair<ListFile>) =>
    keypointWays(
      mapPair(pair, ({ list }) => list),
      indexLists,
    );
  if (!indexFile) {
    // Each may as well be a table of matches.
    const paired = waysFor([first, second]);
    const fitting = fittingWays(asker, [tableWay(first.list), tableWay(second.list), ...paired]);
    if (fitting.length !== 1 || !paired.includes(fitting[0])) return null;
  }
  const ordered = inImageOrder([first, second], asker);
  const ways = waysFor(ordered);
  const fault = pairingFault(
    mapPair(ordered, ({ list }) => list),
    indexLists,
  );
  if (fault && fittingWays(asker, ways).length === 0) throw asker.error(fault);
  const way = chooseWay(asker, ways);
  if (indexFile && way.arrays.length === 2)
    indexFile.source.skip('all of it, since the keypoints match row by row');
  return [{ source: first.source, content: way.read(first.source) }];
}
