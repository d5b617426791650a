import { expect, test } from 'vitest';
import { distortPoint, undistortPoint } from './distortion.ts';

const camera = { f: 500, cx: 320, cy: 240 };
const lens = (k) => ({ model: 'division', k });

test('barrel distortion divides the offset from the principal point by 1 + k r²', () => {
  expect(undistortPoint(camera, lens(-0.2), 820, 240)).toEqual([945, 240]);
});

test.each([-0.3, 0, 0.1])('distorting undoes undistorting for k = %d', (k) => {
  const undistorted = undistortPoint(camera, lens(k), 10, 450);
  expect(distortPoint(camera, lens(k), ...undistorted)).toEqual([expect.closeTo(10), expect.closeTo(450)]);
});

test('a point that the model cannot map gives null', () => {
  expect(undistortPoint(camera, lens(-1), 900, 240)).toBeNull();
  expect(distortPoint(camera, lens(1), 900, 240)).toBeNull();
});
