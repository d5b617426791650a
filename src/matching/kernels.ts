import { clamp } from '../math/statistics.ts';
import type { ImageSize, Pair } from '../types.ts';
import type { GrayImage, Point } from './image.ts';

/** An image in the kernels' own memory. */
export type Plane = ImageSize & { data: Float32Array };

/** A 2×2 matrix by rows. */
export type Affine = [number, number, number, number];

/** A descriptor's nearest neighbour, the dot product with it, and that with the runner-up. */
export type Nearest = { index: number; best: number; second: number };

export const DESCRIPTOR_LENGTH = 128;
/** Small enough for the dot product of two descriptors to share 31 bits with an index. */
export const DESCRIPTOR_NORM = 500;
const INDEX_BITS = 13;

/** Enough for the scale space of a photo. It never grows, so arrays stay valid, and an unused page costs nothing. */
const MEMORY_PAGES = 1600;
/** Bytes after each array, since a kernel may overrun its end. */
const SLACK = 64;
const FLOAT = 4;
/** In standard deviations. */
const BLUR_REACH = 3;

type Exports = Record<
  | 'convolveRow'
  | 'resample'
  | 'extremaInRow'
  | 'poolGradients'
  | 'rankSimilarities'
  | 'warpDerivatives'
  | 'centreRows'
  | 'dotWithRows',
  (...values: number[]) => number
>;

type ArrayType<T> = { new (buffer: ArrayBuffer, at: number, length: number): T; BYTES_PER_ELEMENT: number };

export type Kernels = ReturnType<typeof createKernels>;

/** The matcher's inner loops, from the module that kernels/compile.ts builds. They work on their own arrays. */
export function createKernels(module: WebAssembly.Module) {
  const memory = new WebAssembly.Memory({ initial: MEMORY_PAGES, maximum: MEMORY_PAGES });
  const { buffer } = memory;
  const wasm = new WebAssembly.Instance(module, { env: { memory } }).exports as Exports;
  let used = 0;

  function allocate<T>(Type: ArrayType<T>, length: number): T {
    const array = new Type(buffer, used, length);
    used += SLACK * Math.ceil((length * Type.BYTES_PER_ELEMENT) / SLACK + 1);
    return array;
  }

  /** Frees whatever `work` allocates. */
  function scoped<T>(work: () => T): T {
    const before = used;
    try {
      return work();
    } finally {
      used = before;
    }
  }

  /** A resampled pixel on the right edge takes none of what follows it, but that must not be NaN. */
  function plane({ width, height }: ImageSize): Plane {
    const data = allocate(Float32Array, width * height + 1).fill(0, -1);
    return { width, height, data: data.subarray(0, -1) };
  }

  function floats(values: ArrayLike<number>): Float32Array {
    const array = allocate(Float32Array, values.length);
    array.set(values);
    return array;
  }

  /** Room for whole groups of four descriptors. */
  function descriptors(values: Uint8Array): Int16Array {
    const group = 4 * DESCRIPTOR_LENGTH;
    const array = allocate(Int16Array, group * Math.ceil(values.length / group));
    array.fill(0, values.length).set(values);
    return array;
  }

  function nearestOf(best: number, second: number): Nearest {
    return { index: best % 2 ** INDEX_BITS, best: best >> INDEX_BITS, second: second >> INDEX_BITS };
  }

  return {
    scoped,
    plane,
    floats,

    load(image: GrayImage): Plane {
      const loaded = plane(image);
      loaded.data.set(image.data);
      return loaded;
    },

    /** Gaussian, with the edge repeated. */
    blurred(source: Plane, sigma: number, target = plane(source)): Plane {
      const { width, height, data } = source;
      const radius = Math.ceil(BLUR_REACH * sigma);
      const bell = Array.from({ length: radius + 1 }, (_, tap) => Math.exp(-((tap / sigma) ** 2) / 2));
      const total = 2 * bell.reduce((sum, weight) => sum + weight) - 1;
      scoped(() => {
        // The middle tap weighs its row twice.
        const taps = floats(bell.map((weight, tap) => weight / total / (tap === 0 ? 2 : 1))).byteOffset;
        const padded = allocate(Float32Array, width + 2 * radius);
        const middle = padded.byteOffset + FLOAT * radius;
        const [down, across] = [allocate(Int32Array, 2 * bell.length), allocate(Int32Array, 2 * bell.length)];
        const offsets = bell.flatMap((_, tap) => [-tap, tap]);
        across.set(offsets.map((offset) => middle + FLOAT * offset));
        for (let y = 0; y < height; y++) {
          for (let at = 0; at < offsets.length; at++)
            down[at] = data.byteOffset + FLOAT * width * clamp(y + offsets[at], 0, height - 1);
          wasm.convolveRow(middle, width, taps, down.byteOffset, bell.length);
          padded.fill(padded[radius], 0, radius).fill(padded[radius + width - 1], radius + width);
          wasm.convolveRow(
            target.data.byteOffset + FLOAT * width * y,
            width,
            taps,
            across.byteOffset,
            bell.length,
          );
        }
      });
      return target;
    },

    /** Bilinear, with the edge repeated: the offset d from the target's centre is read at `centre` + A d. */
    resample(target: Plane, { width, height, data }: Plane, centre: Point, A: Affine): Plane {
      const [across, down] = [(target.width - 1) / 2, (target.height - 1) / 2];
      const x = centre.x - A[0] * across - A[1] * down;
      const y = centre.y - A[2] * across - A[3] * down;
      const at = target.data.byteOffset;
      wasm.resample(
        at,
        target.width,
        target.height,
        data.byteOffset,
        width,
        height,
        x,
        y,
        A[0],
        A[1],
        A[2],
        A[3],
      );
      return target;
    },

    /**
     * The pixels at which the third level minus the second exceeds `threshold` in size, and is a maximum or a
     * minimum among its 26 neighbours in the three differences of the levels.
     */
    findExtrema(levels: Plane[], margin: number, threshold: number): Point[] {
      const { width, height } = levels[0];
      const addresses = levels.map(({ data }) => data.byteOffset);
      return scoped(() => {
        const columns = allocate(Int32Array, width);
        const found: Point[] = [];
        for (let y = margin; y < height - margin; y++) {
          const count = wasm.extremaInRow(columns.byteOffset, ...addresses, width, y, margin, threshold);
          for (let at = 0; at < count; at++) found.push({ x: columns[at], y });
        }
        return found;
      });
    },

    /**
     * Histograms of a square patch's gradients in eight directions, for a square of cells. A direction takes
     * the part of a gradient along it less the part across it. `weights` has a row for each column or row of
     * the patch, with its weight in each cell along that side.
     */
    poolGradients(histograms: Float32Array, patch: Plane, weights: Float32Array): void {
      const cells = weights.length / patch.width;
      wasm.poolGradients(
        histograms.byteOffset,
        patch.data.byteOffset,
        patch.width,
        weights.byteOffset,
        cells,
        used,
      );
    },

    /** For each descriptor of either list, which holds at most 8,192, its nearest in the other. */
    findNearest(first: Uint8Array, second: Uint8Array): Pair<Nearest[]> {
      return scoped(() => {
        const [own, others] = [descriptors(first), descriptors(second)];
        const count = second.length / DESCRIPTOR_LENGTH;
        // Groups of eight keys: the best in each of four lanes, then the runners-up.
        const ownRanks = allocate(Int32Array, 8);
        const otherRanks = allocate(Int32Array, 2 * count + 8).fill(0);
        const forward = Array.from({ length: first.length / DESCRIPTOR_LENGTH }, (_, index) => {
          const at = own.byteOffset + 2 * DESCRIPTOR_LENGTH * index;
          const ranks = ownRanks.fill(0).byteOffset;
          wasm.rankSimilarities(
            ranks,
            otherRanks.byteOffset,
            at,
            index,
            others.byteOffset,
            count,
            INDEX_BITS,
          );
          ownRanks.sort();
          return nearestOf(ownRanks[7], ownRanks[6]);
        });
        const backward = Array.from({ length: count }, (_, index) => {
          const at = 2 * index - (index % 4);
          return nearestOf(otherRanks[at], otherRanks[at + 4]);
        });
        return [forward, backward];
      });
    },

    /**
     * Fills seven rows from a square patch with a border of one pixel: its derivatives by the two shifts and
     * the four entries of an affine warp about its centre, and then the patch. Its side is a multiple of four.
     */
    warpDerivatives(rows: Plane, bordered: Plane): void {
      wasm.warpDerivatives(rows.data.byteOffset, bordered.data.byteOffset, bordered.width - 2);
    },

    /** Takes from each row its mean under the squared weights, which sum to one, and then weighs it. */
    centreRows({ data }: Plane, weights: Float32Array): void {
      wasm.centreRows(data.byteOffset, data.length / weights.length, weights.byteOffset, weights.length);
    },

    /** The dot products of the row `last` with each row up to itself. A row's length is a multiple of eight. */
    dotWithRows(products: Float32Array, rows: Plane, last: number): void {
      wasm.dotWithRows(products.byteOffset, rows.data.byteOffset, last, rows.width);
    },
  };
}
