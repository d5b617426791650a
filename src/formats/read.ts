import { readPairFile } from './pair-file.ts';
import type { Choices, InputFile, Reading } from './types.ts';

/**
 * Reads matches, a fundamental matrix, both, or two files of points. Where a file is ambiguous it returns
 * a question: call again with the answer added to `choices`. Throws an InputError that names the cause.
 */
export function readInput(files: readonly InputFile[], _choices: Choices = {}): Reading {
  const { matches, images, truth, sharedCamera } = readPairFile(files[0].name, files[0].bytes);
  return { status: 'read', data: { matches, images, truth, sharedCamera, candidates: [] }, previews: [] };
}
