import { expect, it } from 'vitest';
import { project } from '../../geometry/camera.ts';
import { undistortPoint } from '../../geometry/distortion.ts';
import { add, apply } from '../../math/matrix3.ts';
import { rotationFromVector } from '../../math/rotation.ts';
import { createScene } from '../../synthetic/scene.ts';
import { DEFAULT_SETTINGS } from '../../synthetic/settings.ts';
import { buildScene } from './scene.ts';
import { inMemory } from '../read/stored-file.ts';
import { parseYaml } from '../read/text/yaml.ts';
import { Source } from '../read/source.ts';
import { writeOpenCvYaml } from './write.ts';
import { readModel } from '../read/colmap/model.ts';
import { quaternionOf, rotationOf } from '../read/colmap/quaternion.ts';
import { writeColmapCameras } from './colmap-cameras.ts';
import { writeColmapModel } from './colmap-model.ts';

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
  const pair = { views: [HD, HD], cameras: [camera, camera], distortion: [lens, lens] };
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
  const views = { views: [HD], cameras: [{ f: 500, cx: 960, cy: 540 }], distortion: [{ k: -0.3 }] };
  expect(writeColmapCameras(views)).toMatch(/to 0\.\d+ px up to 777 px from the principal point/);
});

it.each([
  [3, '600 800 700 290 380'],
  [6, '800 600 700 420 290'],
  [8, '800 600 700 380 310'],
  [2, '600 800 700 290 420'],
])('writes a photo of orientation %d as it is stored', (orientation, expected) => {
  const views = {
    views: [{ width: 600, height: 800, orientation }],
    cameras: [{ f: 700, cx: 310, cy: 420 }],
  };
  expect(writeColmapCameras(views)).toContain(`SIMPLE_PINHOLE ${expected}\n`);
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

const { images, matches, truth } = createScene({ ...DEFAULT_SETTINGS, noise: 0 });
const modelOf = (extras, answer = truth) =>
  writeColmapModel(
    buildScene({
      views: images.map((size, view) => ({ ...size, ...extras[view] })),
      answer: { ...answer, inliers: [...matches.keys()] },
      matches,
    }),
  );
const rowsIn = (bytes) => rowsOf(new TextDecoder().decode(bytes));
function readBack(files, ending = 'txt') {
  const [cameras, posed] = [`cameras.${ending}`, `images.${ending}`].map((name) =>
    inMemory({ name, bytes: files[name] }),
  );
  return readModel({ cameras, images: posed });
}

it('writes a model whose points project onto their keypoints, whichever way the photos are stored', () => {
  const files = modelOf([{ orientation: 6 }, { orientation: 3 }]);
  expect(Object.keys(files)).toEqual(['cameras.txt', 'images.txt', 'points3D.txt']);
  const model = readBack(files);
  const [points, tracks] = [rowsIn(files['points3D.txt']), model.matches(0, 1)];
  expect([points.length, model.views[0].width]).toEqual([matches.length, 480]);
  points.forEach((fields, index) => {
    const [, x, y, z, , , , error, ...track] = fields.map(Number);
    const seen = model.poses.flatMap(({ R, t }, view) =>
      project(model.views[view].truth, add(apply(R, [x, y, z]), t)),
    );
    expect(seen).toEqual(tracks[index].map((value) => expect.closeTo(value, 6)));
    expect([error, ...track]).toEqual([expect.closeTo(0, 6), 1, index, 2, index]);
  });
  expect(() => modelOf([{}, { orientation: 2 }])).toThrow(/mirrored/);
});

it('also writes the binary files when a name has a space, with the same model in them', () => {
  const files = modelOf([{ name: 'Photo (1).jpg' }, { name: 'Fotó  (2).jpg' }]);
  const [text, binary] = [readBack(files), readBack(files, 'bin')];
  expect(binary.views.map(({ name }) => name)).toEqual(['Photo (1).jpg', 'Fotó  (2).jpg']);
  expect([binary.views[0], binary.poses, binary.matches(0, 1)]).toEqual([
    text.views[0],
    text.poses,
    text.matches(0, 1),
  ]);
  // A count, then 51 bytes a point and 8 for each of its two keypoints.
  expect(files['points3D.bin']).toHaveLength(8 + 67 * matches.length);
});

const origin = (imageId, cameraId, model) => ({
  colmap: { imageId, cameraId, model, frame: { id: imageId + 10, rigId: cameraId + 20 } },
});
const ONE_LENS = { ...truth, cameras: [truth.cameras[0], truth.cameras[0]] };

it('keeps the ids and the camera models of a database, even for cameras that came out equal', () => {
  const files = modelOf([origin(7, 5, 'SIMPLE_RADIAL'), origin(9, 3, 'OPENCV')], ONE_LENS);
  expect(rowsIn(files['cameras.txt']).map((row) => [row[0], row[1], row.length - 4])).toEqual([
    ['5', 'SIMPLE_RADIAL', 4],
    ['3', 'OPENCV', 8],
  ]);
  expect(readBack(files).views.map(({ colmap }) => [colmap.imageId, colmap.cameraId])).toEqual([
    [7, 5],
    [9, 3],
  ]);
  expect(rowsIn(files['points3D.txt'])[0].slice(8)).toEqual(['7', '0', '9', '0']);
  expect(rowsIn(files['rigs.txt']).map((row) => row.join(' '))).toEqual(['25 1 CAMERA 5', '23 1 CAMERA 3']);
  expect(rowsIn(files['frames.txt']).map((row) => [row[0], row[1], row.at(-1)].join())).toEqual([
    '17,25,7',
    '19,23,9',
  ]);
});

it('numbers the cameras as their images, with a warning, if one camera of the database became two lenses', () => {
  const files = modelOf([origin(7, 5, 'RADIAL'), origin(9, 5, 'RADIAL')]);
  expect(rowsIn(files['cameras.txt']).map((row) => row.slice(0, 2).join())).toEqual(['7,RADIAL', '9,RADIAL']);
  expect(new TextDecoder().decode(files['cameras.txt'])).toContain('single_camera_per_image');
  expect(files).not.toHaveProperty(['frames.txt']);
});

it('writes a lens in a fisheye model as a polynomial in the angle, and says when a model cannot follow it', () => {
  const [camera, lens] = [
    { f: 1400, cx: 960, cy: 540 },
    { model: 'division', k: -0.2 },
  ];
  const written = (model) =>
    writeColmapCameras({ views: [{ ...HD, ...origin(1, 1, model) }], cameras: [camera], distortion: [lens] });
  const coefficients = rowsOf(written('OPENCV_FISHEYE'))[0].slice(8).map(Number);
  const angle = Math.atan((undistortPoint(camera, lens, 1900, 540)[0] - 960) / 1400);
  const radius = coefficients.reduce((sum, k, at) => sum + k * angle ** (2 * at + 3), angle);
  expect(Math.abs(960 + 1400 * radius - 1900)).toBeLessThan(0.25);
  expect(written('PINHOLE')).toMatch(/follows the estimated distortion to 2\d\d px/);
});
