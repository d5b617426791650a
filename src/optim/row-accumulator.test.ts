import { expect, test } from 'vitest';
import { createRandom, normal } from '../math/random.ts';
import { addResidual, emptyQuadratic } from './normal-equations.ts';
import { RowAccumulator } from './row-accumulator.ts';

test.each([1, 3, 4, 9, 13])('it sums %i unknowns as addResidual does, and then starts afresh', (size) => {
  const random = createRandom(size);
  const accumulator = new RowAccumulator(size);
  for (const count of [300, 5]) {
    const [plain, tiled] = [emptyQuadratic(size), emptyQuadratic(size)];
    for (let k = 0; k < count; k++) {
      const row = Float64Array.from({ length: size + 1 }, () => normal(random));
      addResidual(plain, row, row[size], 1);
      accumulator.rows.set(row, accumulator.next());
    }
    accumulator.addTo(tiled);
    for (const part of ['hessian', 'gradient']) {
      expect(tiled[part]).toEqual(plain[part].map((value) => expect.closeTo(value, 9)));
    }
  }
});
