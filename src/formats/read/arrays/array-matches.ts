import type { Pair } from '../../../types.ts';
import { MAX_COLUMNS } from '../../bounds.ts';
import { readCoordinates, type Content } from '../tables/content.ts';
import { described, gridOf, product, squeezed, type NamedArray } from '../tables/grid.ts';
import { namesCoordinate } from '../tables/names.ts';
import { quoted, type Source } from '../source.ts';
import {
  holdsOnlyIndices,
  INDEX_NAME,
  indexListsAmong,
  namedPairs,
  orderedPairs,
  type IndexList,
} from './index-lists.ts';
import { keypointWays, pairingFault } from './keypoints.ts';
import { listOf, MAX_BREADTH, POINTS_NAME, tableOf, type List } from './tables.ts';
import { chooseWay, fittingWays, type Way } from './ways.ts';

/** How many lists are searched for two whose names go together, and how many are tried in every order. */
const MAX_NAMED_LISTS = 40;
const MAX_UNNAMED_LISTS = 6;
const MAX_PAIRS = 30;

const breadthOf = ({ rows }: List): number => rows.columnCount;

function mayBeKeypoints(list: List): boolean {
  const coordinates = list.rows.headers?.filter(namesCoordinate).length;
  if (coordinates) return coordinates === 2;
  return breadthOf(list) >= 2 && (breadthOf(list) <= MAX_BREADTH || POINTS_NAME.test(list.array.name));
}

const mayBeMatches = (list: List): boolean =>
  breadthOf(list) >= 4 && (list.rows.headers !== undefined || breadthOf(list) <= MAX_BREADTH);

export function tableWay({ array, rows }: List, rank: Way['rank'] = 'likely'): Way {
  const read = (source: Source) => readCoordinates(source, tableOf(array) ?? rows);
  return { value: array.name, label: described(array), arrays: [array], rank, read };
}

/** Arrays named x1, y1, x2 and y2 are the columns of one table. */
function columnWays(arrays: NamedArray[]): Way[] {
  const columns = arrays.filter((array) => squeezed(array).length === 1 && namesCoordinate(array.name));
  if (columns.length < 2 || columns.length > MAX_COLUMNS) return [];
  const read = (source: Source): Content => {
    const length = product(columns[0].shape);
    const unlike = columns.find(({ shape }) => product(shape) !== length);
    if (unlike) throw source.error(`${described(columns[0])} and ${described(unlike)} differ in length`);
    const value = (index: number): number =>
      columns[index % columns.length].value(Math.floor(index / columns.length));
    const headers = columns.map(({ name }) => name);
    return readCoordinates(
      source,
      gridOf({ name: '', shape: [length, columns.length], headers, value }, columns.length),
    );
  };
  return [
    { value: 'columns', label: columns.map(described).join(', '), arrays: columns, rank: 'likely', read },
  ];
}

/** The pairs of keypoint lists that their names suggest, and failing those all that their shapes allow. */
function keypointPairs(lists: List[], indexLists: IndexList[]): Pair<List>[] {
  const sets = lists.filter(mayBeKeypoints);
  const named = namedPairs(sets.slice(0, MAX_NAMED_LISTS), ({ array }) => array.name);
  if (named.length > 0) return named.slice(0, MAX_PAIRS);
  const isIndices = ({ array }: List): boolean =>
    INDEX_NAME.test(array.name) && indexLists.some(({ arrays }) => arrays.includes(array));
  const others = sets.filter((list) => !isIndices(list));
  // Without indices to pair them, wide tables are far more often matches than keypoints.
  const plausible = (others.length >= 2 ? others : sets).filter(
    (list) => !mayBeMatches(list) || lists.some(isIndices) || POINTS_NAME.test(list.array.name),
  );
  return orderedPairs(plausible.slice(0, MAX_UNNAMED_LISTS));
}

/** An answer names a table of matches, or two lists of keypoints and perhaps their indices. It always wins. */
function answeredWays(answer: string, lists: List[], indexLists: IndexList[], arrays: NamedArray[]): Way[] {
  const sets = lists.filter((list) => breadthOf(list) >= 2 && `,${answer},`.includes(`,${list.array.name},`));
  const ways = [
    ...sets.map((list) => tableWay(list)),
    ...columnWays(arrays),
    ...orderedPairs(sets.slice(0, MAX_UNNAMED_LISTS)).flatMap((pair) => keypointWays(pair, indexLists)),
  ];
  const exact = ways.filter(({ value }) => value === answer);
  // Two lists alone leave open how they are paired.
  if (exact.length > 0 && exact[0].arrays.length !== 2) return exact;
  return ways.filter(({ value }) => [',', '-'].some((mark) => `${value}${mark}`.startsWith(answer + mark)));
}

function possibleWays(
  lists: List[],
  pairs: Pair<List>[],
  indexLists: IndexList[],
  arrays: NamedArray[],
): Way[] {
  const paired = pairs.flatMap((pair) => keypointWays(pair, indexLists));
  const indexed = new Set(paired.flatMap((way) => (way.arrays.length > 2 ? way.arrays : [])));
  const ways = [
    ...lists
      .filter(mayBeMatches)
      .map((list) => tableWay(list, indexed.has(list.array) ? 'last resort' : 'likely')),
    ...columnWays(arrays),
    ...paired,
  ];
  const sets = lists.filter(mayBeKeypoints);
  return ways.length === 0 && sets.length === 1 && !holdsOnlyIndices(sets[0]) ? [tableWay(sets[0])] : ways;
}

/** Finds the matches among several arrays, or asks which they are. The arrays read are added to `used`. */
export function matchesAmong(source: Source, arrays: NamedArray[], used: Set<NamedArray>): Content {
  const lists = arrays.map(listOf).filter((list) => list !== null);
  const indexLists = indexListsAmong(lists);
  const pairs = keypointPairs(lists, indexLists);
  const possible = possibleWays(lists, pairs, indexLists, arrays);
  const answer = source.answer('points');
  const ways = answer === undefined ? possible : answeredWays(answer, lists, indexLists, arrays);
  if (ways.length === 0) {
    if (answer === undefined || possible.length === 0) return {};
    const values = [...new Set(possible.map(({ value }) => value))].join(' or ');
    throw source.error(`points must be ${values}, not ${quoted(answer)}`);
  }
  const fault = answer === undefined && pairs.length > 0 && pairingFault(pairs[0], indexLists);
  if (fault && fittingWays(source, ways).length === 0) throw source.error(fault);
  const way = chooseWay(source, ways);
  for (const array of way.arrays) used.add(array);
  return way.read(source);
}
