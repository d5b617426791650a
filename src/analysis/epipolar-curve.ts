import { bestOf } from '../calibration/methods.ts';
import { distortPoint, undistortPoint } from '../geometry/distortion.ts';
import { epipolarLine } from '../geometry/epipolar.ts';
import type { ImageSize, Pair, Vector3 } from '../types.ts';
import type { Analysis } from './types.ts';

const CURVE_STEPS = 48;

/** Points of the line ax + by + c = 0 across the image, and `margin` times its size beyond either edge. */
function along(
  [a, b, c]: Vector3,
  { width, height }: ImageSize,
  steps: number,
  margin: number,
): Pair<number>[] {
  if (a === 0 && b === 0) return [];
  return Array.from({ length: steps + 1 }, (_, step) => {
    const share = (step / steps) * (1 + 2 * margin) - margin;
    const [x, y] = [share * width, share * height];
    return Math.abs(b) > Math.abs(a) ? [x, -(a * x + c) / b] : [-(b * y + c) / a, y];
  });
}

/** Where in the other image the match of a pixel of image `from` lies: a line, or a curve if the lenses bend it. */
export function epipolarCurve(
  analysis: Pick<Analysis, 'F' | 'estimates' | 'images' | 'synthetic'>,
  from: number,
  x: number,
  y: number,
): Pair<number>[] {
  const to = 1 - from;
  const image = analysis.images[to];
  const { F, cameras, distortion } = (!analysis.synthetic && bestOf(analysis.estimates)) || {};
  if (!F || !cameras || !distortion)
    return analysis.F ? along(epipolarLine(analysis.F, from, x, y), image, 1, 0) : [];
  const straight = undistortPoint(cameras[from], distortion[from], x, y);
  // Undistorted, the image of a wide lens is larger than its frame.
  const line = straight ? along(epipolarLine(F, from, ...straight), image, CURVE_STEPS, 0.5) : [];
  return line
    .map((point) => distortPoint(cameras[to], distortion[to], ...point))
    .filter((point) => point !== null);
}
