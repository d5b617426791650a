import { encode } from 'jpeg-js';
import { backProject } from '../src/geometry/camera.ts';
import { add, apply, cross, scale, subtract, transpose, unit } from '../src/math/matrix3.ts';
import { createRandom } from '../src/math/random.ts';
import type { Vector3 } from '../src/types.ts';

export const ROOM_FOCAL = 360;
const [width, height] = [400, 300];
const camera = { f: ROOM_FOCAL, cx: width / 2, cy: height / 2 };

const random = createRandom(5);
const WAVES = Array.from({ length: 24 }, () => [0, 1, 2, 3].map(() => 26 * (random() - 0.5)));

/** The shades of the corner of a room with mottled walls, in which every coordinate is positive. */
function render(centre: Vector3, target: Vector3): Uint8ClampedArray {
  const forward = unit(subtract(target, centre));
  const right = unit(cross(forward, [0, 1, 0]));
  const worldFromCam = transpose([right, cross(forward, right), forward]);
  const data = new Uint8ClampedArray(width * height);
  for (let at = 0; at < width * height; at++) {
    const ray = apply(worldFromCam, backProject(camera, (at % width) + 0.5, Math.floor(at / width) + 0.5));
    const distance = Math.min(...ray.map((step, axis) => (step < 0 ? -centre[axis] / step : Infinity)));
    const [x, y, z] = add(centre, scale(ray, distance));
    data[at] = WAVES.reduce(
      (sum, [u, v, w, phase]) => sum + 11 * Math.sin(u * x + v * y + w * z + phase),
      128,
    );
  }
  return data;
}

function renderPhoto(centre: Vector3, target: Vector3): Buffer {
  const data = new Uint8ClampedArray(4 * width * height);
  render(centre, target).forEach((shade, at) => data.set([shade + 40, shade, shade - 40, 255], 4 * at));
  return encode({ width, height, data }, 92).data;
}

/** The first two are aimed at one point from equally far, as on a turntable, and the third is not. */
export const ROOM_PHOTOS = [
  renderPhoto([4, 2.5, 3], [0.5, 1, 0.5]),
  renderPhoto([3, 2.5, 4], [0.5, 1, 0.5]),
  renderPhoto([3, 3.6, 2.6], [0.2, 0.6, 1.1]),
];

/** A hand-held walk round the corner and back, on which the height and the aim change too. */
export const renderWalk = (frameCount: number) =>
  Array.from({ length: frameCount }, (_, frame) => {
    const turn = (2 * Math.PI * frame) / frameCount;
    const [across, up] = [Math.sin(turn), Math.cos(turn)];
    const shades = render(
      [3.3 + 0.9 * across, 2.6 + 0.7 * up, 3.3 - 0.9 * across],
      [0.5 - 0.3 * up, 1 + 0.4 * across, 0.5 + 0.3 * up],
    );
    return { width, height, data: new Uint8Array(shades.buffer) };
  });

/** The walk as YUV4MPEG2, which Chromium plays as a camera. ffmpeg made test/fixtures/video/walk.mp4 from it. */
export function walkAsY4m(frameCount: number, framesPerSecond: number): Buffer {
  const chroma = Buffer.alloc((width * height) / 2, 128);
  return Buffer.concat([
    Buffer.from(`YUV4MPEG2 W${width} H${height} F${framesPerSecond}:1 Ip A1:1 C420jpeg\n`),
    ...renderWalk(frameCount).flatMap(({ data }) => [Buffer.from('FRAME\n'), data, chroma]),
  ]);
}
