import type { Lesson } from './types.ts';

/** Each lesson by the path of its file. The number in the file's name is its place in the course. */
export const LESSON_FILES = import.meta.glob<Lesson>(['./course/[0-9]*.ts', '!**/*.claims.ts'], {
  eager: true,
  import: 'default',
});

export const LESSONS = Object.keys(LESSON_FILES)
  .sort()
  .map((path) => LESSON_FILES[path]);
