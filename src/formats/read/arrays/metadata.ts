import type { Camera, ImageSize, Pair } from '../../../types.ts';
import type { Content } from '../tables/content.ts';
import { product, type NamedArray } from '../tables/grid.ts';
import { wordsOf } from '../tables/names.ts';
import { shortened, type Source } from '../source.ts';

/** Sizes, priors and calibrations that a file states beside its data. The arrays read are added to `used`. */
export function readMetadata(source: Source, arrays: NamedArray[], used: Set<NamedArray>): Content {
  const keyed = arrays.map((array) => ({ array, key: wordsOf(array.name).join('') }));
  const find = (size: number, pattern: string): NamedArray | undefined => {
    const name = new RegExp(`^(?:${pattern})$`);
    return keyed.find(
      ({ array, key }) => name.test(key) && product(array.shape) === size && array.value(0) > 0,
    )?.array;
  };
  const both = <T>(read: (index: number) => T | undefined): Pair<T> | undefined => {
    const [first, second] = [read(0), read(1)];
    return first === undefined || second === undefined ? undefined : [first, second];
  };
  const take = (array: NamedArray, index = 0): number => used.add(array) && array.value(index);

  const images = both((index): ImageSize | undefined => {
    const [width, height] = ['width', 'height'].map(
      (side) =>
        find(1, `images${index}${side}|image${index + 1}${side}|${side}${index + 1}`) ??
        find(1, `(?:image)?${side}`),
    );
    const size = width && height && { width: take(width), height: take(height) };
    return size && Number.isFinite(size.width + size.height) ? size : undefined;
  });
  const focalPriors = both((index) => {
    const prior = find(1, `priors${index}f`);
    return prior && Number.isFinite(prior.value(0)) ? take(prior) : undefined;
  });
  if (focalPriors)
    source.note('The focal priors are those of the file; the principal points start at the image centres.');

  const matrices = both((index) => find(9, `(?:k|m|cameramatrix)${index + 1}`));
  const cameras = both((index): Camera | undefined => {
    const K = matrices?.[index];
    if (!K || K.value(8) !== 1 || K.value(6) !== 0 || !(K.value(4) > 0)) return undefined;
    const camera = { f: (take(K, 0) + take(K, 4)) / 2, cx: take(K, 2), cy: take(K, 5) };
    return Object.values(camera).every(Number.isFinite) ? camera : undefined;
  });
  if (matrices && cameras) {
    const names = matrices.map(({ name }) => shortened(name)).join(' and ');
    source.note(`${names} are shown as the truth to compare with. No method uses them.`);
  }
  const shared = keyed.find(({ key, array }) => key === 'sharedcamera' && array.text?.(0) === 'true');
  if (shared) used.add(shared.array);
  return {
    ...(images && { images }),
    ...(focalPriors && { focalPriors }),
    ...(cameras && { truth: { cameras } }),
    ...(shared && { sharedCamera: true }),
  };
}
