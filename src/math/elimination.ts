import { zeros } from './zeros.ts';

/** By Gaussian elimination with row pivoting. The rows are overwritten. */
export function determinantOf(rows: number[][]): number {
  let product = 1;
  for (let k = 0; k < rows.length; k++) {
    let largest = k;
    for (let i = k + 1; i < rows.length; i++)
      if (Math.abs(rows[i][k]) > Math.abs(rows[largest][k])) largest = i;
    const pivot = rows[largest];
    rows[largest] = rows[k];
    product *= largest === k ? pivot[k] : -pivot[k];
    if (product === 0) break;
    for (let i = k + 1; i < rows.length; i++) subtractMultiple(rows[i], pivot, k, k + 1);
  }
  return product;
}

/** Subtracts the multiple of `pivot` that clears this column of `row`, from the column `from` on. */
function subtractMultiple(row: number[], pivot: number[], column: number, from: number): void {
  const factor = row[column] / pivot[column];
  for (let j = from; j < row.length; j++) row[j] -= factor * pivot[j];
}

/**
 * A basis of the vectors that a matrix of this rank sends to zero, by Gauss–Jordan elimination with full
 * pivoting. Empty if the rank is exactly lower. The rows are overwritten.
 */
export function nullSpace(rows: number[][], rank: number): number[][] {
  const free = rows[0].map((_, column) => column);
  const pivotColumns: number[] = [];
  for (let k = 0; k < rank; k++) {
    let [largest, pivotRow, column] = [0, k, 0];
    for (let i = k; i < rows.length; i++) {
      for (const j of free) {
        const size = Math.abs(rows[i][j]);
        if (size > largest) [largest, pivotRow, column] = [size, i, j];
      }
    }
    if (largest === 0) return [];
    [rows[k], rows[pivotRow]] = [rows[pivotRow], rows[k]];
    for (const row of rows) if (row !== rows[k]) subtractMultiple(row, rows[k], column, 0);
    free.splice(free.indexOf(column), 1);
    pivotColumns.push(column);
  }
  return free.map((column) => {
    const vector = zeros(rows[0].length);
    vector[column] = 1;
    for (const [k, pivotColumn] of pivotColumns.entries()) {
      vector[pivotColumn] = -rows[k][column] / rows[k][pivotColumn];
    }
    return vector;
  });
}
