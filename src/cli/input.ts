import { basename } from 'node:path';
import { InputError } from '../errors.ts';
import { checkFileSize } from '../formats/bounds.ts';
import { MAX_FILES, readInput } from '../formats/read/read.ts';
import { TOPICS, type Choices, type InputFile, type Question, type Reading } from '../formats/types.ts';
import { estimateFundamental } from '../fundamental/estimate.ts';
import type { Opened } from './files.ts';

/** The id of each question that the readers can ask is also the flag that answers it. */
export const ANSWER_FLAGS = TOPICS.flatMap((topic) =>
  Array.from({ length: MAX_FILES }, (_, position) => (position === 0 ? topic : `${topic}${position + 1}`)),
);

function loadFile({ path, isFolder, files }: Opened): InputFile {
  if (isFolder) {
    const advice = 'give a file, or use focal-lab evaluate for a folder of pair files';
    throw new InputError(path, `is a folder without a COLMAP database or model; ${advice}`);
  }
  const [{ name, size, read }] = files;
  checkFileSize(basename(name), size);
  return { name: basename(name), bytes: read(0, size) };
}

const asArgument = (value: string): string =>
  /^[\w.,-]+$/.test(value) ? value : `'${value.replaceAll("'", "'\\''")}'`;

export function unanswered({ id, file, text, options }: Question): InputError {
  const answers = options.map(({ value, label }) => `--${id} ${asArgument(value)} (${label})`);
  return new InputError(file, `${text} Add ${answers.join(' or ')}`);
}

/** A question that no flag answers becomes an error that lists the flags which would. */
export function readFiles(paths: Opened[], choices: Choices): Reading & { status: 'read' } {
  if (paths.length === 0 || paths.length > MAX_FILES) {
    throw new InputError(
      'estimate',
      'needs a file of matches or F, both, or two files of points; see --help',
    );
  }
  const reading = readInput(paths.map(loadFile), estimateFundamental, choices);
  if (reading.status === 'question') throw unanswered(reading.question);
  return reading;
}
