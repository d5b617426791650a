import { describe, expect, it } from 'vitest';
import { compileKernels } from '../../kernels/compile.ts';
import { createRandom } from '../math/random.ts';
import { clamp } from '../math/statistics.ts';
import { createKernels, DESCRIPTOR_LENGTH } from './kernels.ts';

// Each kernel against its plain version, at sizes that no vector divides.
const kernels = createKernels(new WebAssembly.Module(await compileKernels()));
const random = createRandom(1);

const range = (count) => [...Array(count).keys()];
const sum = (items, term) => items.reduce((total, item, index) => total + term(item, index), 0);
const grid = (width, height, value) => range(height).flatMap((y) => range(width).map((x) => value(x, y)));
const pixel = ({ width, height, data }, x, y) =>
  data[clamp(y, 0, height - 1) * width + clamp(x, 0, width - 1)];

function noise(width, height) {
  const plane = kernels.plane({ width, height });
  plane.data.set(grid(width, height, () => 255 * random()));
  return plane;
}

function expectClose(actual, expected) {
  expect(actual.length).toBe(expected.length);
  const worst = Math.max(...expected.map((value, at) => Math.abs(value - actual[at])));
  expect(worst).toBeLessThan(1e-5 * Math.max(...expected.map(Math.abs)));
}

describe('the kernels', () => {
  it.each([
    [37, 21, 1.7],
    [3, 2, 2.5],
  ])('blur %i×%i pixels', (width, height, sigma) => {
    const source = noise(width, height);
    const reach = Math.ceil(3 * sigma);
    const taps = grid(2 * reach + 1, 2 * reach + 1, (x, y) => [x - reach, y - reach]);
    const weight = ([x, y]) => Math.exp(-(x * x + y * y) / (2 * sigma * sigma));
    const plain = (x, y) => sum(taps, (tap) => weight(tap) * pixel(source, x + tap[0], y + tap[1]));
    expectClose(
      kernels.blurred(source, sigma).data,
      grid(width, height, (x, y) => plain(x, y) / sum(taps, weight)),
    );
  });

  it('resample, also beyond every edge', () => {
    const source = noise(19, 13);
    const plain = grid(21, 18, (column, row) => {
      const [dx, dy] = [column - 10, row - 8.5];
      const [x, y] = [9.3 + 1.2 * dx - 0.4 * dy, 5.8 + 0.3 * dx + 0.9 * dy];
      const corners = grid(2, 2, (right, down) => [Math.floor(x) + right, Math.floor(y) + down]);
      return sum(corners, ([u, v]) => (1 - Math.abs(x - u)) * (1 - Math.abs(y - v)) * pixel(source, u, v));
    });
    const target = kernels.plane({ width: 21, height: 18 });
    expectClose(kernels.resample(target, source, { x: 9.3, y: 5.8 }, [1.2, -0.4, 0.3, 0.9]).data, plain);
  });

  it('find extrema', () => {
    const levels = range(4).map(() => noise(43, 31));
    const difference = (level, x, y) =>
      Math.fround(pixel(levels[level + 1], x, y) - pixel(levels[level], x, y));
    const plain = grid(37, 25, (x, y) => ({ x: x + 3, y: y + 3 })).filter(({ x, y }) => {
      const own = difference(1, x, y);
      const around = range(3).flatMap((level) =>
        grid(3, 3, (u, v) => difference(level, x + u - 1, y + v - 1)),
      );
      return Math.abs(own) > 200 && own === (own > 0 ? Math.max(...around) : Math.min(...around));
    });
    expect(plain.length).toBeGreaterThan(10);
    expect(kernels.findExtrema(levels, 3, 200)).toEqual(plain);
  });

  it('pool gradients', () => {
    const [patch, weights] = [noise(9, 9), noise(3, 9)];
    const plain = grid(3, 3, (column, row) =>
      range(8).map((direction) =>
        sum(
          grid(7, 7, (x, y) => [x + 1, y + 1]),
          ([x, y]) => {
            const dx = pixel(patch, x + 1, y) - pixel(patch, x - 1, y);
            const dy = pixel(patch, x, y + 1) - pixel(patch, x, y - 1);
            const off = Math.atan2(dy, dx) - (direction * Math.PI) / 4;
            const part = Math.hypot(dx, dy) * Math.max(0, Math.cos(off) - Math.abs(Math.sin(off)));
            return part * pixel(weights, column, x) * pixel(weights, row, y);
          },
        ),
      ),
    ).flat();
    const histograms = noise(72, 1).data;
    kernels.poolGradients(histograms, patch, weights.data);
    expectClose(histograms, plain);
  });

  it('find nearest descriptors in both directions', () => {
    const lists = [23, 41].map((count) =>
      range(count).map(() => range(DESCRIPTOR_LENGTH).map(() => Math.floor(70 * random()))),
    );
    const plain = lists.map((list, side) =>
      list.map((own) => {
        const products = lists[1 - side].map((other) => sum(own, (entry, at) => entry * other[at]));
        const [best, second] = products.toSorted((a, b) => b - a);
        return { index: products.lastIndexOf(best), best, second };
      }),
    );
    expect(kernels.findNearest(...lists.map((list) => Uint8Array.from(list.flat())))).toEqual(plain);
  });

  it('differentiate a patch, and centre and multiply the rows', () => {
    const [bordered, rows] = [noise(10, 10), noise(64, 7)];
    const columns = grid(8, 8, (x, y) => {
      const dx = (pixel(bordered, x + 2, y + 1) - pixel(bordered, x, y + 1)) / 2;
      const dy = (pixel(bordered, x + 1, y + 2) - pixel(bordered, x + 1, y)) / 2;
      const [u, v] = [x - 3.5, y - 3.5];
      return [dx, dy, dx * u, dx * v, dy * u, dy * v, pixel(bordered, x + 1, y + 1)];
    });
    const plain = range(7).map((row) => columns.map((column) => column[row]));
    kernels.warpDerivatives(rows, bordered);
    expectClose(rows.data, plain.flat());

    const raw = range(64).map(random);
    const weights = raw.map((weight) => weight / Math.hypot(...raw));
    const centred = plain.map((row) =>
      row.map((value, at) => weights[at] * (value - sum(row, (other, k) => other * weights[k] ** 2))),
    );
    kernels.centreRows(rows, kernels.floats(weights));
    expectClose(rows.data, centred.flat());

    const products = kernels.floats(range(5));
    kernels.dotWithRows(products, rows, 4);
    expectClose(
      products,
      centred.slice(0, 5).map((row) => sum(row, (value, at) => value * centred[4][at])),
    );
  });
});
