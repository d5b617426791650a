/** An argument as the library accepts it: read-only throughout, with any list of numbers also as a typed array. */
export type Given<T> = T extends readonly number[]
  ? ArrayLike<number>
  : T extends object
    ? { readonly [K in keyof T]: Given<T[K]> }
    : T;

/** An array or a typed array of this length. */
export const isRow = (value: unknown, length: number): value is ArrayLike<unknown> =>
  (Array.isArray(value) || ArrayBuffer.isView(value)) && (value as unknown[]).length === length;

/**
 * A copy of plain data in which no array or object occurs twice, as it still would after `structuredClone`.
 * A list that starts with a number holds no objects.
 */
export function unshared<T>(value: T): T {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return (typeof value[0] === 'number' ? value.slice() : value.map(unshared)) as T;
  const copy = { ...value };
  for (const key in copy) if (typeof copy[key] === 'object') copy[key] = unshared(copy[key]);
  return copy;
}
