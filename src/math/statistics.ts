export function mean(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

/** Linear interpolation between order statistics, as NumPy does by default. `sorted` is not empty. */
export function quantileOfSorted(sorted: ArrayLike<number>, share: number): number {
  const position = share * (sorted.length - 1);
  const below = Math.floor(position);
  if (below === position) return sorted[below];
  return sorted[below] + (position - below) * (sorted[below + 1] - sorted[below]);
}

export function quantile(values: ArrayLike<number>, share: number): number {
  return quantileOfSorted(Float64Array.from(values).sort(), share);
}

export const median = (values: ArrayLike<number>): number => quantile(values, 0.5);

export const clamp = (value: number, low: number, high: number): number =>
  Math.min(high, Math.max(low, value));

/** At most `count` items, evenly spread through the list. */
export function evenSample<T>(items: readonly T[], count: number): readonly T[] {
  if (items.length <= count) return items;
  const sample: T[] = [];
  for (let index = 0; index < count; index++) sample.push(items[Math.floor((index * items.length) / count)]);
  return sample;
}

/** The logarithm of the binomial coefficient. */
export function logChoose(n: number, k: number): number {
  let sum = 0;
  for (let i = 1; i <= Math.min(k, n - k); i++) sum += Math.log((n + 1 - i) / i);
  return sum;
}

/** The upper median of the first `count` values, by Hoare's selection, which reorders them. */
export function selectMedian(values: Float64Array, count = values.length): number {
  const middle = count >> 1;
  for (let low = 0, high = count - 1; low < high;) {
    const pivot = values[middle];
    let i = low;
    let j = high;
    while (i <= j) {
      while (values[i] < pivot) i++;
      while (values[j] > pivot) j--;
      if (i > j) break;
      const swapped = values[i];
      values[i++] = values[j];
      values[j--] = swapped;
    }
    if (j < middle) low = i;
    if (middle < i) high = j;
  }
  return values[middle];
}

/** The median of the errors within `reach`, from their squares, which it overwrites. Zero if there are none. */
export function typicalError(squares: Float64Array, reach = Infinity): number {
  let count = 0;
  for (let k = 0; k < squares.length; k++) if (squares[k] <= reach * reach) squares[count++] = squares[k];
  return count > 0 ? Math.sqrt(selectMedian(squares, count)) : 0;
}
