import { expect, it } from 'vitest';
import { file } from '../../../test/samples.ts';
import { project } from '../../geometry/camera.ts';
import { undistortPoint } from '../../geometry/distortion.ts';
import { add, apply } from '../../math/matrix3.ts';
import { rotationFromVector } from '../../math/rotation.ts';
import { createScene } from '../../synthetic/scene.ts';
import { DEFAULT_SETTINGS } from '../../synthetic/settings.ts';
import { sceneOfPair } from './pair-scene.ts';
import { inMemory } from '../read/stored-file.ts';
import { parseYaml } from '../read/text/yaml.ts';
import { Source } from '../read/source.ts';
import { writeOpenCvYaml } from './write.ts';
import { readModel } from '../read/colmap/model.ts';
import { quaternionOf, rotationOf } from '../read/colmap/quaternion.ts';
import { writeColmapCameras, writeColmapModel } from './colmap-model.ts';

const HD = { width: 1920, height: 1080 };
const rowsOf = (text) =>
  text
    .split('\n')
    .filter((line) => line && !line.startsWith('#'))
    .map((line) => line.split(' '));

/** Pixels: how far OpenCV's formula puts the image's rays from where they were seen. */
function worstError(camera, distortion, [k1 = 0, k2 = 0, p1 = 0, p2 = 0, k3 = 0, k4 = 0, k5 = 0, k6 = 0]) {
  expect([p1, p2]).toEqual([0, 0]);
  const errors = Array.from({ length: 101 }, (_, step) => {
    const [x, y] = [(step * HD.width) / 100, (step * HD.height) / 100];
    const [u, v] = undistortPoint(camera, distortion, x, y).map(
      (value, axis) => value - [camera.cx, camera.cy][axis],
    );
    const s = (u * u + v * v) / camera.f ** 2;
    const factor = (1 + k1 * s + k2 * s ** 2 + k3 * s ** 3) / (1 + k4 * s + k5 * s ** 2 + k6 * s ** 3);
    return Math.hypot(camera.cx + factor * u - x, camera.cy + factor * v - y);
  });
  return Math.max(...errors);
}

it.each([
  [1400, 0, 'SIMPLE_PINHOLE', 5],
  [1400, -1e-4, 'SIMPLE_PINHOLE', 5],
  [1400, -0.02, 'SIMPLE_RADIAL', 5],
  [1400, 0.08, 'RADIAL', 5],
  [900, -0.3, 'FULL_OPENCV', 8],
  [750, -0.3, 'FULL_OPENCV', 8],
])('exports f = %d and k = %d as %s, to a quarter of a pixel', (f, k, expected, openCvCount) => {
  const [camera, lens] = [
    { f, cx: 950, cy: 545 },
    { model: 'division', k },
  ];
  const pair = { images: [HD, HD], cameras: [camera, camera], distortion: [lens, lens] };
  const [[, model, , , ...fields]] = rowsOf(writeColmapCameras(pair));
  expect(model).toBe(expected);
  const start = model === 'FULL_OPENCV' ? [f, f, 950, 545] : [f, 950, 545];
  expect(fields.slice(0, start.length).map(Number)).toEqual(start);
  expect(worstError(camera, lens, fields.slice(start.length).map(Number))).toBeLessThan(0.25);
  const { data } = parseYaml(new Source('export'), writeOpenCvYaml(pair)).D2;
  expect(data).toHaveLength(openCvCount);
  expect(worstError(camera, lens, data)).toBeLessThan(0.25);
});

it('says how far the coefficients hold for a lens that sees beyond 160°', () => {
  const views = { images: [HD], cameras: [{ f: 500, cx: 960, cy: 540 }], distortion: [{ k: -0.3 }] };
  expect(writeColmapCameras(views)).toMatch(/to 0\.\d+ px up to 777 px from the principal point/);
});

it.each([
  [3, '600 800 700 290 380'],
  [6, '800 600 700 420 290'],
  [8, '800 600 700 380 310'],
  [2, '600 800 700 290 420'],
])('writes a photo of orientation %d as it is stored', (orientation, expected) => {
  const views = { images: [{ width: 600, height: 800 }], cameras: [{ f: 700, cx: 310, cy: 420 }] };
  expect(writeColmapCameras({ ...views, orientations: [orientation] })).toContain(
    `SIMPLE_PINHOLE ${expected}\n`,
  );
});

it('turns any rotation into a quaternion and back', () => {
  for (const vector of [
    [0, 0, 0],
    [Math.PI, 0, 0],
    [0, 3, 0.5],
    [0.1, -0.2, -3],
  ]) {
    const R = rotationFromVector(vector);
    expect(rotationOf(quaternionOf(R)).flat()).toEqual(R.flat().map((entry) => expect.closeTo(entry, 12)));
  }
});

it('writes a model whose points project onto their keypoints, whichever way the photos are stored', () => {
  const { images, matches, truth } = createScene({ ...DEFAULT_SETTINGS, noise: 0 });
  const pair = { images, ...truth, ...sceneOfPair(truth, matches) };
  const files = writeColmapModel({ ...pair, orientations: [6, 3] });
  const [cameras, posed] = ['cameras.txt', 'images.txt'].map((name) => inMemory(file(files[name], name)));
  const model = readModel({ cameras, images: posed });
  const [points, tracks] = [rowsOf(files['points3D.txt']), model.matches(0, 1)];
  expect([points.length, model.views[0].width]).toEqual([matches.length, 480]);
  points.forEach((fields, index) => {
    const [, x, y, z, , , , error, ...track] = fields.map(Number);
    const seen = model.poses.flatMap(({ R, t }, view) =>
      project(model.views[view].truth, add(apply(R, [x, y, z]), t)),
    );
    expect(seen).toEqual(tracks[index].map((value) => expect.closeTo(value, 6)));
    expect([error, ...track]).toEqual([expect.closeTo(0, 6), 1, index, 2, index]);
  });
  expect(() => writeColmapModel({ ...pair, orientations: [1, 2] })).toThrow(/mirrored/);
});
