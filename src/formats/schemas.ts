import * as v from 'valibot';
import { InputError } from '../errors.ts';
import type { ColmapOrigin, Match } from '../types.ts';

// The parts that pair files and set files share. Each message ends a sentence that starts with the field's path.

export const finite = v.pipe(v.number('must be a number'), v.finite('must be finite'));
export const positive = v.pipe(finite, v.gtValue(0, 'must be positive'));
export const two = <T extends v.GenericSchema>(item: T) =>
  v.strictTuple([item, item], 'must be a list of two');
export const record = <T extends v.ObjectEntries>(entries: T) => v.object(entries, 'is missing or malformed');
export const optionalText = v.nullish(v.string('must be text'));

export const IMAGE_SIZE = record({ width: positive, height: positive });
export const CAMERA = record({ f: positive, cx: finite, cy: finite });

const ID = v.pipe(finite, v.integer('must be a whole number'), v.minValue(0, 'must not be negative'));
export const COLMAP_ORIGIN = record({
  imageId: ID,
  cameraId: ID,
  model: v.string('must be text'),
  frame: v.optional(record({ id: ID, rigId: ID })),
}) satisfies v.GenericSchema<ColmapOrigin>;

export const describeIssue = (issue: v.BaseIssue<unknown>): string =>
  `${v.getDotPath(issue) ?? 'its object'} ${issue.message}`;

/** One check for the whole row is several times quicker than a schema for each number. */
export const isMatch = (row: unknown): row is Match =>
  Array.isArray(row) && row.length === 4 && row.every(Number.isFinite);

export function checkMatches(name: string, rows: unknown[], place = ''): asserts rows is Match[] {
  const index = rows.findIndex((row) => !isMatch(row));
  if (index >= 0)
    throw new InputError(name, `match ${index + 1}${place} is not four numbers [x1, y1, x2, y2]`);
}
