import { matchesAmong, tableOf } from './array-matches.ts';
import { readGrid, readMatrices, type Content } from '../content.ts';
import { described, product, type NamedArray } from '../grid.ts';
import { readMetadata } from './metadata.ts';
import { wordsOf } from '../names.ts';
import { shortened, type Source } from '../source.ts';

const FUNDAMENTAL_NAME = /(?:^| )(?:fs?|fund\w*|fmat\w*)(?: |$)/;
/** Intrinsics, rotations and homographies. */
const OTHER_NAME = /(?:^| )(?:k|m [12]|r|h|rot\w*|rect\w*|homography|camera|intrinsics?)(?: |$)/;
const ESSENTIAL_NAME = /(?:^| )(?:e|essential)(?: |$)/;
const MAX_LISTED = 8;

const isNamed = (pattern: RegExp, { name }: NamedArray): boolean => pattern.test(wordsOf(name).join(' '));

function hasShapeOfF(array: NamedArray): boolean {
  const shape = array.shape.filter((size) => size !== 1).join('×');
  return (
    shape === '3×3' ||
    (['9', '6×3', '9×3', '2×3×3', '3×3×3'].includes(shape) && isNamed(FUNDAMENTAL_NAME, array))
  );
}

/** The array named as F; otherwise the user chooses among those that may be F. */
function chooseMatrix(source: Source, matrices: NamedArray[], hasMatches: boolean): NamedArray | undefined {
  const named = matrices.filter((array) => isNamed(FUNDAMENTAL_NAME, array));
  const unknown = matrices.filter(
    (array) => !isNamed(OTHER_NAME, array) && !(hasMatches && isNamed(ESSENTIAL_NAME, array)),
  );
  const likely = named.length > 0 ? named : unknown;
  const answered = source.answer('matrix') !== undefined;
  const isOnlyOne =
    named.length === 1 || (matrices.length === 1 && !hasMatches && !isNamed(ESSENTIAL_NAME, matrices[0]));
  if (!answered && (likely.length === 0 || isOnlyOne)) return likely[0];
  const options = (answered ? matrices : likely).map((array) => ({
    value: array.name,
    label:
      described(array) +
      (isNamed(ESSENTIAL_NAME, array) ? ', perhaps an essential matrix, which holds no focal length' : ''),
    array: array as NamedArray | undefined,
  }));
  if (hasMatches)
    options.push({ value: 'none', label: 'None: estimate F from the matches', array: undefined });
  if (options.length === 0) return undefined;
  return source.ask('matrix', 'Which matrix is F?', options).array;
}

function readOnlyArray(source: Source, array: NamedArray): Content {
  const grid = tableOf(array);
  if (grid) return readGrid(source, grid);
  const cause =
    product(array.shape) === 0 ? 'is empty' : 'is neither matches (N×4 or 4×N), points (N×2) nor F (3×3)';
  throw source.error(`${described(array)} ${cause}`);
}

/** Picks the matches, F and whatever describes them out of a file's arrays. */
export function readArrays(source: Source, arrays: NamedArray[]): Content {
  const used = new Set<NamedArray>();
  const metadata = readMetadata(source, arrays, used);
  const lists = arrays.filter(({ shape }) => shape.length > 0);
  const mayBeOtherMatrix = (array: NamedArray): boolean =>
    hasShapeOfF(array) && (isNamed(ESSENTIAL_NAME, array) || isNamed(OTHER_NAME, array));
  if (lists.length === 1 && !mayBeOtherMatrix(lists[0])) {
    return { ...metadata, ...readOnlyArray(source, lists[0]) };
  }

  const content = matchesAmong(
    source,
    lists.filter((array) => !hasShapeOfF(array)),
    used,
  );
  const matrix = chooseMatrix(source, lists.filter(hasShapeOfF), content.matches !== undefined);
  const grid = matrix && tableOf(matrix);
  if (matrix && grid) {
    const { columns, rows } = source.preview;
    content.candidates = readMatrices(source, grid) ?? [];
    // Where there are both, the preview shows the matches.
    if (content.matches) Object.assign(source.preview, { columns, rows });
    else delete content.points;
    source.note(`F is the array ${shortened(matrix.name)}.`);
    used.add(matrix);
  }
  if (!content.matches && !content.points && !content.candidates?.length) {
    const found =
      lists.slice(0, MAX_LISTED).map(described).join(', ') + (lists.length > MAX_LISTED ? ' and more' : '');
    throw source.error(
      `no matches (N×4, or two N×2) and no fundamental matrix (3×3) among ${found || 'its values'}`,
    );
  }
  for (const array of lists) if (!used.has(array)) source.skip(described(array));
  return { ...metadata, ...content };
}
