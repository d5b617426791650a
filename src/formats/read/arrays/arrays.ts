import { transpose } from '../../../math/matrix3.ts';
import { evenSample } from '../../../math/statistics.ts';
import type { Match } from '../../../types.ts';
import { agreementOf } from '../agreement.ts';
import { readGrid, readMatrices, type Content } from '../tables/content.ts';
import { INDICES_ALONE } from '../foreign.ts';
import { described, product, range, squeezed, type NamedArray } from '../tables/grid.ts';
import { wordsOf } from '../tables/names.ts';
import { shortened, type Source } from '../source.ts';
import { matchesAmong } from './array-matches.ts';
import { readImageSizes } from './image-sizes.ts';
import { holdsOnlyIndices } from './index-lists.ts';
import { readMetadata } from './metadata.ts';
import { listOf, tableOf } from './tables.ts';

const FUNDAMENTAL_NAME = /(?:^| )(?:fs?|fund\w*|fmat\w*)(?: |$)/;
/** Intrinsics, rotations and homographies. */
const OTHER_NAME = /(?:^| )(?:k|m [12]|r|h|rot\w*|rect\w*|homography|camera|intrinsics?)(?: |$)/;
const ESSENTIAL_NAME = /(?:^| )(?:e|essential)(?: |$)/;
const MAX_LISTED = 8;
const FIT_SAMPLE = 200;
const MIN_PIXEL_EXTENT = 32;

type Matrix = { array: NamedArray; isTransposed?: boolean };

const isNamed = (pattern: RegExp, { name }: NamedArray): boolean => pattern.test(wordsOf(name).join(' '));

function hasShapeOfF(array: NamedArray): boolean {
  const shape = squeezed(array).join('×');
  return (
    shape === '3×3' ||
    (['9', '6×3', '9×3', '2×3×3', '3×3×3'].includes(shape) && isNamed(FUNDAMENTAL_NAME, array))
  );
}

/** Of 3×3 arrays whose names do not tell, the only one that the matches fit, transposed if they fit that. */
function fittingMatrix(source: Source, matrices: NamedArray[], matches: Match[]): Matrix | undefined {
  const sample = [...evenSample(matches, FIT_SAMPLE)];
  const side = Math.max(...sample.flat());
  // Among normalised points every matrix is within a pixel.
  if (side < MIN_PIXEL_EXTENT) return undefined;
  const fitting = matrices.flatMap((array) => {
    const F = range(3).map((row) => range(3).map((column) => array.value(3 * row + column)));
    const isMatrix = F.flat().every(Number.isFinite) && F.flat().filter(Boolean).length >= 2;
    const verdict = isMatrix ? agreementOf(F, transpose(F), sample, side).verdict : 'unrelated';
    return verdict === 'unrelated' ? [] : [{ array, isTransposed: verdict === 'transposed' }];
  });
  if (fitting.length !== 1) return undefined;
  source.note('No single name says which matrix is F, but the matches fit only one.');
  return fitting[0];
}

/** The array named as F, else the one that the matches fit, else the user's choice. */
function chooseMatrix(source: Source, matrices: NamedArray[], matches?: Match[]): Matrix | undefined {
  const hasMatches = matches !== undefined;
  const named = matrices.filter((array) => isNamed(FUNDAMENTAL_NAME, array));
  const unknown = matrices.filter(
    (array) => !isNamed(OTHER_NAME, array) && !(hasMatches && isNamed(ESSENTIAL_NAME, array)),
  );
  const likely = named.length > 0 ? named : unknown;
  const answered = source.answer('matrix') !== undefined;
  const isOnlyOne =
    named.length === 1 || (matrices.length === 1 && !hasMatches && !isNamed(ESSENTIAL_NAME, matrices[0]));
  if (!answered && (likely.length === 0 || isOnlyOne)) return likely[0] && { array: likely[0] };
  const fitting = !answered && matches && fittingMatrix(source, likely, matches);
  if (fitting) return fitting;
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
  const { array } = source.ask('matrix', 'Which matrix is F?', options);
  return array && { array };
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
  const matrix = chooseMatrix(source, lists.filter(hasShapeOfF), content.matches);
  const grid = matrix && tableOf(matrix.array);
  if (matrix && grid) {
    const { array, isTransposed } = matrix;
    const { columns, rows } = source.preview;
    const candidates = readMatrices(source, grid) ?? [];
    content.candidates = candidates.map(({ label, F }) => ({ label, F: isTransposed ? transpose(F) : F }));
    // Where there are both, the preview shows the matches.
    if (content.matches) Object.assign(source.preview, { columns, rows });
    else if (content.points) source.skip('the points of one image, without those of the other');
    delete content.points;
    source.note(`F is ${isTransposed ? 'the transpose of ' : ''}the array ${shortened(array.name)}.`);
    used.add(array);
  }
  if (!content.matches && !content.points && !content.candidates?.length) {
    if (lists.map(listOf).some((list) => list && holdsOnlyIndices(list))) throw source.error(INDICES_ALONE);
    const found =
      lists.slice(0, MAX_LISTED).map(described).join(', ') + (lists.length > MAX_LISTED ? ' and more' : '');
    throw source.error(
      `no matches (N×4, or two N×2) and no fundamental matrix (3×3) among ${found || 'its values'}`,
    );
  }
  const images = metadata.images ?? readImageSizes(source, lists, content.matches ?? [], used);
  for (const array of lists) if (!used.has(array)) source.skip(described(array));
  return { ...metadata, ...(images && { images }), ...content };
}
