import { createReadStream } from 'node:fs';
import { basename } from 'node:path';
import { InputError, messageOf } from '../errors.ts';
import { checkFileSize } from '../formats/bounds.ts';
import { MAX_FILES, readInput } from '../formats/read.ts';
import { TOPICS, type Choices, type InputFile, type Question, type Reading } from '../formats/types.ts';
import { estimateFundamental } from '../fundamental/estimate.ts';

const FILE_FAULTS: Record<string, string> = {
  ENOENT: 'no such file',
  EISDIR: 'is a folder; give a file, or use focal-lab evaluate for a folder of pair files',
  EACCES: 'permission to read it is denied',
};

/** The id of each question that the readers can ask is also the flag that answers it. */
export const ANSWER_FLAGS = TOPICS.flatMap((topic) =>
  Array.from({ length: MAX_FILES }, (_, position) => (position === 0 ? topic : `${topic}${position + 1}`)),
);

/** Streams, since a pipe has no size to check beforehand. */
async function loadFile(path: string): Promise<InputFile> {
  const name = path === '-' ? 'standard input' : basename(path);
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of (path === '-'
      ? process.stdin
      : createReadStream(path)) as AsyncIterable<Buffer>) {
      checkFileSize(name, (size += chunk.length));
      chunks.push(chunk);
    }
  } catch (error) {
    if (error instanceof InputError) throw error;
    const { code = '' } = error as NodeJS.ErrnoException;
    throw new InputError(path, FILE_FAULTS[code] ?? `cannot be read (${messageOf(error)})`);
  }
  return { name, bytes: Buffer.concat(chunks) };
}

const asArgument = (value: string): string =>
  /^[\w.,-]+$/.test(value) ? value : `'${value.replaceAll("'", "'\\''")}'`;

export function unanswered({ id, file, text, options }: Question): InputError {
  const answers = options.map(({ value, label }) => `--${id} ${asArgument(value)} (${label})`);
  return new InputError(file, `${text} Add ${answers.join(' or ')}`);
}

/** A question that no flag answers becomes an error that lists the flags which would. */
export async function readFiles(paths: string[], choices: Choices): Promise<Reading & { status: 'read' }> {
  if (paths.length === 0 || paths.length > MAX_FILES) {
    throw new InputError(
      'estimate',
      'needs a file of matches or F, both, or two files of points; see --help',
    );
  }
  const files: InputFile[] = [];
  for (const path of paths) files.push(await loadFile(path));
  const reading = readInput(files, estimateFundamental, choices);
  if (reading.status === 'question') throw unanswered(reading.question);
  return reading;
}
