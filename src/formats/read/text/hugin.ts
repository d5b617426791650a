import { counted } from '../../../format-number.ts';
import { MIN_MATCHES } from '../../../limits.ts';
import { mapPair, type ImageSize, type Match, type Pair } from '../../../types.ts';
import { checkArrayCount, checkMatchCount } from '../../bounds.ts';
import { showMatches, type Content } from '../tables/content.ts';
import { shortened, type Source } from '../source.ts';
import { parseNumber } from './numbers.ts';

type Image = Partial<ImageSize> & { name: string };

export const isHuginProject = (text: string): boolean =>
  /^c n\d{1,9} N\d{1,9} x/m.test(text) || text.startsWith('# hugin project file');

/** A line is a letter, then fields such as w1920 or n"a.jpg". */
const fieldOf = (line: string, key: string): string =>
  new RegExp(` ${key}("[^"]*"|[-+.\\d]\\S*)`).exec(line)?.[1].replaceAll('"', '') ?? '';

/** The control points of one pair of images in a Hugin project, with the sizes of the images. */
export function readHuginProject(source: Source, text: string): Content {
  source.preview.format = 'Hugin project';
  const images: Image[] = [];
  const pairs = new Map<string, { views: Pair<number>; matches: Match[] }>();
  let [count, guides] = [0, 0];
  for (const [line] of text.matchAll(/^[ic] .{0,4096}/gm)) {
    const numbers = (...keys: string[]) => keys.map((key) => parseNumber(fieldOf(line, key)));
    if (line[0] === 'i') {
      const [width, height] = numbers('w', 'h');
      checkArrayCount(source.name, images.push({ width, height, name: shortened(fieldOf(line, 'n')) }));
      continue;
    }
    checkMatchCount(source.name, ++count);
    const [n, N, x, y, X, Y, type] = numbers('n', 'N', 'x', 'y', 'X', 'Y', 't');
    if (![n, N, x, y, X, Y].every(Number.isFinite))
      throw source.error(`control point ${count} lacks one of n, N, x, y, X and Y`);
    if (type > 0 || n === N) guides++;
    else {
      const views: Pair<number> = n < N ? [n, N] : [N, n];
      const pair = pairs.get(views.join()) ?? { views, matches: [] };
      pair.matches.push(n < N ? [x, y, X, Y] : [X, Y, x, y]);
      pairs.set(views.join(), pair);
    }
  }
  const nameOf = (view: number): string => images[view]?.name || `image ${view}`;
  const options = [...pairs]
    .filter(([, { matches }]) => matches.length >= MIN_MATCHES)
    .sort(([, a], [, b]) => b.matches.length - a.matches.length)
    .map(([value, pair]) => {
      const label = `${pair.views.map(nameOf).join(' and ')}, ${counted(pair.matches.length, 'control point')}`;
      return { ...pair, value, label };
    });
  if (options.length === 0) throw source.error(`no two images share ${MIN_MATCHES} control points`);
  const isOnly = options.length === 1 && source.answer('points') === undefined;
  const { views, matches } = isOnly
    ? options[0]
    : source.ask('points', 'Which two images are the pair?', options);
  source.note(`Image 1 is ${nameOf(views[0])}, and image 2 is ${nameOf(views[1])}.`);
  if (guides > 0) source.skip(`${counted(guides, 'control point')} on lines or within one image`);
  const others = count - guides - matches.length;
  if (others > 0) source.skip(`${counted(others, 'control point')} of other images`);
  showMatches(source, matches);
  const sizes = mapPair(views, (view) => ({
    width: images[view]?.width ?? 0,
    height: images[view]?.height ?? 0,
  }));
  const isSized = sizes.every(({ width, height }) => width > 0 && height > 0);
  const storedPhotos = mapPair(views, (view) => nameOf(view).replace(/.*[/\\]/, ''));
  return { matches, storedPhotos, ...(isSized && { images: sizes }) };
}
