import { InputError } from '../../errors.ts';
import { counted } from '../../format-number.ts';
import { readArrays } from './arrays/arrays.ts';
import { holdsOnlyIndices } from './arrays/index-lists.ts';
import { checkFileSize } from '../bounds.ts';
import { joinPoints, readGrid, type Content } from './tables/content.ts';
import { INDICES_ALONE } from './foreign.ts';
import {
  asList,
  inImageOrder,
  readKeypointFiles,
  type ParsedFile,
  type ReadFile,
} from './arrays/keypoint-files.ts';
import { OpenQuestion, Source } from './source.ts';
import { parseFile } from './readers.ts';
import type { Choices, FundamentalFit, InputData, InputFile, Reading } from '../types.ts';

/** The points of each image, and F. */
export const MAX_FILES = 3;

function readFile({ source, parsed }: ParsedFile): ReadFile {
  if ('content' in parsed) return { source, content: parsed.content };
  return {
    source,
    content: 'table' in parsed ? readGrid(source, parsed.table) : readArrays(source, parsed.arrays),
  };
}

function readFiles(files: ParsedFile[]): ReadFile[] {
  const lists = files.flatMap(asList);
  if (files.length === 1 && lists.length === 1 && holdsOnlyIndices(lists[0].list))
    throw lists[0].source.error(INDICES_ALONE);
  const keypoints = readKeypointFiles(lists, files[0].source);
  const others = files.filter(({ source }) => !keypoints || !lists.some((list) => list.source === source));
  return [...(keypoints ?? []), ...others.map(readFile)];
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
  return {
    ...data,
    matches: joinPoints(first.source, first.points, second.points, `it and ${second.source.name}`),
  };
}

/**
 * Reads matches, a fundamental matrix, both, or two files of points. Where a file is ambiguous it returns
 * a question: call again with the answer added to `choices`. Throws an InputError that names the cause.
 */
export function readInput(files: readonly InputFile[], fit: FundamentalFit, choices: Choices = {}): Reading {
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
    const parsed = files.map(({ name, bytes }, position) => {
      const source = new Source(name, fit, position, choices);
      sources.push(source);
      return { source, parsed: parseFile(source, bytes) };
    });
    const read = readFiles(parsed);
    for (const { source, content } of read) source.preview.content = summary(content);
    for (const { preview } of sources) preview.content ||= 'part of the matches';
    return { status: 'read', data: combine(read), previews: previews() };
  } catch (error) {
    if (!(error instanceof OpenQuestion)) throw error;
    return { status: 'question', question: error.question, previews: previews() };
  }
}
