import { InputError } from '../errors.ts';
import { counted } from '../format-number.ts';
import type { Pair } from '../types.ts';
import { readArrays } from './arrays/arrays.ts';
import { checkFileSize } from './bounds.ts';
import { joinPoints, type Content, type Point } from './content.ts';
import { decodeText } from './decode.ts';
import { foreignFile } from './foreign.ts';
import { inViewOrder } from './names.ts';
import { isNpy, readNpy } from './arrays/npy.ts';
import { isZip, readNpz } from './arrays/npz.ts';
import { OpenQuestion, Source } from './source.ts';
import { readText } from './text/text.ts';
import type { Choices, InputData, InputFile, Reading } from './types.ts';

type ReadFile = { source: Source; content: Content };
type PointFile = { source: Source; points: Point[] };

/** The points of each image, and F. */
export const MAX_FILES = 3;

function readFile(source: Source, bytes: Uint8Array): Content {
  const foreign = foreignFile(bytes);
  if (foreign) throw source.error(foreign);
  if (isZip(bytes)) return readArrays(source, readNpz(source, bytes));
  if (isNpy(bytes)) {
    const npy = readNpy(source, '', bytes);
    if ('unreadable' in npy) throw source.error(npy.unreadable);
    source.preview.format = `NumPy array (${npy.type})`;
    return readArrays(source, [npy.array]);
  }
  const { text, encoding } = decodeText(source.name, bytes);
  source.preview.encoding = encoding;
  return readText(source, text);
}

function summary({ matches, points, candidates = [] }: Content): string {
  const parts = [
    matches && counted(matches.length, 'match', 'matches'),
    points && counted(points.length, 'point'),
    candidates.length === 1 && 'a fundamental matrix',
    candidates.length > 1 && `${candidates.length} stacked fundamental matrices`,
  ];
  return parts.filter(Boolean).join(' and ');
}

/** The order in which files are dropped means nothing, so their names must tell, or the user. */
function inImageOrder(files: Pair<PointFile>, asker: Source): Pair<PointFile> {
  const baseName = ({ source }: PointFile): string => source.name.replace(/\.\w{1,5}$/, '');
  const evident = asker.answer('first') === undefined && inViewOrder(files, baseName);
  if (evident) return evident;
  const options = files.map(({ source }, index) => ({ value: String(index + 1), label: source.name }));
  const { value } = asker.ask('first', 'Which file holds the points of image 1?', options);
  return value === '1' ? files : [files[1], files[0]];
}

function combine(files: ReadFile[]): InputData {
  const holding = (what: string, holds: (content: Content) => unknown): ReadFile | undefined => {
    const [first, second] = files.filter(({ content }) => holds(content));
    if (second) throw first.source.error(`both it and ${second.source.name} hold ${what}; give one of them`);
    return first;
  };
  const withMatches = holding('matches', ({ matches }) => matches);
  holding('a fundamental matrix', ({ candidates }) => candidates?.length);
  const merged: Content = Object.assign({}, ...files.map(({ content }) => content), withMatches?.content);
  const { points: _points, ...data } = { ...merged, candidates: merged.candidates ?? [] };

  const pointFiles = files.flatMap(({ source, content: { points } }) => (points ? [{ source, points }] : []));
  if (pointFiles.length === 0) return data;
  if (pointFiles.length !== 2 || withMatches) {
    const [{ source, points }] = pointFiles;
    const advice = 'give exactly two such files, or one with rows of x1 y1 x2 y2';
    throw source.error(`it holds ${counted(points.length, 'point')} of one image only; ${advice}`);
  }
  const [first, second] = inImageOrder([pointFiles[0], pointFiles[1]], files[0].source);
  first.source.note('These are the points of image 1.');
  second.source.note('These are the points of image 2.');
  return {
    ...data,
    matches: joinPoints(first.source, first.points, second.points, `it and ${second.source.name}`),
  };
}

/**
 * Reads matches, a fundamental matrix, both, or two files of points. Where a file is ambiguous it returns
 * a question: call again with the answer added to `choices`. Throws an InputError that names the cause.
 */
export function readInput(files: readonly InputFile[], choices: Choices = {}): Reading {
  if (files.length === 0 || files.length > MAX_FILES) {
    throw new InputError(
      'files',
      `expected matches, F, or two files of points, but got ${counted(files.length, 'file')}`,
    );
  }
  for (const { name, bytes } of files) checkFileSize(name, bytes.length);
  const sources: Source[] = [];
  const previews = () => sources.map(({ preview }) => preview);
  try {
    const read = files.map(({ name, bytes }, position) => {
      const source = new Source(name, position, choices);
      sources.push(source);
      const content = readFile(source, bytes);
      source.preview.content = summary(content);
      return { source, content };
    });
    return { status: 'read', data: combine(read), previews: previews() };
  } catch (error) {
    if (!(error instanceof OpenQuestion)) throw error;
    return { status: 'question', question: error.question, previews: previews() };
  }
}
