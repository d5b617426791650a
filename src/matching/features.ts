import type { loadOpenCV, OpenCV } from '@opencvjs/web';
import type { Patch } from './align.ts';
import type { GrayImage, Point } from './gray.ts';

export type Vision = Awaited<ReturnType<typeof loadOpenCV>>;

/** `size` is in pixels and `angle` in degrees. */
type Keypoint = { pt: Point; size: number; angle: number; response: number };

/** `descriptors` holds DESCRIPTOR_WORDS words for each keypoint. */
export type Features = { keypoints: Keypoint[]; descriptors: Int32Array };

/** A tentative match, with the size of its keypoint in the image that shows it smaller. */
export type Candidate = Patch & { size: number };

/** AKAZE's 486 bits, padded. */
const DESCRIPTOR_WORDS = 16;
const MAX_KEYPOINTS = 4000;
/** A tenth of OpenCV's default: plaster, wood and stone have little contrast. */
const RESPONSE_THRESHOLD = 1e-4;
/** Looser than Lowe's 0.8, since every candidate is verified afterwards. */
const RATIO = 0.92;
const MAX_CORNERS = 3000;

/** The library's types leave AKAZE out. */
type Akaze = { new (): OpenCV.Feature2D & { setThreshold(threshold: number): void } };

/** WebAssembly memory is not collected: `own` registers an object to be freed when `work` ends. */
function withMemory<T>(work: (own: <O extends { delete(): void }>(object: O) => O) => T): T {
  const owned: { delete(): void }[] = [];
  try {
    return work((object) => {
      owned.push(object);
      return object;
    });
  } finally {
    for (const object of owned) object.delete();
  }
}

function toMat(cv: Vision, { width, height, data }: GrayImage): OpenCV.Mat {
  const mat = new cv.Mat(height, width, cv.CV_8UC1);
  mat.data.set(data);
  return mat;
}

export function findFeatures(cv: Vision, image: GrayImage): Features {
  return withMemory((own) => {
    const akaze = own(new (cv as Vision & { AKAZE: Akaze }).AKAZE());
    akaze.setThreshold(RESPONSE_THRESHOLD);
    const found = own(new cv.KeyPointVector());
    const described = own(new cv.Mat());
    akaze.detectAndCompute(own(toMat(cv, image)), own(new cv.Mat()), found, described);
    const strongest = Array.from({ length: found.size() }, (_, row) => ({
      ...(found.get(row) as Keypoint),
      row,
    }))
      .sort((a, b) => b.response - a.response)
      .slice(0, MAX_KEYPOINTS);
    const descriptors = new Int32Array(strongest.length * DESCRIPTOR_WORDS);
    const bytes = new Uint8Array(descriptors.buffer);
    const { data, cols } = described;
    strongest.forEach(({ row }, index) =>
      bytes.set(data.subarray(row * cols, (row + 1) * cols), 4 * DESCRIPTOR_WORDS * index),
    );
    return { keypoints: strongest, descriptors };
  });
}

/** Shi–Tomasi corners, at least `spacing` pixels apart. */
export function findCorners(cv: Vision, image: GrayImage, spacing: number): Point[] {
  return withMemory((own) => {
    const corners = own(new cv.Mat());
    cv.goodFeaturesToTrack(own(toMat(cv, image)), corners, MAX_CORNERS, 0.001, spacing, own(new cv.Mat()), 5);
    const values = corners.data32F;
    return Array.from({ length: corners.rows }, (_, at) => ({ x: values[2 * at], y: values[2 * at + 1] }));
  });
}

export function blurred(cv: Vision, image: GrayImage, sigma: number): GrayImage {
  return withMemory((own) => {
    const mat = own(toMat(cv, image));
    cv.GaussianBlur(mat, mat, new cv.Size(0, 0), sigma);
    return { ...image, data: mat.data.slice() };
  });
}

function hammingDistance(a: Int32Array, aStart: number, b: Int32Array, bStart: number): number {
  // Each byte of `counts` adds up at most 8 bits for each of 16 words, so it cannot overflow.
  let counts = 0;
  for (let word = 0; word < DESCRIPTOR_WORDS; word++) {
    let bits = a[aStart + word] ^ b[bStart + word];
    bits = (bits - ((bits >>> 1) & 0x55555555)) | 0;
    bits = (bits & 0x33333333) + ((bits >>> 2) & 0x33333333);
    counts = (counts + ((bits + (bits >>> 4)) & 0x0f0f0f0f)) | 0;
  }
  return (counts & 255) + ((counts >>> 8) & 255) + ((counts >>> 16) & 255) + (counts >>> 24);
}

function candidateOf(first: Keypoint, second: Keypoint): Candidate {
  const turn = ((second.angle - first.angle) * Math.PI) / 180;
  const [cos, sin] = [Math.cos(turn), Math.sin(turn)].map((value) => (value * second.size) / first.size);
  return { from: first.pt, to: second.pt, A: [cos, -sin, sin, cos], size: Math.min(first.size, second.size) };
}

/** Mutual nearest neighbours that pass the ratio test, both directions in one pass. */
export function matchFeatures(first: Features, second: Features): Candidate[] {
  const count = second.keypoints.length;
  // For each keypoint of image 2: its nearest in image 1, and how far that is.
  const nearestBack = new Int32Array(count);
  const distanceBack = new Int32Array(count).fill(32 * DESCRIPTOR_WORDS);
  const forward = first.keypoints.map((_, row) => {
    let [nearest, best, runnerUp] = [-1, 32 * DESCRIPTOR_WORDS, 32 * DESCRIPTOR_WORDS];
    for (let other = 0; other < count; other++) {
      const bits = hammingDistance(
        first.descriptors,
        row * DESCRIPTOR_WORDS,
        second.descriptors,
        other * DESCRIPTOR_WORDS,
      );
      if (bits < distanceBack[other]) [distanceBack[other], nearestBack[other]] = [bits, row];
      if (bits < best) [nearest, best, runnerUp] = [other, bits, best];
      else if (bits < runnerUp) runnerUp = bits;
    }
    return best < RATIO * runnerUp ? nearest : -1;
  });
  return forward.flatMap((other, row) =>
    other >= 0 && nearestBack[other] === row
      ? [candidateOf(first.keypoints[row], second.keypoints[other])]
      : [],
  );
}
