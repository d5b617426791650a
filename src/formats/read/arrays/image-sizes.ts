import { evenSample } from '../../../math/statistics.ts';
import { mapPair, type ImageSize, type Match, type Pair } from '../../../types.ts';
import { product, type NamedArray } from '../tables/grid.ts';
import { wordsOf } from '../tables/names.ts';
import { shortened, type Source } from '../source.ts';
import { namedPairs } from './index-lists.ts';

const SIZE_NAME = /(?:^| )(?:im|img|image) ?(?:\d )?(?:size|shape)(?: \d)?$/;
/** MATLAB's size() and NumPy's shape give the height first; OpenCV's Size and LightGlue's, the width. */
const HEIGHT_FIRST = /shape|im ?size/;
const MIN_SIDE = 32;
const POINT_SAMPLE = 500;
/** Pixels by which a point may lie outside its image. */
const MARGIN = 2;

const keyOf = ({ name }: NamedArray): string => wordsOf(name).join(' ');

function isSize(array: NamedArray): boolean {
  const isSide = (index: number) => Number.isInteger(array.value(index)) && array.value(index) >= MIN_SIDE;
  return [2, 3].includes(product(array.shape)) && isSide(0) && isSide(1) && SIZE_NAME.test(keyOf(array));
}

/** Sizes stated as two numbers. Where the points fit them either way round, the program's habit gives the order. */
export function readImageSizes(
  source: Source,
  arrays: NamedArray[],
  matches: Match[],
  used: Set<NamedArray>,
): Pair<ImageSize> | undefined {
  const sizes = arrays.filter(isSize);
  const pair =
    sizes.length === 1 ? ([sizes[0], sizes[0]] as const) : sizes.length === 2 && namedPairs(sizes, keyOf)[0];
  if (!pair) return undefined;
  const sample = evenSample(matches, POINT_SAMPLE);
  const isHeightFirst =
    HEIGHT_FIRST.test(keyOf(pair[0])) ||
    product(pair[0].shape) === 3 ||
    source.preview.format.includes('MATLAB');
  const holdPoints = (images: Pair<ImageSize>): boolean =>
    images.every(({ width, height }, image) =>
      sample.every((match) => match[2 * image] <= width + MARGIN && match[2 * image + 1] <= height + MARGIN),
    );
  const images = (isHeightFirst ? [1, 0] : [0, 1])
    .map((at) => mapPair(pair, ({ value }) => ({ width: value(at), height: value(1 - at) })))
    .find(holdPoints);
  if (!images) return undefined;
  pair.forEach((array, image) => {
    used.add(array);
    source.note(
      `${shortened(array.name)} is taken as ${images[image].width} wide and ${images[image].height} high.`,
    );
  });
  return images;
}
