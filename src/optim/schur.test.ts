import { expect, test } from 'vitest';
import { createRandom, normal } from '../math/random.ts';
import { zeros } from '../math/zeros.ts';
import { dampedStep } from './levenberg-marquardt.ts';
import { addResidual, emptyQuadratic } from './normal-equations.ts';
import { schurStep } from './schur.ts';

test('the step is that of the dense equations', () => {
  const random = createRandom(1);
  const [cameraCount, pointCount] = [4, 6];
  // Each point is seen three times, and every observation shares unknown 0, as views share a lens.
  const columns = Array.from({ length: 3 * pointCount }, (_, k) => [0, 1 + (k % 3)]);
  const size = cameraCount + 3 * pointCount;
  const dense = emptyQuadratic(size);
  const couplings = columns.flatMap((own, k) => {
    const point = cameraCount + 3 * Math.floor(k / 3);
    const block = zeros(6);
    for (let axis = 0; axis < 2; axis++) {
      const row = new Float64Array(size);
      for (const at of [...own, point, point + 1, point + 2]) row[at] = normal(random);
      addResidual(dense, row, normal(random), 1);
      for (let entry = 0; entry < 6; entry++)
        block[entry] += row[own[Math.floor(entry / 3)]] * row[point + (entry % 3)];
    }
    return block;
  });
  const entry = (i, j) => dense.hessian[size * i + j];
  const blocks = Array.from({ length: pointCount }, (_, p) => cameraCount + 3 * p).flatMap((at) =>
    [0, 1, 2].flatMap((i) => [0, 1, 2].slice(0, i + 1).map((j) => entry(at + i, at + j))),
  );
  const step = schurStep(
    {
      cameraCount,
      width: 2,
      gradient: dense.gradient,
      hessian: Array.from({ length: 16 }, (_, k) => entry(k >> 2, k & 3)),
      pointBlocks: Float64Array.from(blocks),
      starts: Int32Array.from({ length: pointCount + 1 }, (_, p) => 3 * p),
      columns: Int32Array.from(columns.flat()),
      couplings: Float64Array.from(couplings),
    },
    0,
  );
  expect(step).toEqual(dampedStep(dense, 0).map((value) => expect.closeTo(value, 7)));
});
